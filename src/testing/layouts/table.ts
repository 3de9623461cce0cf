/** The layouts that `createKeyboard` and `auditLayouts` know, mostly by their XKB names. */
export const LAYOUT_NAMES = [
  'us',
  'dvorak',
  'fr',
  'de',
  'ru',
  'us-intl',
  'gb',
  'ch',
  'es',
  'it',
  'pt',
  'br',
  'se',
  'cz',
  'hu',
  'pl',
  'tr',
  'gr',
  'ua',
  'ara',
  'il',
  'jp',
] as const

/**
 * A keyboard layout: US, Dvorak, French, German, Russian, US International, British, Swiss German,
 * Spanish, Italian, Portuguese, Brazilian, Swedish and Finnish, Czech, Hungarian, Polish
 * (programmers'), Turkish Q, Greek, Ukrainian, Arabic, Hebrew, or Japanese (not on a Mac).
 */
export type LayoutName = (typeof LAYOUT_NAMES)[number]

/**
 * What the writing keys type on one level, row by row as in `WRITING_CODES`. A space is a key that
 * types nothing, `◌^` is a dead key, and `❲…❳` holds a space or several characters.
 */
export type Level = readonly [digits: string, top: string, home: string, bottom: string]

/** A level by the modifiers that select it. `alt` is AltGr, or a Mac's Option. */
export type LevelName =
  | 'plain'
  | 'shift'
  | 'alt'
  | 'shiftAlt'
  | 'control'
  | 'shiftControl'
  | 'command'
  | 'shiftCommand'
  | 'altCommand'
  | 'shiftAltCommand'

/**
 * A layout as it is written down. A Mac's Command levels are left out where they are the usual
 * ones: `shiftCommand` is as `command`, and the others as without Command.
 */
export interface LayoutTable extends Partial<Readonly<Record<LevelName, Level>>> {
  /** The `keyCode` of each key for which it cannot be told from the character or the position. */
  readonly keyCodes?: Readonly<Record<string, number>>
}

export type LayoutTables = Partial<Readonly<Record<LayoutName, LayoutTable>>>

/** The codes of the writing keys, row by row. */
export const WRITING_CODES: readonly (readonly string[])[] = [
  'Backquote 1 2 3 4 5 6 7 8 9 0 Minus Equal IntlYen',
  'Q W E R T Y U I O P BracketLeft BracketRight Backslash',
  'A S D F G H J K L Semicolon Quote',
  'IntlBackslash Z X C V B N M Comma Period Slash IntlRo',
].map((row) =>
  row
    .replace(/\b\d\b/g, 'Digit$&')
    .replace(/\b[A-Z]\b/g, 'Key$&')
    .split(' '),
)
