// What a keymap stores: layers, their bindings, each binding's shortcuts, and the index over those.
// Routing only reads this data. The registry in src/keymap writes it.
import type { AnyActorRef } from 'xstate'
import { SHIFT, type Platform, type Step } from '../parser/step'
import type { Binding, BindingOptions, Handler, Layer, When } from './binding-api'

/** A layer. The keymap's own bindings are in one too, which has no handle. */
export interface LayerData {
  /** Counts up as layers are made. The keymap's own has 0. */
  readonly serial: number
  handle?: Layer
  parent?: LayerData | undefined
  priority?: number | undefined
  exclusive?: boolean | undefined
  /** `null` is an element that is not there yet. */
  target?: EventTarget | null | undefined
  activateOn?: 'focus' | 'pointer' | undefined
  active: boolean
  /** Higher for a layer that was activated later. */
  activatedAt: number
  /** In no order. Each knows its `slot`, so that it is removed without a search. */
  readonly bindings: BindingData[]
  readonly children: Set<LayerData>
  removed?: boolean
}

export interface BindingData {
  /** Counts up as bindings are made. */
  readonly serial: number
  handle: Binding
  readonly layer: LayerData
  slot: number
  /** Undefined for the stand-in of a declared command that nothing handles yet. */
  handler: Handler | undefined
  /** The options that the app gave this binding. */
  ownOptions: BindingOptions
  /** The options in force: its own over the keymap's `defaults`. */
  options: BindingOptions
  /** The shortcuts that the app gave it. */
  defaultShortcuts: readonly ParsedShortcut[]
  /** The shortcuts in force: the user's, if there are any. */
  shortcuts: readonly Shortcut[]
  /** Its running chart. Most bindings are never pressed, and have none. */
  actor: AnyActorRef | undefined
  /** A `once` binding that has fired, and stays only until its release. */
  spent: boolean
  removed: boolean
}

/** One alternative of a binding, such as `g i` in `['g i', 'Alt+1']`. */
export interface ParsedShortcut {
  readonly text: string
  readonly steps: readonly Step[]
  /** Set for a key from the user's settings. */
  readonly user?: UserOptions | undefined
}

/** What a user's settings say of one key, on top of the binding's options. */
export interface UserOptions {
  readonly when?: When | undefined
  readonly args?: unknown
  readonly eager?: boolean | undefined
  readonly preventDefault?: boolean | undefined
  /** From 1. Of two user's keys the later one wins, and each wins over the app's own. */
  readonly order?: number | undefined
}

/** A shortcut in the index. */
export interface Shortcut extends ParsedShortcut {
  readonly binding: BindingData
  /** Where it ends, or is parked: see `endOf`. Undefined once it has left the index. */
  node: Node | undefined
}

/**
 * The index is a tree with one node for each step. Most sequences are never begun, so a node gets
 * its children only when a key or a query reaches it. Until then their shortcuts are parked on it.
 */
export interface Node {
  readonly parent: Node | undefined
  /** The number of steps before this one. */
  readonly depth: number
  readonly mods: number
  readonly keys: readonly string[]
  /** Some binding here has `ignoreModifiers`, so a press with more modifiers may match. */
  loose: boolean
  /** The shortcuts that end here. */
  ends: Shortcut[]
  /** The next steps, under each key that takes part in them. Read it through `edgesOf`. */
  edges: Map<string, Node[]> | undefined
  /** The shortcuts that go on from here, by hash, and what `Mod` meant when they were added. */
  parked: { readonly shortcuts: Map<number, Shortcut>; readonly platform: Platform } | undefined
  /** The cache of `longerGroups`. */
  groups: Shortcut[][] | undefined
}

/** `enabled: user && user.canEdit` may give null or 0, which mean off. */
export const isEnabledBy = ({ enabled = true }: BindingOptions): boolean => !!enabled

/** The state of a binding's chart decides. A binding with no actor would start as its options say. */
export const isEnabled = ({ actor, options }: BindingData): boolean =>
  actor ? actor.getSnapshot().value !== 'disabled' : isEnabledBy(options)

/** Whether a shortcut has no modifier but Shift, and could therefore be typed by accident. */
export const isCharacterShortcut = ({ steps }: ParsedShortcut): boolean =>
  steps.every(
    ({ mods, keys }) =>
      !(mods & ~SHIFT) &&
      keys.length &&
      keys.every((key) => !/^[A-Z]/.test(key) || /^(Space|Plus|Any)$/.test(key)),
  )

/** Negative if `a` was bound after `b`. A user's key counts as later than any of the app's. */
export const byRecency = (a: Shortcut, b: Shortcut): number =>
  (b.user?.order ?? 0) - (a.user?.order ?? 0) || b.binding.serial - a.binding.serial

/** Where a shortcut stands among the alternatives of its binding. */
export const positionOf = (shortcut: Shortcut): number =>
  shortcut.binding.shortcuts.indexOf(shortcut)

/** Stands for a binding where no key is involved, as in `run`. It is not in the index. */
export const keylessShortcut = (binding: BindingData): Shortcut => ({
  binding,
  text: binding.shortcuts[0]?.text ?? '',
  steps: [],
  node: undefined,
})
