import type {
  CHARACTER_NAMES,
  CODES,
  KEY_NAMES,
  MODIFIER_NAMES,
  NUMPAD_NAMES,
  OTHER_KEY_NAMES,
  RARE_KEY_NAMES,
} from './names'

// The tables of names.ts, read by the compiler, so that a new name needs no second entry.

type Split<S, By extends string, Found = never> = S extends `${infer Head}${By}${infer Tail}`
  ? Split<Tail, By, Found | Head>
  : Found | S

type Characters<S, Found = never> = S extends `${infer Head}${infer Tail}`
  ? Characters<Tail, Found | Head>
  : Found

type Canonical<Row> = Row extends `${infer Name}/${string}` ? Name : Row
type Names<Table> = Canonical<Split<Table, ' '>>
type Spellings<Table> = Lowercase<Split<Split<Table, ' '>, '/'> & string>
type Ungrouped<Row> = Row extends `${infer Start}:${infer Ends}`
  ? `${Start}${Split<Ends, ','>}`
  : Row
type Unbracketed<Name> = Name extends `[${infer Code}]` ? Code : Name

export type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>
export type Digit = Characters<'0123456789'>
export type Punctuation = Characters<'!"#$%&\'()*,-./:;<=>?@[\\]^_`{|}~'>
export type FunctionKey = `F${Exclude<Digit, '0'> | `1${Digit}` | `2${0 | 1 | 2 | 3 | 4}`}`
export type CommonName = Names<typeof KEY_NAMES>
export type RareName = Names<typeof RARE_KEY_NAMES>
export type OtherName = Ungrouped<Split<typeof OTHER_KEY_NAMES, ' '>>

type BarePosition = `[Key${Uppercase<Letter>}]` | `[${'Digit' | 'Numpad'}${Digit}]`
export type Position = BarePosition | Names<typeof NUMPAD_NAMES> | `[${Names<typeof CODES>}]`

/** Every spelling of a modifier, folded. */
export type ModifierSpelling = Spellings<typeof MODIFIER_NAMES>

/** Every spelling of a key with a name, folded. */
export type KeySpelling =
  | Spellings<typeof KEY_NAMES | typeof RARE_KEY_NAMES | typeof CHARACTER_NAMES>
  | Unbracketed<Spellings<typeof NUMPAD_NAMES> | Lowercase<BarePosition>>
  | Lowercase<FunctionKey | OtherName | Position | `[${CommonName | RareName | FunctionKey}]`>
  | `num${Digit}`
