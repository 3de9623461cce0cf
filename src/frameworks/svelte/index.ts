import type { Attachment } from 'svelte/attachments'
import type { FormatOptions, Handler, Keymap, Pending } from '../../index'
import * as shared from '../shared/index'
import { currentHost, provideInherited, run, untrack } from './host'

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
 * Binds keys or a command while the component is mounted. Pass what changes as a getter.
 * @example
 * useShortcut('Mod+S', save, () => ({ enabled: dirty }))
 */
export function useShortcut<const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.KeysOrCommand<K>>,
  handler: Handler,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.bindShortcut(currentHost(), keys, handler, options)
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export function useShortcuts<const L extends shared.ShortcutList>(
  shortcuts: shared.MaybeGetter<shared.CheckedList<L>>,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.bindShortcuts(currentHost(), shortcuts, options)
}

/** A layer that lives as long as the component. Later shortcuts, and its children's, are in it. */
export function useLayer(
  ...args: shared.LayerArguments<shared.Changing<shared.UseLayerOptions>>
): shared.LayerHandle {
  const host = currentHost()
  const layer = shared.mountLayer(host, args)
  provideInherited(() => ({ ...host.inherited(), layer }))
  return layer
}

/** The names of the keys that are down, in order. */
export const useHeldKeys = (): Current<readonly string[]> =>
  box(shared.watchHeldKeys(currentHost()))

/** Whether these keys, or a command's, are down. */
export const useKeyHeld = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
): Current<boolean> => box(shared.watchKeyHeld(currentHost(), keys))

/** The sequence under way, or `null`. */
export const usePending = (): Current<Pending | null> => box(shared.watchPending(currentHost()))

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export const useBindings = (
  filter?: shared.Changing<shared.BindingsFilter>,
): Current<readonly shared.BindingInfo[]> => box(shared.watchBindings(currentHost(), filter))

/** Keys, or those of a command or `{ id }`, as the user's system writes them. Safe to hydrate. */
export const useShortcutLabel = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
  options?: shared.Changing<FormatOptions>,
): Current<string> => box(shared.watchLabel(currentHost(), keys, options))

/** Asks the user for a shortcut. An unmount cancels the recording. Its fields are reactive. */
export const useRecorder = (
  options?: shared.Changing<shared.UseRecorderOptions>,
): shared.RecorderState => shared.mountRecorder(currentHost(), options)

/** The provider's keymap, or else the one that the document's components share. */
export const useKeymap = (): Keymap => shared.keymapOf(untrack(currentHost().inherited).keymap)

/** Gives your own keymap, or defaults, to the rest of this component and those below it. */
export function provideKeymap(options: shared.Changing<shared.ProviderOptions>): void {
  const host = currentHost()
  provideInherited(() => shared.withProvider(host.inherited(), shared.readOptions(host, options)))
}

type AttachmentOptions = shared.Changing<Omit<shared.ShortcutOptions, 'target'>>

function attachment(
  options: AttachmentOptions | undefined,
  bind: (host: shared.Host, options: () => shared.ShortcutOptions) => void,
): Attachment {
  return (target) => {
    let stop: (() => void) | undefined
    const host: shared.Host = {
      ...currentHost(),
      // Untracked, or Svelte would attach again on each change, and so drop a held key.
      register: (compute, registration) => void (stop = untrack(() => run(compute, registration))),
    }
    bind(host, () => ({ ...shared.readOptions<object>(host, options), target }))
    return stop
  }
}

/**
 * Binds a shortcut for the keys that go to an element, or inside it. Pass what changes as a getter.
 * @example
 * <textarea {@attach shortcut('Mod+Enter', send)}></textarea>
 */
export const shortcut = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.KeysOrCommand<K>>,
  handler: Handler,
  options?: AttachmentOptions,
): Attachment => attachment(options, (host, all) => shared.bindShortcut(host, keys, handler, all))

/** Binds a list that may change, for the keys that go to an element, or inside it. */
export const shortcuts = <const L extends shared.ShortcutList>(
  list: shared.MaybeGetter<shared.CheckedList<L>>,
  options?: AttachmentOptions,
): Attachment => attachment(options, (host, all) => shared.bindShortcuts(host, list, all))
