import { KeychartHelp } from './keychart-help'
import { KeychartHints } from './keychart-hints'
import { KeychartKeys } from './keychart-keys'
import { KeychartRecorder } from './keychart-recorder'
import { KeychartSettings } from './keychart-settings'

export { bindElement, bindMarkup, type MarkupHandle } from '../markup/index'
export { KeychartHelp, KeychartHints, KeychartKeys, KeychartRecorder, KeychartSettings }
export { defaultMessages, type Messages } from './shared/messages'

declare global {
  interface HTMLElementTagNameMap {
    'keychart-help': KeychartHelp
    'keychart-hints': KeychartHints
    'keychart-keys': KeychartKeys
    'keychart-recorder': KeychartRecorder
    'keychart-settings': KeychartSettings
  }
}

// This is the package's one side effect, listed in package.json. Lit defines `customElements` on
// a server too, so the check for a browser needs `document`.
if (globalThis.document && globalThis.customElements) {
  const elements = {
    'keychart-help': KeychartHelp,
    'keychart-hints': KeychartHints,
    'keychart-keys': KeychartKeys,
    'keychart-recorder': KeychartRecorder,
    'keychart-settings': KeychartSettings,
  }
  for (const [name, element] of Object.entries(elements))
    if (!customElements.get(name)) customElements.define(name, element)
}
