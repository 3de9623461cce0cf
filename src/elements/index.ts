import { defineElements } from './define'
import { KeychartHelp } from './keychart-help'
import { KeychartHints } from './keychart-hints'
import { KeychartKeys } from './keychart-keys'
import { KeychartPalette } from './keychart-palette'
import { KeychartRecorder } from './keychart-recorder'
import { KeychartSettings } from './keychart-settings'

export { bindElement, bindMarkup, type MarkupHandle } from '../markup/index'
export {
  KeychartHelp,
  KeychartHints,
  KeychartKeys,
  KeychartPalette,
  KeychartRecorder,
  KeychartSettings,
}
export { upgradeElements } from './define'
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

// This is the package's one side effect, listed in package.json.
defineElements()
