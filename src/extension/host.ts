import type { AnyActorLogic } from 'xstate'
import { spawn } from '../keymap/actors'
import type { Actor } from '../keymap/binding-api'
import { coreOf, isIn } from '../keymap/core'
import { batch, guarded, reportError, send } from '../keymap/operation'
import type { Keymap, Pending } from '../keymap/keymap-api'
import type { Clock } from '../platform/clock'

export { disposeKey, type SelfDisposing } from '../keymap/disposable'

/** Starts a chart under the keymap's actor: on its clock, and in sight of devtools and inspectors. */
export function spawnChart(
  keymap: Keymap,
  logic: AnyActorLogic,
  name: string,
  input?: unknown,
): { readonly actor: Actor; stop(): void } {
  const core = coreOf(keymap)
  const id = `${name} ${++core.counter}`
  return { actor: spawn(core, logic, id, input), stop: () => send(core, { type: 'STOP', id }) }
}

/** The keymap's clock. During a replay it is the recording's, so ask for it each time. */
export const clockOf = (keymap: Keymap): Clock => coreOf(keymap).clock

/** Whether keys are coming from a recording. */
export const isReplaying = (keymap: Keymap): boolean => isIn(coreOf(keymap), 'replaying')

/** Calls the app's code. What it throws or rejects with goes to the keymap's `onError`. */
export const callGuarded = <T>(keymap: Keymap, call: () => T): T | undefined =>
  guarded(coreOf(keymap), call)

/** Gives an error to the keymap's `onError`. */
export const reportTo = (keymap: Keymap, error: unknown): void => reportError(coreOf(keymap), error)

/** Runs an operation, and then tells the keymap's subscribers, once, if anything has changed. */
export const batched = <T>(keymap: Keymap, operation: () => T): T =>
  batch(coreOf(keymap), operation)

/** Whether `dispose` has been called. */
export const isDisposed = (keymap: Keymap): boolean => !!coreOf(keymap).disposed

/** Calls `cleanup` when the keymap is disposed. Gives the undo. */
export function onDispose(keymap: Keymap, cleanup: () => void): () => void {
  const { cleanups } = coreOf(keymap)
  cleanups.add(cleanup)
  return () => void cleanups.delete(cleanup)
}

/**
 * Lets a grammar show its pending keys through `keymap.pending()`. `current` must give the same
 * object while nothing changes. Gives the undo.
 */
export function providePending(keymap: Keymap, current: () => Pending | null): () => void {
  const core = coreOf(keymap)
  core.hints.add(current)
  return () => void batch(core, () => core.hints.delete(current))
}
