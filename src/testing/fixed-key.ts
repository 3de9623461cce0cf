/** A key that is the same on every layout. */
export interface FixedKey {
  readonly key: string
  readonly keyCode: number
  readonly location: number
}

const KEY_CODES: Readonly<Record<string, number>> = {
  Backspace: 8,
  Tab: 9,
  Clear: 12,
  Enter: 13,
  Shift: 16,
  Control: 17,
  Alt: 18,
  Pause: 19,
  CapsLock: 20,
  Escape: 27,
  Space: 32,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  PrintScreen: 44,
  Insert: 45,
  Delete: 46,
  Meta: 91,
  ContextMenu: 93,
  NumLock: 144,
  ScrollLock: 145,
}

const NUMPAD: Readonly<Record<string, readonly [key: string, keyCode: number]>> = {
  Enter: ['Enter', 13],
  Multiply: ['*', 106],
  Add: ['+', 107],
  Subtract: ['-', 109],
  Decimal: ['.', 110],
  Divide: ['/', 111],
  Equal: ['=', 187],
  Comma: [',', 194],
  ParenLeft: ['(', 0],
  ParenRight: [')', 0],
}

/** The modifier that sits at a position such as `ShiftLeft`. */
export const modifierAt = (code: string): string | undefined =>
  /^(Shift|Control|Alt|Meta)(?:Left|Right)$/.exec(code)?.[1]

/** Describes a key outside the writing rows. The numpad types digits, as with NumLock on. */
export function fixedKey(code: string): FixedKey {
  const modifier = modifierAt(code)
  if (modifier)
    return { key: modifier, keyCode: KEY_CODES[modifier]!, location: code.endsWith('Left') ? 1 : 2 }
  if (code.startsWith('Numpad')) {
    const name = code.slice('Numpad'.length)
    const [key, keyCode] = NUMPAD[name] ?? [name, 96 + Number(name)]
    return { key, keyCode, location: 3 }
  }
  const keyCode = /^F\d+$/.test(code) ? 111 + Number(code.slice(1)) : (KEY_CODES[code] ?? 0)
  // These positions are empty on most layouts, and their codes are no key names.
  const key = /^(Intl|Lang)/.test(code) ? 'Unidentified' : code === 'Space' ? ' ' : code
  return { key, keyCode, location: 0 }
}

// The punctuation keys of the US layout: their code, `keyCode` and characters.
const PUNCTUATION: readonly (readonly [code: string, keyCode: number, characters: string])[] = [
  ['Semicolon', 186, ';:'],
  ['Equal', 187, '=+'],
  ['Comma', 188, ',<'],
  ['Minus', 189, '-_'],
  ['Period', 190, '.>'],
  ['Slash', 191, '/?'],
  ['Backquote', 192, '`~'],
  ['BracketLeft', 219, '[{'],
  ['Backslash', 220, '\\|'],
  ['BracketRight', 221, ']}'],
  ['Quote', 222, '\'"'],
  ['IntlBackslash', 226, ''],
]

/** The `keyCode` of the US key for a letter, a digit or a character of a punctuation key. */
export function usKeyCode(character: string | undefined): number | undefined {
  if (character?.length !== 1) return undefined
  if (/[a-z\d]/i.test(character)) return character.toUpperCase().charCodeAt(0)
  return PUNCTUATION.find(([, , characters]) => characters.includes(character))?.[1]
}

/** The `keyCode` of the writing key at a position on the US layout. */
export const positionKeyCode = (code: string): number =>
  usKeyCode(/^(?:Key|Digit)(.)/.exec(code)?.[1]) ??
  PUNCTUATION.find(([other]) => other === code)?.[1] ??
  0
