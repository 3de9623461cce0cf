// Apart from index.ts and free of side effects, because keychart/react/elements shares this code.
// A bundler may drop a shared chunk, so the call that defines the elements must not be in one.
import { KeychartHelp } from './keychart-help'
import { KeychartHints } from './keychart-hints'
import { KeychartKeys } from './keychart-keys'
import { KeychartPalette } from './keychart-palette'
import { KeychartRecorder } from './keychart-recorder'
import { KeychartSettings } from './keychart-settings'
import { upgradeIn } from './shared/other-windows'

export const ELEMENTS = {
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

/** Defines the elements that are not defined yet. It does nothing on a server. */
export function defineElements(): void {
  // Lit defines `customElements` on a server too, so the check for a browser needs `document`.
  if (!globalThis.document || !globalThis.customElements) return
  for (const [name, element] of Object.entries(ELEMENTS))
    if (!customElements.get(name)) customElements.define(name, element)
}
