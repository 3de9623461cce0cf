// How to use these types, as overloads in this order:
//   bind(keys: SuggestedKeys, handler: Handler): Binding
//   bind<M extends Record<string, Handler>>(map: CheckedMap<M>): Binding[]
//   bind<const K extends ShortcutKeys>(keys: Checked<K>, handler: Handler): Binding
// The constraint gives the completions, and the parameter's type gives the errors. The first overload
// accepts nothing new, and is needed only beside one for maps: while the handler is yet to be typed,
// an editor takes the call for a map's, and offers only what a non-generic overload lists. The
// commonest form comes last, because TypeScript 7 reports only the last overload that fails.

import type { KeyObject } from './keys'
import type {
  CommonName,
  Digit,
  FunctionKey,
  Letter,
  Position,
  Punctuation,
  RareName,
} from './known-name'
import type { LiteralFault } from './literal-fault'
import type { Modifier } from './step'

type SingleKey = Letter | Digit | Punctuation | CommonName | FunctionKey | RareName | Position

// The compiler walks the whole list at every call, so only the usual chords are offered.
type Modifiers = Modifier | 'Mod+Alt' | `${'Mod' | 'Control' | 'Alt'}+Shift`
type ChordKey =
  | Uppercase<Letter>
  | Digit
  | ','
  | '.'
  | '/'
  | '['
  | ']'
  | '-'
  | Extract<
      CommonName,
      | 'Space'
      | 'Plus'
      | 'Enter'
      | 'Escape'
      | 'Tab'
      | 'Backspace'
      | 'Delete'
      | 'Home'
      | 'End'
      | `${'Page' | 'Arrow'}${string}`
    >

// A bare `string` would swallow the literals beside it, and their completions with them.
type AnyString = string & Record<never, never>

/** The shortcuts that an editor offers. */
export type SuggestedKeys = SingleKey | Modifier | `${Modifiers}+${ChordKey}`

type ShortcutText = AnyString | SuggestedKeys

interface ShortcutObject extends KeyObject {
  readonly key: SingleKey | AnyString
}

/** A shortcut as text or as an object, or an array of alternatives. Literals complete in editors. */
export type ShortcutKeys =
  ShortcutText | ShortcutObject | readonly (ShortcutText | ShortcutObject)[]

/** What the compiler asks for in place of a misspelt literal. Its argument says what is wrong. */
interface InvalidShortcut<Reason> {
  readonly invalidShortcut: Reason
}

type Unless<Fault, Valid> = [Fault] extends [never] ? Valid : InvalidShortcut<Fault>

type CheckedText<S> = S extends string ? Unless<LiteralFault<`${S}`>, S> : never

interface CheckedObject<Key> extends Omit<KeyObject, 'key'> {
  /** A character, a key's name or a `[Code]`. */
  readonly key: Key
}

// An editor hides the element that it is completing from inference, which leaves `any` in its place.
type CheckedOne<K> = string extends K
  ? ShortcutText | ShortcutObject
  : K extends KeyObject
    ? CheckedObject<K['key'] extends ' ' ? ' ' : CheckedText<K['key']>>
    : CheckedText<K>

/**
 * The keys `K`, with a compile error at each misspelt literal. Any plain `string` passes.
 * @example
 * function useKey<const K extends ShortcutKeys>(keys: Checked<K>): void {}
 */
export type Checked<K> = K extends SuggestedKeys
  ? K
  : K extends string
    ? Unless<LiteralFault<`${K}`>, K>
    : K extends readonly unknown[]
      ? { readonly [I in keyof K]: CheckedOne<K[I]> }
      : K extends KeyObject
        ? CheckedOne<K>
        : K

/**
 * `Checked<K>` for a `K` that was inferred with no constraint, and may be no keys at all.
 *
 * `Same` is `K` under another name. In the true branch the compiler reads `K` as `K & ShortcutKeys`,
 * and compares each suggested key with every other, which takes seconds at each edit.
 */
export type CheckedIfKeys<K, Same = K> = [K] extends [ShortcutKeys] ? Checked<Same> : ShortcutKeys

type NameFault<Name> = Name extends string | number ? LiteralFault<`${Name}`> : never

/**
 * An object whose property names are shortcuts, with a compile error at each misspelt one.
 * TypeScript 7 gives a vaguer message when the call has options too.
 */
export type CheckedMap<M> = M & {
  readonly [Name in keyof M as [NameFault<Name>] extends [never] ? never : Name]: InvalidShortcut<
    NameFault<Name>
  >
}
