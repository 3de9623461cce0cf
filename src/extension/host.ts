import type { AnyActorLogic } from 'xstate'
import type { Clock, Pending } from '../index'
import { hostOf, type Keymap, type PluginHost } from '../keymap/plugin-host'

export { disposeKey, type SelfDisposing } from '../keymap/plugin-host'

export const spawnChart = (
  keymap: Keymap,
  logic: AnyActorLogic,
  name: string,
  input?: unknown,
): ReturnType<PluginHost['spawn']> => hostOf(keymap).spawn(logic, name, input)
export const clockOf = (keymap: Keymap): Clock => hostOf(keymap).environment.clock
export const isReplaying = (keymap: Keymap): boolean => hostOf(keymap).dispatcher.isIn('replaying')
export const callGuarded = <T>(keymap: Keymap, call: () => T): T | undefined =>
  hostOf(keymap).effects.guard(call)
export const reportTo = (keymap: Keymap, error: unknown): void =>
  hostOf(keymap).effects.reportError(error)
export const batched = <T>(keymap: Keymap, operation: () => T): T =>
  hostOf(keymap).effects.batch(operation)
export const isDisposed = (keymap: Keymap): boolean => hostOf(keymap).isDisposed()
export const onDispose = (keymap: Keymap, cleanup: () => void): (() => void) =>
  hostOf(keymap).observe(() => cleanup(), 'dispose')
export const providePending = (keymap: Keymap, pending: () => Pending | null): (() => void) =>
  hostOf(keymap).override({ pending })
