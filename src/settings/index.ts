export { createSettings } from './create-settings'
export { KeybindingsError } from './keybindings/decode-file'
export {
  parseKeybindings,
  type KeybindingProblem,
  type Keybindings,
  type KeybindingsOptions,
} from './keybindings/parse-keybindings'
export type { KeybindingRule } from './keybindings/read-rule'
export type {
  CommandKey,
  CommandSettings,
  Settings,
  SettingsOptions,
  SettingsSnapshot,
} from './settings'
export type { SettingsProblem, SettingsStorage } from './storage/settings-storage'
export { compileWhen } from './when/compile-when'
export { WhenError } from './when/scan-when'
