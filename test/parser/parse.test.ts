import { keyNames, normalizeShortcut, parseShortcut, ShortcutError } from 'keychart'
import { describe, expect, test } from 'vitest'
import { READ } from './read'

function errorOf(text) {
  try {
    parseShortcut(text)
  } catch (error) {
    expect(error).toBeInstanceOf(ShortcutError)
    return error
  }
  throw new Error(`"${text}" was read`)
}

test.each(Object.entries(READ))('the spellings of %s', (canonical, spellings) => {
  for (const text of [canonical, ...spellings])
    expect(normalizeShortcut(text), text).toBe(canonical)
})

test('a shortcut is read into steps', () => {
  expect(parseShortcut('shift+mod+B+a [KeyW] alt')).toEqual([
    { modifiers: ['Mod', 'Shift'], keys: ['b', 'a'] },
    { modifiers: [], keys: ['[KeyW]'] },
    { modifiers: ['Alt'], keys: [] },
  ])
})

describe('errors', () => {
  const joined = (fix) => `a modifier is joined to its key with "+": "${fix}"`
  const comma = (a, b) =>
    `a comma is ambiguous. Write "${a} ${b}" for a sequence, or ["${a}", "${b}"] for alternatives`

  test.each([
    ['', 0, 'no key (the space bar is "Space")'],
    ['   ', 0, 'no key (the space bar is "Space")'],
    ['Ctrl+', 4, 'no key after "+"'],
    ['a+ ', 1, 'no key after "+"'],
    ['Ctrl-', 4, 'expected "+" or a space before "-"'],
    ['a-b', 1, 'expected "+" or a space before "-"'],
    ['a/b c', 1, 'expected "+" or a space before "/"'],
    ['a,', 1, 'expected "+" or a space before ","'],
    ['a;b,c', 1, 'expected "+" or a space before ";"'],
    ['Ctrl+Strg+a', 5, '"Strg" is there twice'],
    ['a+b+A', 4, '"A" is there twice'],
    ['a+Any', 2, 'Any cannot be in a chord'],
    ['Any+a', 4, 'Any cannot be in a chord'],
    ['AltGr+e', 0, 'AltGr is typing: write the character that it types'],
    ['e+AltGr', 2, 'AltGr is typing: write the character that it types'],
    ['–+Ctrl', 2, 'write the modifiers first'],
    ['Ctrl C', 5, joined('Control+c')],
    ['CTRL SHIFT S', 11, joined('Control+Shift+s')],
    ['⌘ Alt+K', 2, joined('Alt+Meta+k')],
    ['Ctrl+K, Ctrl+C', 6, comma('Ctrl+K', 'Ctrl+C')],
    ['a,b', 1, comma('a', 'b')],
    ['g then ', 2, 'unknown key "then"'],
    ['[KeyW', 1, 'expected "+" or a space before "K"'],
    ['x'.repeat(41), 0, `unknown key "${'x'.repeat(40)}"`],
    ['a '.repeat(500) + 'a', 1000, 'longer than 1000 characters'],
    [null, 0, 'expected a string'],
    [['a'], 0, 'expected a string'],
  ])('%j is refused at %i', (text, position, reason) => {
    expect(errorOf(text)).toMatchObject({ text: String(text), position, reason })
  })

  test.each([
    ['Ctlr', 'Control'],
    ['Shfit', 'Shift'],
    ['Comand', 'Meta'],
    ['Entr', 'Enter'],
    ['Escpae', 'Escape'],
    ['Backspacee', 'Backspace'],
    ['Tba', 'Tab'],
    ['rrowUp', 'ArrowUp'],
    ['xArrowUp', 'ArrowUp'],
    ['PageDwn', 'PageDown'],
    ['ShiftLeft', '[ShiftLeft]'],
    ['IntlBackslash', '[IntlBackslash]'],
    ['[Semicolom]', '[Semicolon]'],
    ['Slsh', '/'],
    ['Backspacexyz', 'Backspace'],
    ['Backspacewxyz', undefined],
    // Three swaps are three edits, and a fourth is too many.
    ['aBkcpsace', 'Backspace'],
    ['Bcaksapec', 'Backspace'],
    ['aBkcpscae', undefined],
    ['Entg', 'Delete'],
    ['Hme', 'Home'],
    ['Upp', 'ArrowUp'],
    ['NoSuchKey', undefined],
  ])('%s suggests %s', (word, suggestion) => {
    expect(errorOf(`Alt+${word}`)).toMatchObject({
      position: 4,
      reason: `unknown key "${word}"`,
      suggestion,
    })
  })

  test.each([
    'F0',
    'F25',
    'Digit10',
    'Numpad10',
    'Gamepad',
    'MyGamepadA',
    'GamepadÄ',
    'GamepadAÄ',
    '[Control]',
    '[Plus]',
    '[Any]',
    '[AltGraph]',
    '[MouseLeft]',
    '[WheelUp]',
    'constructor',
    '__proto__',
    'Page',
    '$mod+([0-9])',
    'Win/Ctrl+K',
  ])('%s is no shortcut', (text) => expect(errorOf(text).text).toBe(text))

  test('the message gives the text, the position, the cause and the fix', () => {
    expect(String(errorOf('g Ctlr+S'))).toBe(
      'ShortcutError: Invalid shortcut "g Ctlr+S" at position 2: unknown key "Ctlr". Did you mean "Control"?',
    )
  })

  test('the message shortens a text of over 80 characters', () => {
    const text = `${'a '.repeat(39)}a+`
    expect(errorOf(text).message).toBe(
      `Invalid shortcut "${text}" at position 79: no key after "+".`,
    )
    expect(errorOf(`${text} `).message).toContain(`"${text}…" at`)
  })

  test('the longest text is read', () => {
    expect(parseShortcut('a '.repeat(500))).toHaveLength(500)
  })
})

describe('keyNames', () => {
  test('lists modifiers, named keys and positions once each, and no characters', () => {
    const names = keyNames()
    expect(names).toEqual(
      expect.arrayContaining(['Mod', 'Plus', 'F1', 'F24', 'Any', '[KeyA]', '[Lang2]']),
    )
    expect(new Set(names).size).toBe(names.length)
    expect(names.filter((name) => !/^(?:[A-Z]\w+|\[[A-Z]\w+])$/.test(name))).toEqual([])
    expect(names.filter((name) => name.startsWith('[Key'))).toHaveLength(26)
  })

  test('each is canonical, in any letter case', () => {
    for (const name of keyNames()) expect(normalizeShortcut(name.toUpperCase())).toBe(name)
  })
})

test('two letters that are no name may have been meant as a sequence', () => {
  expect(() => normalizeShortcut('gi')).toThrow('unknown key "gi" (a sequence is "g i")')
})
