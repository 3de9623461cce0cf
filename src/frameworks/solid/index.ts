import {
  createMemo,
  untrack,
  type Accessor,
  type ParentComponent,
  type ParentProps,
} from 'solid-js'
import type { FormatOptions, Handler, Keymap, Pending, RecorderSnapshot } from '../../index'
import * as shared from '../shared/index'
import { currentHost, withInherited } from './host'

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

/**
 * Binds keys or a command while the component is mounted. Keys and options may be accessors.
 * @example
 * createShortcut('Mod+S', save, { enabled: dirty })
 */
export function createShortcut<const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.KeysOrCommand<K>>,
  handler: Handler,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.bindShortcut(currentHost(), keys, handler, options)
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export function createShortcuts<const L extends shared.ShortcutList>(
  shortcuts: shared.MaybeGetter<shared.CheckedList<L>>,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.bindShortcuts(currentHost(), shortcuts, options)
}

/**
 * A layer that lives as long as the component. Pass it to shortcuts as their `layer`. For one that
 * child components join by themselves, use `<Shortcuts>`.
 */
export const createLayer = (
  ...args: shared.LayerArguments<shared.Changing<shared.UseLayerOptions>>
): shared.LayerHandle => shared.mountLayer(currentHost(), args)

/** The names of the keys that are down, in order. */
export const createHeldKeys = (): Accessor<readonly string[]> =>
  createMemo(shared.watchHeldKeys(currentHost()))

/** Whether these keys, or a command's, are down. */
export const createKeyHeld = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
): Accessor<boolean> => createMemo(shared.watchKeyHeld(currentHost(), keys))

/** The sequence under way, or `null`. */
export const createPending = (): Accessor<Pending | null> =>
  createMemo(shared.watchPending(currentHost()))

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export const createBindings = (
  filter?: shared.Changing<shared.BindingsFilter>,
): Accessor<readonly shared.BindingInfo[]> =>
  createMemo(shared.watchBindings(currentHost(), filter))

/** Keys, or those of a command or `{ id }`, as the user's system writes them. Safe to hydrate. */
export const createShortcutLabel = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
  options?: shared.Changing<FormatOptions>,
): Accessor<string> => createMemo(shared.watchLabel(currentHost(), keys, options))

/** A component's recorder, with its state in accessors. */
export type RecorderAccessors = shared.RecorderActions & {
  readonly [F in keyof RecorderSnapshot]: Accessor<RecorderSnapshot[F]>
}

/** Asks the user for a shortcut. An unmount cancels the recording. */
export const createRecorder = (
  options?: shared.Changing<shared.UseRecorderOptions>,
): RecorderAccessors =>
  shared.wrapState(shared.mountRecorder(currentHost(), options), (get) => get) as RecorderAccessors

/** The provider's keymap, or else the one that the document's components share. */
export const useKeymap = (): Keymap => shared.keymapOf(untrack(currentHost().inherited).keymap)

/** Gives the components below it your own keymap, or defaults. Primitives work without it. */
export const KeymapProvider: ParentComponent<shared.ProviderOptions> = (props) => {
  const { inherited } = currentHost()
  return withInherited(() => shared.withProvider(inherited(), props), props)
}

/** The props of `<Shortcuts>`. */
export type ShortcutsProps<L = shared.ShortcutList> = ParentProps<shared.ShortcutsOptions<L>>

const NOT_OPTIONS = ['name', 'bindings', 'children']

/** A layer for all that is inside it: its `bindings`, and the shortcuts and layers of its children. */
export function Shortcuts<const L extends shared.ShortcutList>(
  props: ShortcutsProps<shared.CheckedList<L>>,
): ReturnType<ParentComponent> {
  const host = currentHost()
  function options(): shared.UseLayerOptions {
    // Not a rest pattern, which would read `children` and so render them.
    const names = Object.keys(props).filter((name) => !NOT_OPTIONS.includes(name))
    const read = (name: string) => (): unknown => Reflect.get(props, name)
    return Object.fromEntries(
      names.map((name) => [name, name === 'target' ? read(name) : read(name)()]),
    )
  }
  const layer = shared.mountLayer(host, [(): string | undefined => props.name, options])
  shared.bindShortcuts(host, () => props.bindings ?? [], { layer })
  return withInherited(() => ({ ...host.inherited(), layer }), props)
}
