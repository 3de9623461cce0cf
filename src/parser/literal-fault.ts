import type { Digit, KeySpelling, Letter, ModifierSpelling, Punctuation } from './known-name'

// The compiler checks words, and leaves the finer grammar to the parser. Where it cannot tell, as
// with accents, it accepts: it must never refuse what the parser reads.

/** What is wrong with a shortcut literal, as a sentence, or `never`. */
export type LiteralFault<S extends string> =
  // Only a literal makes a required property; `string` and `Alt+${number}` make index signatures.
  Record<never, never> extends Record<S, 0> ? never : GrammarFault<S> | NameFault<S>

type GrammarFault<S extends string> = S extends '' | ' '
  ? "No key: the space bar is 'Space'"
  : Lowercase<S> extends Unfinished
    ? `No key after '${S}'`
    : S extends `${infer First} ${infer Rest}`
      ? Lowercase<First> extends ModifierSpelling
        ? Lowercase<Rest> extends AnyKey
          ? `A modifier is joined to its key with a plus: '${First}+${Rest}'`
          : never
        : never
      : never

type NameFault<S extends string, Found = never> = S extends `${infer Part}+${infer Rest}`
  ? NameFault<Rest, Found | PartFault<Part>>
  : Found | PartFault<S>

type PartFault<Part extends string> =
  Lowercase<Part> extends Known
    ? never
    : IsPlain<Lowercase<Part>> extends true
      ? never
      : WordFault<Words<Replace<Replace<Replace<Part, '-', ' '>, '.', ' '>, "'", ' '>>>

// Most text is known words between spaces or hyphens, which takes far less work to tell.
type IsPlain<S> = S extends Known
  ? true
  : S extends `${Glyph}${infer Rest}`
    ? IsPlain<Rest>
    : S extends `${infer Word} ${infer Rest}`
      ? Word extends Known
        ? IsPlain<Rest>
        : false
      : S extends `${infer Word}-${infer Rest}`
        ? Word extends Known
          ? IsPlain<Rest>
          : false
        : false

// A name may run over three words, as in "Pfeil nach oben".
type WordFault<List> = List extends [infer A extends string, ...infer AfterA]
  ? AfterA extends [infer B extends string, ...infer AfterB]
    ? AfterB extends [infer C extends string, ...infer AfterC]
      ? IsPhrase<`${A}${B}${C}`> extends true
        ? WordFault<AfterC>
        : PairFault<A, B, AfterA, AfterB, IsAccented<B> | IsAccented<C>>
      : PairFault<A, B, AfterA, AfterB, IsAccented<B>>
    : SingleFault<A>
  : never

type PairFault<A extends string, B extends string, AfterA, AfterB, Accented> =
  IsPhrase<`${A}${B}`> extends true
    ? WordFault<AfterB>
    : true extends Accented | IsAccented<A>
      ? never
      : [SingleFault<A>] extends [never]
        ? WordFault<AfterA>
        : SingleFault<A>

type SingleFault<Word extends string> =
  Fold<Word> extends Known | 'then' | `gamepad${string}` | EitherModifier
    ? never
    : IsAscii<Fold<Word>> extends false
      ? never
      : Word extends `${string},${string}`
        ? 'A comma is ambiguous: put a space between steps, and alternatives in an array'
        : `Unknown key '${Word}'`

type Glyph = '⌘' | '⌃' | '⌥' | '⇧' | '⎇' | '⊞' | '^'
type Ascii = Letter | Digit | Punctuation
type KeyWord = Exclude<KeySpelling, '' | '+'>
type Known = '' | Ascii | ModifierSpelling | KeySpelling
type AnyKey = Letter | Digit | KeyWord
type Unfinished = `${Exclude<ModifierSpelling, Glyph>}+`
type Half = '' | 'cmd' | 'command' | 'ctrl' | 'control' | 'strg' | 'alt' | 'opt' | 'option'
type EitherModifier = `${Half}/${Half}`

type IsPhrase<S extends string> = Fold<S> extends ModifierSpelling | KeyWord ? true : false

// One character alone is a key, as in "Ctlr-↑", and says nothing of the word before it.
type IsAccented<Word extends string> =
  Fold<Word> extends `${string}${infer Rest}`
    ? Rest extends ''
      ? false
      : IsAscii<Fold<Word>> extends true
        ? false
        : true
    : false

type IsAscii<S> = S extends `${infer Head}${infer Tail}`
  ? Head extends Ascii
    ? IsAscii<Tail>
    : false
  : true

type Fold<S extends string> = S extends `${Glyph}${infer Rest}`
  ? Fold<Rest>
  : Replace<Replace<Lowercase<S>, '_', ''>, 'taste', ''>

type Replace<
  S extends string,
  From extends string,
  To extends string,
> = S extends `${infer Head}${From}${infer Tail}` ? Replace<`${Head}${To}${Tail}`, From, To> : S

// The comma of "g, then i".
type WithoutComma<Word, Rest extends string> =
  Lowercase<Rest> extends `${string}then${string}`
    ? Word extends `${infer Bare},`
      ? Bare
      : Word
    : Word

type Words<S, List extends string[] = []> = S extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Word extends '' ? List : [...List, WithoutComma<Word, Rest>]>
  : [...List, S]
