import * as ng from '@angular/core'
import type { Provider, Signal } from '@angular/core'
import type { FormatOptions, Handler, Keymap, Pending, RecorderSnapshot } from '../../index'
import * as shared from '../shared/index'
import { currentHost, provideLayer, INHERITED } from './host'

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
 * Binds keys or a command until the component, directive or service is destroyed. Takes signals too.
 * @example
 * injectShortcut('Mod+S', () => this.save(), { enabled: this.dirty })
 */
export function injectShortcut<const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.KeysOrCommand<K>>,
  handler: Handler | Signal<Handler>,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.bindShortcut(currentHost(injectShortcut), keys, handler, options)
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export function injectShortcuts<const L extends shared.ShortcutList>(
  shortcuts: shared.MaybeGetter<shared.CheckedList<L>>,
  options?: shared.Changing<shared.ShortcutOptions>,
): void {
  shared.bindShortcuts(currentHost(injectShortcuts), shortcuts, options)
}

/** A layer that lives as long as the component. Later shortcuts, and its children's, are in it. */
export function injectLayer(
  ...args: shared.LayerArguments<shared.Changing<shared.UseLayerOptions>>
): shared.LayerHandle {
  const host = currentHost(injectLayer)
  const layer = shared.mountLayer(host, args)
  provideLayer(() => ({ ...host.inherited(), layer }))
  return layer
}

/** The names of the keys that are down, in order. */
export const injectHeldKeys = (): Signal<readonly string[]> =>
  ng.computed(shared.watchHeldKeys(currentHost(injectHeldKeys)))

/** Whether these keys, or a command's, are down. */
export const injectKeyHeld = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
): Signal<boolean> => ng.computed(shared.watchKeyHeld(currentHost(injectKeyHeld), keys))

/** The sequence under way, or `null`. */
export const injectPending = (): Signal<Pending | null> =>
  ng.computed(shared.watchPending(currentHost(injectPending)))

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export const injectBindings = (
  filter?: shared.Changing<shared.BindingsFilter>,
): Signal<readonly shared.BindingInfo[]> =>
  ng.computed(shared.watchBindings(currentHost(injectBindings), filter))

/** Keys, or those of a command or `{ id }`, as the user's system writes them. Safe to hydrate. */
export const injectShortcutLabel = <const K extends shared.ShortcutKeys>(
  keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
  options?: shared.Changing<FormatOptions>,
): Signal<string> => ng.computed(shared.watchLabel(currentHost(injectShortcutLabel), keys, options))

/** A component's recorder, with its state in signals. */
export type RecorderSignals = shared.RecorderActions & {
  readonly [F in keyof RecorderSnapshot]: Signal<RecorderSnapshot[F]>
}

/** Asks the user for a shortcut. Destroying the component cancels the recording. */
export function injectRecorder(
  options?: shared.Changing<shared.UseRecorderOptions>,
): RecorderSignals {
  const recorder = shared.mountRecorder(currentHost(injectRecorder), options)
  return shared.wrapState(recorder, ng.computed) as RecorderSignals
}

/** The provider's keymap, or else the one that the document's components share. */
export function injectKeymap(): Keymap {
  const { keymap } = ng.untracked(currentHost(injectKeymap).inherited)
  // A keymap listens to the pointer, and inside the zone each move would start change detection.
  return ng.inject(ng.NgZone).runOutsideAngular(() => shared.keymapOf(keymap))
}

/**
 * Provides your own keymap, or defaults, to an app, a route or a component. A function is called
 * once for each injector, so once for each request on a server, and may use `inject`. It runs
 * outside the zone, where a keymap's listeners start no change detection.
 */
export const provideKeymap = (
  options: shared.MaybeGetter<Exclude<shared.Changing<shared.ProviderOptions>, () => unknown>>,
): Provider => ({
  provide: INHERITED,
  useFactory(): () => shared.Inherited {
    const injector = ng.inject(ng.Injector)
    const own =
      typeof options === 'function' ? ng.inject(ng.NgZone).runOutsideAngular(options) : options
    let outer: (() => shared.Inherited) | undefined
    return () => {
      // Looked up lazily, or Angular reports a cycle when a component is nested in itself.
      outer ??= ng.untracked(() =>
        injector.get(INHERITED, (): shared.Inherited => ({}), { skipSelf: true }),
      )
      return shared.withProvider(outer(), shared.readOptions({}, own))
    }
  },
})
