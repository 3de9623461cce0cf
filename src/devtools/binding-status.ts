import type { Binding, BindingOptions, Keymap, Phases } from '../index'
import {
  hostOf,
  whyBindingIsBlocked,
  type BindingData,
  type BlockReason,
  type PluginHost,
} from '../keymap/plugin-host'

/** A binding as it stands. Unlike `binding.live`, this asks no `when`. */
export interface BindingStatus {
  readonly binding: Binding
  readonly blocked: BlockReason | undefined
  readonly options: BindingOptions
  /** Undefined for a plain function. */
  readonly phases: readonly (keyof Phases)[] | undefined
}

const PHASES = ['onPress', 'onRepeat', 'onHold', 'onTap', 'onRelease'] as const

export function statusOf({ registry }: PluginHost, binding: BindingData): BindingStatus {
  const { handle, options, handler } = binding
  return {
    binding: handle,
    blocked: whyBindingIsBlocked(registry, binding),
    options,
    phases: typeof handler === 'object' ? PHASES.filter((phase) => handler[phase]) : undefined,
  }
}

/** Every binding, oldest first. */
export function allStatuses(keymap: Keymap): BindingStatus[] {
  const host = hostOf(keymap)
  return host.registry.all().map((binding) => statusOf(host, binding))
}
