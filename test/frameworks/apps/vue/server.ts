import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Tree } from './tree'

export const render = (nodes) => renderToString(createSSRApp(Tree, { nodes }))
