import type { Keydown, Place, ReleaseReason } from '../parser/reading'

/** How a key, or a binding's press, ended. */
export interface Release {
  readonly time: number
  readonly reason: ReleaseReason
  readonly event?: KeyboardEvent | undefined
  /** The key that had gone down last by then. Only that key can be a tap. */
  readonly lastDown?: HeldKey | undefined
}

/** A keydown that the keymap has noted, whether or not it means anything. */
export interface HeldKey extends Keydown {
  readonly time: number
  /** Set once the key is up. */
  up?: Release | undefined
  /** What `isSecret` said when the key went down. */
  secret?: boolean
  /** A binding took the key, or waits for what follows it. */
  taken?: boolean
  /** The keymap prevented its default action. */
  prevented?: boolean
}

/** A keydown that is being routed. */
export interface Keystroke extends HeldKey {
  readonly place: Place
  /** The other keys that were held, in the order that they went down. */
  readonly others: readonly HeldKey[]
}

/** The modifiers that are down, and how the last one came up. */
export interface ModifierState {
  readonly mods: number
  readonly modifierUp: Release | undefined
  /** The key that went down last, modifier or not. */
  readonly lastDown: HeldKey | undefined
}
