import { renderToString } from 'solid-js/web'
import { Tree } from './tree'

export const render = (nodes) => renderToString(() => <Tree nodes={nodes} />)
