export { bindElement, bindMarkup, type MarkupHandle } from './bind-markup'
