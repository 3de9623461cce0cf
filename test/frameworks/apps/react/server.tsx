import { renderToString } from 'react-dom/server'
import { Tree } from './tree'

export const render = (nodes, Root = Tree) => renderToString(<Root nodes={nodes} />)
