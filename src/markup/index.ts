export { bindElement } from './bind-element'
export { bindMarkup } from './bind-markup'
export type { MarkupHandle } from './markup-handle'
