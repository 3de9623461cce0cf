import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Tree } from './tree'

export const render = (nodes, root = Tree) => renderToString(createSSRApp(root, nodes && { nodes }))
