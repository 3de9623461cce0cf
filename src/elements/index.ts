import { KeychartHelp } from './keychart-help'
import { KeychartHints } from './keychart-hints'
import { KeychartKeys } from './keychart-keys'
import { KeychartPalette } from './keychart-palette'
import { KeychartRecorder } from './keychart-recorder'
import { KeychartSettings } from './keychart-settings'
import { upgradeIn } from './shared/other-windows'

export { bindElement, bindMarkup, type MarkupHandle } from '../markup/index'
export {
  KeychartHelp,
  KeychartHints,
  KeychartKeys,
  KeychartPalette,
  KeychartRecorder,
  KeychartSettings,
}
export { defaultMessages, type Messages } from './shared/messages'

declare global {
  interface HTMLElementTagNameMap {
    'keychart-help': KeychartHelp
    'keychart-hints': KeychartHints
    'keychart-keys': KeychartKeys
    'keychart-palette': KeychartPalette
    'keychart-recorder': KeychartRecorder
    'keychart-settings': KeychartSettings
  }
}

const ELEMENTS = {
  'keychart-help': KeychartHelp,
  'keychart-hints': KeychartHints,
  'keychart-keys': KeychartKeys,
  'keychart-palette': KeychartPalette,
  'keychart-recorder': KeychartRecorder,
  'keychart-settings': KeychartSettings,
}

/**
 * Makes the elements work when another window's document creates them, as with `innerHTML` or a
 * React portal in a pop-up. Elements that are moved there need no call. Returns the undo.
 * @example
 * upgradeElements(popup.document)
 */
export const upgradeElements = (page: Document): (() => void) =>
  upgradeIn(page, Object.keys(ELEMENTS))

// This is the package's one side effect, listed in package.json. Lit defines `customElements` on
// a server too, so the check for a browser needs `document`.
if (globalThis.document && globalThis.customElements)
  for (const [name, element] of Object.entries(ELEMENTS))
    if (!customElements.get(name)) customElements.define(name, element)
