import { createMemo, untrack, type Accessor } from 'solid-js'
import * as shared from '../shared/index'
import type { FormatOptions, Handler, Keymap, Pending, RecorderSnapshot } from '../../index'
import { currentHost } from './host'

/**
 * Binds a shortcut while the component is mounted. Keys and options may be accessors.
 * @example
 * createShortcut('Mod+S', save, { enabled: dirty })
 */
export function createShortcut<const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K>>,
  handler: Handler,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.followShortcut(currentHost(), keys, handler, options)
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export function createShortcuts<const L extends shared.ShortcutList>(
  shortcuts: shared.MaybeGetter<shared.CheckedList<L>>,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.followShortcuts(currentHost(), shortcuts, options)
}

/**
 * A layer that lives as long as the component. Pass it to shortcuts as their `layer`. For one that
 * child components join by themselves, use `<Shortcuts>`.
 */
export const createLayer = (
  ...args: shared.LayerArguments<shared.Changing<shared.UseLayerOptions>>
): shared.LayerHandle => shared.followLayer(currentHost(), args)

/** The names of the keys that are down, in order. */
export const createHeldKeys = (): Accessor<readonly string[]> =>
  createMemo(shared.followHeldKeys(currentHost()))

/** Whether these keys are down. */
export const createKeyHeld = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K>>,
): Accessor<boolean> => createMemo(shared.followKeyHeld(currentHost(), keys))

/** The sequence under way, or `null`. */
export const createPending = (): Accessor<Pending | null> =>
  createMemo(shared.followPending(currentHost()))

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export const createBindings = (
  filter?: shared.Changing<shared.BindingsFilter>,
): Accessor<readonly shared.BindingInfo[]> =>
  createMemo(shared.followBindings(currentHost(), filter))

/** Keys, or those of the command `{ id }`, as the user's system writes them. Safe to hydrate. */
export const createShortcutLabel = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
  options?: shared.Changing<FormatOptions>,
): Accessor<string> => createMemo(shared.followLabel(currentHost(), keys, options))

/** A component's recorder, with its state in accessors. */
export type RecorderAccessors = shared.RecorderActions & {
  readonly [F in keyof RecorderSnapshot]: Accessor<RecorderSnapshot[F]>
}

/** Asks the user for a shortcut. An unmount cancels the recording. */
export const createRecorder = (
  options?: shared.Changing<shared.UseRecorderOptions>,
): RecorderAccessors =>
  shared.wrapState(shared.followRecorder(currentHost(), options), (get) => get) as RecorderAccessors

/** The provider's keymap, or else the one that the document's components share. */
export const useKeymap = (): Keymap => shared.keymapOf(untrack(currentHost().scope).keymap)
