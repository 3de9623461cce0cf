import * as svelte from 'svelte'
import * as shared from '../shared/index'
import type { FormatOptions, Handler, Keymap, Pending } from '../../index'
import { currentHost, provideScope } from './host'

/** A reactive value, read as those of `svelte/reactivity` are. */
export interface Current<T> {
  readonly current: T
}

const box = <T>(get: () => T): Current<T> => ({
  get current(): T {
    return get()
  },
})

/**
 * Binds a shortcut while the component is mounted. Pass what changes as a getter.
 * @example
 * useShortcut('Mod+S', save, () => ({ enabled: dirty }))
 */
export function useShortcut<const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K>>,
  handler: Handler,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.followShortcut(currentHost(), keys, handler, options)
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export function useShortcuts<const L extends shared.ShortcutList>(
  shortcuts: shared.MaybeGetter<shared.CheckedList<L>>,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.followShortcuts(currentHost(), shortcuts, options)
}

/** A layer that lives as long as the component. Later shortcuts, and its children's, are in it. */
export function useLayer(
  ...args: shared.LayerArguments<shared.Changing<shared.UseLayerOptions>>
): shared.LayerHandle {
  const host = currentHost()
  const layer = shared.followLayer(host, args)
  provideScope(() => ({ ...host.scope(), layer }))
  return layer
}

/** The names of the keys that are down, in order. */
export const useHeldKeys = (): Current<readonly string[]> =>
  box(shared.followHeldKeys(currentHost()))

/** Whether these keys are down. */
export const useKeyHeld = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K>>,
): Current<boolean> => box(shared.followKeyHeld(currentHost(), keys))

/** The sequence under way, or `null`. */
export const usePending = (): Current<Pending | null> => box(shared.followPending(currentHost()))

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export const useBindings = (
  filter?: shared.Changing<shared.BindingsFilter>,
): Current<readonly shared.BindingInfo[]> => box(shared.followBindings(currentHost(), filter))

/** Keys, or those of the command `{ id }`, as the user's system writes them. Safe to hydrate. */
export const useShortcutLabel = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
  options?: shared.Changing<FormatOptions>,
): Current<string> => box(shared.followLabel(currentHost(), keys, options))

/** Asks the user for a shortcut. An unmount cancels the recording. Its fields are reactive. */
export const useRecorder = (
  options?: shared.Changing<shared.UseRecorderOptions>,
): shared.RecorderState => shared.followRecorder(currentHost(), options)

/** The provider's keymap, or else the one that the document's components share. */
export const useKeymap = (): Keymap => shared.keymapOf(svelte.untrack(currentHost().scope).keymap)

/** Gives your own keymap, or defaults, to the rest of this component and those below it. */
export function provideKeymap(options: shared.Changing<shared.ProviderOptions>): void {
  const host = currentHost()
  provideScope(() => shared.provided(host.scope(), shared.readOptions(host, options)))
}
