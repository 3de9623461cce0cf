export type { KeyObject, Keys } from './parser/keys'
export { normalizeShortcut, parseShortcut, type ShortcutStep } from './parser/shortcut'
export { ShortcutError } from './parser/shortcut-error'
export type { Modifier, Platform } from './parser/step'
