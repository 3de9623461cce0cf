import type { HelperLike } from '@glint/template'
import * as shared from '../shared/index'
import type { FormatOptions, Handler, Pending } from '../../index'
import { defineHelper, type Helper } from './managers'

/**
 * Binds a shortcut for the whole page while it is rendered. Options are named arguments.
 * @example
 * {{shortcut "Mod+S" this.save enabled=this.dirty}}
 */
export const shortcut: abstract new <const K extends shared.ShortcutKeys>() => Helper<
  [keys: shared.Checked<K>, handler: Handler],
  shared.ShortcutOptions,
  void
> = /* @__PURE__ */ defineHelper('shortcut', (host, args) =>
  shared.followShortcutFrom(host, () => [args.positional[0], args.positional[1], args.named]),
)

/** Binds a list that may change: `(hash j=this.next)`, or `[{ keys, handler, ...options }]`. */
export const shortcuts: abstract new <const L extends shared.ShortcutList>() => Helper<
  [list: shared.CheckedList<L>],
  shared.ShortcutOptions,
  void
> = /* @__PURE__ */ defineHelper('shortcuts', (host, args) =>
  shared.followShortcuts(host, () => args.positional[0], args.named),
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
  const handle = shared.followLayer(host, [(): unknown => args.positional[0], args.named])
  return () => handle
})

/** The names of the keys that are down, in order. */
export const heldKeys: HelperLike<{ Return: readonly string[] }> = /* @__PURE__ */ defineHelper(
  'heldKeys',
  shared.followHeldKeys,
)

/** Whether these keys are down. */
export const keyHeld: abstract new <const K extends shared.ShortcutKeys>() => Helper<
  [keys: shared.Checked<K>],
  object,
  boolean
> = /* @__PURE__ */ defineHelper('keyHeld', (host, args) =>
  shared.followKeyHeld(host, () => args.positional[0]),
)

/** The sequence under way, or `null`. */
export const pending: HelperLike<{ Return: Pending | null }> = /* @__PURE__ */ defineHelper(
  'pending',
  shared.followPending,
)

/** The keymap's bindings, oldest first. `live=true` keeps those that could fire now. */
export const bindings: abstract new () => Helper<
  [],
  shared.BindingsFilter,
  readonly shared.BindingInfo[]
> = /* @__PURE__ */ defineHelper('bindings', (host, args) =>
  shared.followBindings(host, args.named),
)

/** Keys, or those of the command `(hash id="save")`, as the user's system writes them. */
export const shortcutLabel: abstract new <const K extends shared.ShortcutKeys>() => Helper<
  [keys: shared.Checked<K> | shared.CommandRef],
  FormatOptions,
  string
> = /* @__PURE__ */ defineHelper('shortcutLabel', (host, args) =>
  shared.followLabel(host, () => args.positional[0], args.named),
)

/** Asks the user for a shortcut. Its fields are tracked, and its removal cancels the recording. */
export const recorder: abstract new () => Helper<
  [],
  shared.UseRecorderOptions,
  shared.RecorderState
> = /* @__PURE__ */ defineHelper('recorder', (host, args) => {
  const state = shared.followRecorder(host, args.named)
  return () => state
})
