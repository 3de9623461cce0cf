import { render as renderTemplate } from '@lit-labs/ssr'
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js'
import { tree } from './tree'

export const render = (nodes) => collectResultSync(renderTemplate(tree(nodes)))
