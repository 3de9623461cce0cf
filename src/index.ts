export type { KeyObject, Keys } from './parser/keys'
export { keyNames, normalizeShortcut, parseShortcut, type ShortcutStep } from './parser/shortcut'
export { ShortcutError } from './parser/shortcut-error'
export type { Modifier, Platform } from './parser/step'
export type {
  Actor,
  Binding,
  BindingChanges,
  BindingList,
  BindingMeta,
  BindingOptions,
  BindOptions,
  Callback,
  Command,
  Context,
  Handler,
  Layer,
  LayerOptions,
  Match,
  OnConflict,
  Phases,
  When,
} from './routing/binding-api'
export { createKeymap } from './keymap/create-keymap'
export { defineCommands, type CommandDefinition } from './keymap/define-commands'
export { matchesShortcut, shortcutFromEvent, type EventTextOptions } from './keymap/event-text'
export type {
  BindingFilter,
  Conflict,
  Keymap,
  KeymapConfig,
  KeymapOptions,
  KeymapSnapshot,
  NextStep,
  Pending,
} from './keymap/keymap-api'
export type { ReleaseReason } from './parser/reading'
export type { Clock } from './platform/clock'
export { detectPlatform } from './platform/detect-platform'
export type { KeyEventLike } from './platform/key-event'
export type { FormatOptions, KeyToken } from './parser/format'
export type { ShortcutWarning } from './parser/warnings'
export { formatShortcut } from './platform/format-shortcut'
export { validateShortcut, type ShortcutValidation } from './platform/validate-shortcut'
export type { Checked, CheckedMap, ShortcutKeys } from './parser/literal'
export { createRecorder } from './recorder/create-recorder'
export type {
  Recorder,
  RecorderOptions,
  RecorderResult,
  RecorderSnapshot,
} from './recorder/recorder-api'
export { createReplay } from './replay/index'
export type {
  PlayOptions,
  PlayResult,
  ReplayDifference,
  Recording,
  Replay,
  ReplayOptions,
  ReplaySnapshot,
} from './replay/index'
