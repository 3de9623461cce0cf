import {
  computed,
  defineComponent,
  type App,
  type ComputedRef,
  type DefineSetupFnComponent,
  type MaybeRef,
  type MaybeRefOrGetter,
} from 'vue'
import type { FormatOptions, Handler, Keymap, Pending, RecorderSnapshot } from '../../index'
import * as shared from '../shared/index'
import { currentHost, provideInherited, INHERITED } from './host'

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

/** Options that can change: a ref or a getter gives them all, or gives one of them. */
export type ReactiveOptions<O> = MaybeRefOrGetter<{
  readonly [F in keyof O]: F extends shared.FunctionOption ? MaybeRef<O[F]> : MaybeRefOrGetter<O[F]>
}>

type Source<T> = T | (() => T) | { readonly value: T }

/**
 * Binds keys or a command while the component is mounted.
 * @example
 * useShortcut('Mod+S', save, { enabled: dirty })
 */
export function useShortcut<const K extends shared.ShortcutKeys>(
  keys: Source<shared.KeysOrCommand<K>>,
  handler: MaybeRef<Handler>,
  options?: ReactiveOptions<shared.ShortcutOptions>,
): void {
  shared.bindShortcut(currentHost(), keys, handler, options)
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export function useShortcuts<const L extends shared.ShortcutList>(
  shortcuts: Source<shared.CheckedList<L>>,
  options?: ReactiveOptions<shared.ShortcutOptions>,
): void {
  shared.bindShortcuts(currentHost(), shortcuts, options)
}

/** A layer that lives as long as the component. Later shortcuts, and its children's, are in it. */
export function useLayer(
  ...args: shared.LayerArguments<ReactiveOptions<shared.UseLayerOptions>>
): shared.LayerHandle {
  const host = currentHost()
  const layer = shared.mountLayer(host, args)
  provideInherited(() => ({ ...host.inherited(), layer }))
  return layer
}

/** The names of the keys that are down, in order. */
export const useHeldKeys = (): ComputedRef<readonly string[]> =>
  computed(shared.watchHeldKeys(currentHost()))

/** Whether these keys, or a command's, are down. */
export const useKeyHeld = <const K extends shared.ShortcutKeys>(
  keys: Source<shared.Checked<K> | shared.CommandRef>,
): ComputedRef<boolean> => computed(shared.watchKeyHeld(currentHost(), keys))

/** The sequence under way, or `null`. */
export const usePending = (): ComputedRef<Pending | null> =>
  computed(shared.watchPending(currentHost()))

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export const useBindings = (
  filter?: ReactiveOptions<shared.BindingsFilter>,
): ComputedRef<readonly shared.BindingInfo[]> =>
  computed(shared.watchBindings(currentHost(), filter))

/** Keys, or those of a command or `{ id }`, as the user's system writes them. Safe to hydrate. */
export const useShortcutLabel = <const K extends shared.ShortcutKeys>(
  keys: Source<shared.Checked<K> | shared.CommandRef>,
  options?: ReactiveOptions<FormatOptions>,
): ComputedRef<string> => computed(shared.watchLabel(currentHost(), keys, options))

/** A component's recorder, with its state in refs. */
export type RecorderRefs = shared.RecorderActions & {
  readonly [F in keyof RecorderSnapshot]: ComputedRef<RecorderSnapshot[F]>
}

/** Asks the user for a shortcut. An unmount cancels the recording. */
export const useRecorder = (options?: ReactiveOptions<shared.UseRecorderOptions>): RecorderRefs =>
  shared.wrapState(shared.mountRecorder(currentHost(), options), computed) as RecorderRefs

/** The provider's keymap, or else the one that the document's components share. */
export const useKeymap = (): Keymap => shared.keymapOf(currentHost().inherited().keymap)

/**
 * Gives your own keymap, or defaults, to the rest of this component and those below it, or to a
 * whole `app`. Composables work without it.
 */
export function provideKeymap(options: ReactiveOptions<shared.ProviderOptions>, app?: App): void {
  const host = currentHost()
  function inherited(): shared.Inherited {
    const { keymap, defaults } = shared.readOptions<shared.ProviderOptions>(host, options)
    return shared.withProvider(app ? {} : host.inherited(), { keymap, defaults })
  }
  if (app) app.provide(INHERITED, inherited)
  else provideInherited(inherited)
}

/** `provideKeymap` as a component, with the props `keymap` and `defaults`. */
export const KeymapProvider: DefineSetupFnComponent<shared.ProviderOptions> =
  /* @__PURE__ */ defineComponent(
    (props: shared.ProviderOptions, { slots }) => {
      provideKeymap(props)
      return () => slots.default?.()
    },
    { name: 'KeymapProvider', props: ['keymap', 'defaults'] },
  )
