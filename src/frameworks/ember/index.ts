import { registerDestructor } from '@ember/destroyable'
import type { HelperLike, ModifierLike } from '@glint/template'
import type { FormatOptions, Handler, Pending } from '../../index'
import * as shared from '../shared/index'
import { trigger } from './host'
import { defineHelper, defineModifier, type Helper, type Modifier } from './managers'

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
export { getKeymap, provideKeymap } from './host'

/**
 * Binds a shortcut for the whole page while it is rendered. Options are named arguments.
 * @example
 * {{shortcut "Mod+S" this.save enabled=this.dirty}}
 */
export const shortcut: abstract new <const K extends shared.ShortcutKeys>() => Helper<
  [keys: shared.KeysOrCommand<K>, handler: Handler],
  shared.ShortcutOptions,
  void
> = /* @__PURE__ */ defineHelper('shortcut', (host, args) =>
  shared.bindShortcutFrom(host, () => [args.positional[0], args.positional[1], args.named]),
)

/** Binds a list that may change: `(hash j=this.next)`, or `[{ keys, handler, ...options }]`. */
export const shortcuts: abstract new <const L extends shared.ShortcutList>() => Helper<
  [list: shared.CheckedList<L>],
  shared.ShortcutOptions,
  void
> = /* @__PURE__ */ defineHelper('shortcuts', (host, args) =>
  shared.bindShortcuts(host, () => args.positional[0], args.named),
)

/**
 * A layer that lives as long as it is rendered. Pass it to shortcuts as their `layer`.
 * @example
 * {{#let (layer "dialog" exclusive=true) as |dialog|}}
 */
export const layer: abstract new () => Helper<
  [] | [name: string],
  shared.UseLayerOptions,
  shared.LayerHandle
> = /* @__PURE__ */ defineHelper('layer', (host, args) => {
  const handle = shared.mountLayer(host, [(): unknown => args.positional[0], args.named])
  return () => handle
})

/** The names of the keys that are down, in order. */
export const heldKeys: HelperLike<{ Return: readonly string[] }> = /* @__PURE__ */ defineHelper(
  'heldKeys',
  shared.watchHeldKeys,
)

/** Whether these keys, or a command's, are down. */
export const keyHeld: abstract new <const K extends shared.ShortcutKeys>() => Helper<
  [keys: shared.Checked<K> | shared.CommandRef],
  object,
  boolean
> = /* @__PURE__ */ defineHelper('keyHeld', (host, args) =>
  shared.watchKeyHeld(host, () => args.positional[0]),
)

/** The sequence under way, or `null`. */
export const pending: HelperLike<{ Return: Pending | null }> = /* @__PURE__ */ defineHelper(
  'pending',
  shared.watchPending,
)

/** The keymap's bindings, oldest first. `live=true` keeps those that could fire now. */
export const bindings: abstract new () => Helper<
  [],
  shared.BindingsFilter,
  readonly shared.BindingInfo[]
> = /* @__PURE__ */ defineHelper('bindings', (host, args) => shared.watchBindings(host, args.named))

/** Keys, or those of the command `(hash id="save")`, as the user's system writes them. */
export const shortcutLabel: abstract new <const K extends shared.ShortcutKeys>() => Helper<
  [keys: shared.Checked<K> | shared.CommandRef],
  FormatOptions,
  string
> = /* @__PURE__ */ defineHelper('shortcutLabel', (host, args) =>
  shared.watchLabel(host, () => args.positional[0], args.named),
)

/** Asks the user for a shortcut. Its fields are tracked, and its removal cancels the recording. */
export const recorder: abstract new () => Helper<
  [],
  shared.UseRecorderOptions,
  shared.RecorderState
> = /* @__PURE__ */ defineHelper('recorder', (host, args) => {
  const state = shared.mountRecorder(host, args.named)
  return () => state
})

type ModifierOptions = Omit<shared.ShortcutOptions, 'target'>

/**
 * Binds a shortcut for the keys that go to an element, or inside it.
 * @example
 * <textarea {{onShortcut "Mod+Enter" this.send}}></textarea>
 */
export const onShortcut: abstract new <const K extends shared.ShortcutKeys>() => Modifier<
  [keys: shared.KeysOrCommand<K>, handler: Handler],
  ModifierOptions
> = /* @__PURE__ */ defineModifier({}, (host, target, args) =>
  shared.bindShortcutFrom(host, () => [
    args.positional[0],
    args.positional[1],
    { ...args.named, target },
  ]),
)

/** Binds a list that may change, for the keys that go to an element, or inside it. */
export const onShortcuts: abstract new <const L extends shared.ShortcutList>() => Modifier<
  [list: shared.CheckedList<L>],
  ModifierOptions
> = /* @__PURE__ */ defineModifier({}, (host, target, args) =>
  shared.bindShortcuts(
    host,
    () => args.positional[0],
    () => ({ ...args.named, target }),
  ),
)

/** A modifier that remembers its element, and so can be a `target`. */
export type ElementRef = ModifierLike<{ Element: Element }> & { readonly current: Element | null }

/**
 * Makes a `target` for an element that may appear later.
 * @example
 * {{#let (elementRef) as |panel|}} <div {{panel}}></div> {{shortcut "p" this.pin target=panel}}
 */
export const elementRef: HelperLike<{ Return: ElementRef }> = /* @__PURE__ */ defineHelper(
  'elementRef',
  () => {
    const { track, notify } = trigger()
    let current: Element | null = null
    function set(element: Element | null): void {
      current = element
      notify()
    }
    const ref = {
      get current(): Element | null {
        track()
        return current
      },
    }
    defineModifier(ref, (host, element) => {
      set(element)
      registerDestructor(host, () => current === element && set(null))
    })
    return () => ref
  },
)
