import { renderToString } from 'preact-render-to-string'
import { Tree } from './tree'

export const render = (nodes) => renderToString(<Tree nodes={nodes} />)
