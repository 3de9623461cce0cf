export type {
  BindingInfo,
  BindingsFilter,
  LayerHandle,
  ProviderOptions,
  ShortcutDefinition,
  ShortcutList,
  ShortcutOptions,
  UseLayerOptions,
  UseRecorderOptions,
} from '../adapter/index'
export { KeymapProvider, Shortcuts } from './components'
export * from './primitives'
