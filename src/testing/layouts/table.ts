/** The keyboard layouts that `createKeyboard` knows. */
export type LayoutName = 'us' | 'dvorak' | 'fr' | 'de' | 'ru'

/**
 * What the writing keys type on one level, row by row as in `WRITING_ROWS`. A space is a key that
 * types nothing, and an accent on a dotted circle (`◌̂`) is a dead key.
 */
export type Level = readonly [digits: string, top: string, home: string, bottom: string]

/** A layout as it is written down. */
export interface LayoutTable {
  /** Plain, with Shift, with AltGr or Option, and with both. */
  readonly levels: readonly Level[]
  /** The `keyCode` of each key for which it cannot be told from the character or the position. */
  readonly keyCodes?: Readonly<Record<string, number>>
}

/** The codes of the writing keys. `Key` and `Digit` are left off. */
export const WRITING_ROWS: Level = [
  'Backquote 1 2 3 4 5 6 7 8 9 0 Minus Equal',
  'Q W E R T Y U I O P BracketLeft BracketRight Backslash',
  'A S D F G H J K L Semicolon Quote',
  'IntlBackslash Z X C V B N M Comma Period Slash',
]
