// What the framework adapters have in common. It is no entry of the package.
export type { Checked, ShortcutKeys } from '../../extension/components'
export { callAll } from './call-all'
export { followLayer, type LayerArguments } from './follow-layer'
export { followRecorder, wrapState } from './follow-recorder'
export { followShortcut, followShortcutFrom, followShortcuts } from './follow-shortcuts'
export {
  followBindings,
  followHeldKeys,
  followKeyHeld,
  followLabel,
  followPending,
} from './follow-value'
export { layerHook, shortcutHook, shortcutsHook } from './hooks/binding-hooks'
export type { Runtime } from './hooks/runtime'
export { useLayerScope, useProvidedScope, type ShortcutsOptions } from './hooks/scope-hooks'
export {
  bindingsHook,
  heldKeysHook,
  keyHeldHook,
  keymapHook,
  labelHook,
  pendingHook,
  recorderHook,
} from './hooks/value-hooks'
export type { Host, Trigger } from './host'
export type { LayerHandle } from './layer-handle'
export type { UseLayerOptions } from './layer-slot'
export { readOptions, type Changing, type MaybeGetter, type Uncalled } from './read-options'
export type { RecorderActions, RecorderState, UseRecorderOptions } from './recorder-slot'
export { isServer, keymapOf, provided, type ProviderOptions, type Scope } from './scope'
export type { BindingInfo, BindingsFilter } from './select-bindings'
export { sameItems, type CommandRef } from './selectors'
export type {
  CheckedList,
  ShortcutDefinition,
  ShortcutList,
  ShortcutOptions,
} from './shortcut-list'
export type { Slot } from './slot'
export { requireVersion, tooOldError } from './versions'
