import { graphemes } from '../graphemes'

// A key is one grapheme, or a name in angle brackets in its canonical spelling.

/** Vim's names for keys, by their W3C names. */
export const KEY_NAMES: Readonly<Record<string, string>> = {
  Escape: 'Esc',
  Enter: 'CR',
  Backspace: 'BS',
  Delete: 'Del',
  Tab: 'Tab',
  Insert: 'Insert',
  Home: 'Home',
  End: 'End',
  PageUp: 'PageUp',
  PageDown: 'PageDown',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
}

const ALIASES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  space: ' ',
  bar: '|',
  bslash: '\\',
  return: 'CR',
}

const CONTROL_CHARACTERS: Readonly<Record<string, string>> = {
  '\n': '<CR>',
  '\r': '<CR>',
  '\r\n': '<CR>',
  '\t': '<Tab>',
  '\b': '<BS>',
  '\x7f': '<Del>',
  '\x1b': '<Esc>',
}

export const isNamed = (key: string): boolean => key.length > 2 && /^<.+>$/.test(key)

/** Spells a key. `modifiers` holds any of `C`, `A`, `S` and `D`; `base` is a character or a name. */
export function spellKey(modifiers: string, base: string): string {
  const isCharacter = graphemes(base).length === 1
  if (isCharacter && !/[CAD]/.test(modifiers)) return modifiers ? base.toUpperCase() : base
  const prefix = [...'CASD'].map((letter) => (modifiers.includes(letter) ? `${letter}-` : ''))
  const name = base === ' ' ? 'Space' : isCharacter ? base.toLowerCase() : base
  const key = `<${prefix.join('')}${name}>`
  return key === '<C-[>' ? '<Esc>' : key
}

function readName(text: string): string | undefined {
  const [, prefix = '', name = ''] = /^<((?:[CASDM]-)*)(.+)>$/i.exec(text) ?? []
  const lower = name.toLowerCase()
  const base = Object.hasOwn(ALIASES, lower)
    ? ALIASES[lower]
    : (Object.entries(KEY_NAMES).find((names) =>
        names.some((n) => n.toLowerCase() === lower),
      )?.[1] ??
      (/^f\d\d?$/.test(lower) ? name.toUpperCase() : undefined) ??
      (prefix && graphemes(name).length === 1 ? name : undefined))
  return base && spellKey(prefix.toUpperCase().replaceAll('M', 'A'), base)
}

/** The keys that type a text. */
export const keysOfText = (text: string): string[] =>
  graphemes(text).map(
    (character) =>
      CONTROL_CHARACTERS[character] ??
      (character < ' '
        ? spellKey('C', String.fromCharCode(character.charCodeAt(0) + 64))
        : character),
  )

/** The character that `<C-v>` makes of a key: its text, or its control character. */
export function literalOfKey(key: string): string | undefined {
  if (key === '<CR>') return '\r'
  if (/^<C-[a-z]>$/.test(key)) return String.fromCharCode(key.charCodeAt(3) - 96)
  return (
    Object.keys(CONTROL_CHARACTERS).find((each) => CONTROL_CHARACTERS[each] === key) ??
    textOfKey(key)
  )
}

/** The text that a key types, if it types any. */
export const textOfKey = (key: string): string | undefined =>
  key === '<CR>' ? '\n' : key === '<Tab>' ? '\t' : isNamed(key) ? undefined : key

/** Reads Vim notation. As in Vim, brackets around anything but a key's name are plain text. */
export function parseKeys(notation: string, leader: readonly string[] = []): string[] {
  if (typeof notation !== 'string') {
    throw new TypeError(
      `Vim keys are a string such as "dw" or "<Esc>", not of type ${typeof notation}.`,
    )
  }
  return notation.split(/(<(?:[a-z]-)+[^\w\s]>|<[^<>\s]+>)/i).flatMap((part, index) => {
    if (index % 2 === 0) return keysOfText(part)
    if (/^<leader>$/i.test(part)) return leader
    if (/^<nop>$/i.test(part)) return []
    return readName(part) ?? keysOfText(part)
  })
}

/** Writes keys so that `parseKeys` reads them back. */
export const writeKeys = (keys: readonly string[]): string =>
  keys.map((key) => (key === '<' ? '<lt>' : key)).join('')

/** Writes keys for a status line. */
export const showKeys = (keys: readonly string[]): string =>
  keys.map((key) => (key === ' ' ? '<Space>' : key)).join('')
