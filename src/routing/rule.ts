import { SHIFT, type Step } from '../parser/step'
import type { Scope } from './scope'
import type { Node } from './trie'

/** The values that `when` conditions see. */
export type Context = Readonly<Record<string, unknown>>

/** Says whether a binding is there for this key. */
export type When = (context: Context, event: KeyboardEvent) => boolean

/** The options that decide whether, and when, a binding fires. */
export interface MatchOptions {
  /** `false` takes the binding out of play. */
  readonly enabled?: boolean | undefined
  /** The binding is there only while this returns true. */
  readonly when?: When | undefined
  /** Only keys that go to this element, or inside it. `null` is an element not there yet. */
  readonly target?: EventTarget | null | undefined
  /** `'auto'`, the default, leaves fields and controls the keys that they use. */
  readonly inInputs?: boolean | 'auto' | undefined
  /** No exclusive layer hides it. */
  readonly global?: boolean | undefined
  /** Whether to stop the browser's own action. By default a press that is taken is stopped. */
  readonly preventDefault?: boolean | ((event: KeyboardEvent) => boolean) | undefined
  /** Keeps a press that is taken from the listeners further along. */
  readonly stopPropagation?: boolean | undefined
  /** Takes the key before the page's own listeners see it. */
  readonly capture?: boolean | undefined
  /** `false` ignores auto-repeats. An object repeats on the keymap's clock, in ms. */
  readonly repeat?: boolean | { readonly delay: number; readonly interval: number } | undefined
  /** The ms until `onHold`, and the longest tap. 300 by default. */
  readonly holdAfter?: number | undefined
  /** The most ms between two steps of a sequence. 1,000 by default; `Infinity` is allowed. */
  readonly timeout?: number | undefined
  /** Fires at once, even though a longer binding starts with the same keys. */
  readonly eager?: boolean | undefined
  /** The keys of a chord such as `j+k` must go down within this many ms. */
  readonly within?: number | undefined
  /** The keys of a chord must go down in the order written. */
  readonly ordered?: boolean | undefined
  /** Modifiers beyond those written do not block it. */
  readonly ignoreModifiers?: boolean | undefined
}

/** A binding, as routing sees it. */
export interface Rule {
  /** Later bindings have higher numbers. */
  readonly serial: number
  readonly scope: Scope
  options: MatchOptions
  entries: readonly Entry[]
}

/** One of a binding's alternative shortcuts, before it is filed. */
export interface Alternative {
  readonly text: string
  readonly steps: readonly Step[]
  /** A user's own condition and arguments for this key, on top of the binding's. */
  readonly when?: When | undefined
  readonly args?: unknown
  /** Among a user's keys, from 1. The later one wins, and each wins over the program's own. */
  readonly order?: number | undefined
}

/** An alternative in the index. */
export interface Entry extends Alternative {
  rule: Rule
  /** Where it ends, or is parked: see `endOf`. Undefined once it is removed. */
  node: Node | undefined
}

/** `enabled: user && user.canEdit` may give null, or 0, and means off. */
export const isEnabled = ({ options: { enabled = true } }: Rule): boolean => !!enabled

/** Whether a shortcut has no modifier but Shift, and could therefore be typed by accident. */
export const isPlain = (entry: Entry): boolean =>
  entry.steps.every(
    ({ mods, keys }) =>
      !(mods & ~SHIFT) &&
      keys.length &&
      keys.every((key) => !/^[A-Z]/.test(key) || /^(Space|Plus|Any)$/.test(key)),
  )

/** Negative if `a` was bound after `b`. A user's key counts as later than any of the program's. */
export const byRecency = (a: Entry, b: Entry): number =>
  (b.order ?? 0) - (a.order ?? 0) || b.rule.serial - a.rule.serial
