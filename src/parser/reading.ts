// A key press as plain data: the shortcut steps that it could mean. The platform folder makes this
// from an event, and routing never looks at the event's key fields.

import { ALT, CONTROL, META } from './step'

/** A bit beside those of the modifiers. No shortcut can name it, since AltGr is typing. */
export const ALT_GRAPH = 32

// The rank of a reading says how directly the press matches. The lower rank wins.
/** The position, or the character with exactly the modifiers that are down. */
export const EXACT = 0
/** The character, without the modifiers that it took to type it. */
export const TYPED = 1
/** What the key stands for on another level or in another script. */
export const STANDS_FOR = 2
/** `Any`. A sequence adds up its steps' ranks, and this one exceeds every such sum. */
export const ANY = 1e4

/** One shortcut step that a press could mean. */
export interface Reading {
  readonly key: string
  readonly mods: number
  readonly rank: number
}

/** A key that went down, as plain data. */
export interface Key {
  /** Pairs a keydown with its keyup: the code, where there is one. */
  readonly id: string
  readonly name: string
  readonly code: string
  /** The modifiers that were down, the key itself included. */
  readonly mods: number
  /** The modifier that this key holds down, or 0. */
  readonly bit: number
  /** Modifiers and locks, which a pending sequence overlooks. */
  readonly modifier: boolean
  readonly printable: boolean
  /** A key whose keyup cannot be relied on, and which is therefore never held. */
  readonly noKeyup: boolean
  readonly readings: readonly Reading[]
  /** The key types a character although Control or Alt is down, so a text field keeps it. */
  readonly typing?: boolean
}

/** Whether a key could put a character into a field. Windows types with Control+Alt. */
export const mayType = ({ printable, mods, typing }: Key): boolean =>
  printable && !!(typing || mods & ALT || !(mods & (CONTROL | META)))

/** Where in the page a key went down. */
export interface Place {
  /** The event's composed path, innermost first. */
  readonly path: readonly object[]
  /** The target is a text field. */
  readonly text: boolean
  /** The field or control has its own use for this key. */
  readonly kept: boolean
  /** How many elements at the start of the path make up that field or control. */
  readonly owners: number
  /** The key is Escape, and has something to close or clear: a dialog, popover, menu or search. */
  readonly closesDialog: boolean
  /**
   * The innermost modal dialog that the key goes to. It is not on `path` when the focus has fallen
   * to the body, or is in a popup that the dialog opened. It is found on the first read, by a
   * getter that is not enumerable: `{ ...place }` leaves it out.
   */
  readonly modal?: object | undefined
}

/** Why a binding was released: its key came up, the keyup never came, or the binding went away. */
export type ReleaseReason = 'keyup' | 'lost' | 'removed'

/** A keydown on its way in. */
export interface Keydown {
  readonly key: Key
  readonly event: KeyboardEvent
  readonly repeat: boolean
  /** Why it can fire nothing. */
  blocked?: 'composing' | 'prevented' | 'filtered' | 'stopped' | undefined
  /** Looked up only for keys that concern something, since it is the costly part. */
  place?: Place | undefined
}

/** All that can happen to the keyboard. Live keys, other devices and replay all speak this. */
export type Input =
  /** The key is now held. It comes before the page's listeners run, and `press` after them. */
  | { readonly type: 'down'; readonly keydown: Keydown }
  | { readonly type: 'press'; readonly keydown: Keydown }
  | {
      readonly type: 'up'
      readonly id: string
      readonly reason: ReleaseReason
      readonly event?: KeyboardEvent | undefined
    }
  /** The page lost the keyboard. */
  | { readonly type: 'blur' }
  /** Data that is no key, such as a stick's position. It is recorded and replayed in order. */
  | { readonly type: 'signal'; readonly channel: string; readonly data: unknown }
