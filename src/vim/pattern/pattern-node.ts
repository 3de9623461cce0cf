/** A place that a pattern can require without matching a character. */
export type Anchor =
  | 'line-start'
  | 'line-end'
  | 'word-start'
  | 'word-end'
  | 'text-start'
  | 'text-end'
  /** `\%V` */
  | 'selection'

/** One character out of a set. */
export interface CharacterNode {
  readonly type: 'character'
  /** The set as JavaScript writes it. A line break is in it only with `newline`. */
  readonly source: string
  readonly newline?: boolean
  /** `ignorecase` does not apply to it, as it does not to `\u`. */
  readonly exactCase?: boolean
}

/** A part of a parsed pattern. */
export type PatternNode =
  | CharacterNode
  | { readonly type: 'sequence' | 'alternatives'; readonly nodes: readonly PatternNode[] }
  | { readonly type: 'group'; readonly index: number; readonly node: PatternNode }
  | { readonly type: 'backreference'; readonly index: number }
  | { readonly type: 'anchor'; readonly anchor: Anchor }
  /** `\zs` and `\ze` */
  | { readonly type: 'match-start' | 'match-end' }
  | {
      readonly type: 'repeat'
      readonly node: PatternNode
      readonly min: number
      readonly max: number
      readonly lazy: boolean
    }
  | {
      readonly type: 'ahead' | 'behind' | 'atomic'
      readonly node: PatternNode
      readonly negated: boolean
    }

/** The characters of a keyword, for `\k`, `\<` and `*`. */
export const KEYWORD = String.raw`[\p{L}\p{N}\p{M}_]`

/** The sets that a backslash and a letter stand for. The capital letter is the opposite set. */
export const CLASSES: Readonly<Record<string, string>> = {
  s: ' \\t',
  d: '0-9',
  w: '0-9A-Za-z_',
  h: 'A-Za-z_',
  a: 'A-Za-z',
  l: 'a-z',
  u: 'A-Z',
  x: '0-9A-Fa-f',
  o: '0-7',
}

/** For these, the capital letter is the same set without digits. */
export const NAME_CLASSES: Readonly<Record<string, string>> = {
  i: KEYWORD,
  k: KEYWORD,
  f: String.raw`[\p{L}\p{N}_/.+,#$%~=\-]`,
  p: String.raw`\P{Cc}`,
}

/** The `[:alpha:]` of `[[:alpha:]]`. */
export const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\p{Cc}',
  digit: '0-9',
  graph: '!-~',
  lower: '\\p{Ll}',
  print: '\\P{Cc}',
  punct: '!-\\/:-@\\[-`{-~',
  space: ' \\t\\r\\v\\f',
  upper: '\\p{Lu}',
  xdigit: '0-9A-Fa-f',
  keyword: KEYWORD.slice(1, -1),
}
