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
} from '../shared/index'
export * from './controllers'
export { shortcut, type ShortcutDecorator } from './shortcut'
export * from './value-controllers'
