import type { Binding, Modifier } from '../../index'
import type { PRECEDENCE } from '../../keymap/plugin-host'

/** Why a key reaches no binding at all. */
export type Blocker =
  | 'composing'
  | 'prevented'
  | 'stopped'
  | 'filtered'
  | 'paused'
  | 'recording'
  | 'replaying'
  | 'repeat'
  | 'not-a-press'

/** What became of one binding that a key could have meant. */
export type Reason =
  | 'wins'
  | 'masks'
  | 'throttled'
  | 'passed'
  | 'waiting'
  | 'incomplete'
  | 'outranked'
  | 'when'
  | 'field'
  | 'character-keys'
  | 'dialog'
  | 'hidden'
  | 'inactive'
  | 'elsewhere'
  | 'disabled'
  | 'unhandled'
  | 'too-slow'
  | 'order'
  | 'interrupted'
  | 'near-miss'
  | Exclude<Blocker, 'not-a-press'>

/** Which rule of precedence put the rival first. */
export type Rule = keyof typeof PRECEDENCE | 'sequence' | 'eager' | 'mask'

/** A reason, with the facts that a sentence about it needs. */
export interface Finding {
  readonly reason: Reason
  /** The layer that is switched off, or the one that hides the binding. */
  readonly layer?: string | undefined
  /** What a `when` said of its own answer, in place of the general sentence. */
  readonly detail?: string | undefined
  readonly rival?: Binding | undefined
  readonly rule?: Rule
  readonly missing?: Modifier | undefined
  readonly extra?: Modifier | undefined
}

export interface BindingOutcome extends Finding {
  readonly binding: Binding
  readonly shortcut: string
}

/** One way to read a key. */
export interface KeyReading {
  /** The step that it would match, in canonical form. */
  readonly step: string
  /**
   * - `exact`: the key, with exactly the modifiers that are down.
   * - `position`: where it is on the keyboard.
   * - `typed`: the character, without the modifiers that it took to type it.
   * - `stands-for`: the same key on another level, or in the Latin script.
   */
  readonly as: 'exact' | 'position' | 'typed' | 'stands-for'
}

/** What routing made of one key. It holds no event and no element. */
export interface KeyOutcome {
  readonly key: string
  readonly readings: readonly KeyReading[]
  readonly blocker: Blocker | undefined
  /** The key begins or continues a longer shortcut, and is now pending. */
  readonly waits: boolean
  /** One for each binding, the closest to firing first. */
  readonly bindings: readonly BindingOutcome[]
  /** A replay stopped before the key called a handler. */
  readonly isSkipped?: boolean
  /** The key is part of a password, and all else here is blank. */
  readonly secret?: boolean
}

export const blankOutcome = (facts: Partial<KeyOutcome>): KeyOutcome => ({
  key: '',
  readings: [],
  blocker: undefined,
  waits: false,
  bindings: [],
  ...facts,
})
