// What the framework adapters have in common. It is not an entry of the package.
export type { Checked, ShortcutKeys } from '../../index'
export {
  bindingsHook,
  heldKeysHook,
  keyHeldHook,
  keymapHook,
  labelHook,
  layerHook,
  pendingHook,
  recorderHook,
  shortcutHook,
  shortcutsHook,
  useShortcutsComponent,
  useProviderComponent,
  type Runtime,
  type ShortcutsOptions,
} from './hooks'
export {
  readOptions,
  type Changing,
  type Host,
  type MaybeGetter,
  type Trigger,
  type FunctionOption,
} from './host'
export { isServer, keymapOf, withProvider, type ProviderOptions, type Inherited } from './inherited'
export type { LayerHandle } from './layer-handle'
export { mountLayer, type LayerArguments, type UseLayerOptions } from './layers'
export {
  mountRecorder,
  wrapState,
  type RecorderActions,
  type RecorderState,
  type UseRecorderOptions,
} from './recorder'
export { callAll, type Registration } from './registration'
export { sameItems, type BindingInfo, type BindingsFilter, type CommandRef } from './selectors'
export type {
  CheckedList,
  KeysOrCommand,
  ShortcutDefinition,
  ShortcutList,
  ShortcutOptions,
} from './shortcut-list'
export { bindShortcut, bindShortcutFrom, bindShortcuts } from './shortcuts'
export { watchBindings, watchHeldKeys, watchKeyHeld, watchLabel, watchPending } from './values'
export { newExport, requireVersion, tooOldError } from './versions'
