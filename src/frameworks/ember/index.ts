export type {
  BindingInfo,
  BindingsFilter,
  LayerHandle,
  ProviderOptions,
  RecorderState,
  ShortcutDefinition,
  ShortcutList,
  ShortcutOptions,
  UseLayerOptions,
  UseRecorderOptions,
} from '../shared/index'
export * from './helpers'
export { getKeymap, provideKeymap } from './host'
export * from './modifiers'
