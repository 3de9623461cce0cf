import { renderToString } from 'react-dom/server'
import { Tree } from './tree'

export const render = (nodes) => renderToString(<Tree nodes={nodes} />)
