import { formatShortcut, ShortcutError } from 'keychart'
import { afterEach, describe, expect, test, vi } from 'vitest'

const mac = { platform: 'mac' } as const
const windows = { platform: 'windows' } as const
const linux = { platform: 'linux' } as const
const azerty = new Map(
  Object.entries({
    KeyW: 'z',
    Semicolon: 'm',
    IntlBackslash: '<',
    Equal: '+',
    KeyA: 'Dead',
    KeyB: ' ',
    Numpad1: '1',
    Enter: 'x',
  }),
)

afterEach(() => vi.unstubAllGlobals())

test.each([
  // keys, Apple's symbols, Apple's words, Windows, spoken on Windows, aria on Windows
  ['Mod+Shift+P', '⇧⌘P', 'Shift+Command+P', 'Ctrl+Shift+P', 'Control Shift P', 'Control+Shift+P'],
  [
    'Meta+Shift+Alt+Ctrl+x',
    '⌃⌥⇧⌘X',
    'Control+Option+Shift+Command+X',
    'Win+Ctrl+Alt+Shift+X',
    'Windows Control Alt Shift X',
    'Control+Alt+Shift+Meta+X',
  ],
  ['Mod+Control+a', '⌃⌘A', 'Control+Command+A', 'Ctrl+A', 'Control A', 'Control+A'],
  ['Mod+K Mod+S', '⌘K ⌘S', 'Command+K Command+S', 'Ctrl+K Ctrl+S', 'Control K then Control S', ''],
  ['Mod+a+b', '⌘A+B', 'Command+A+B', 'Ctrl+A+B', 'Control A B', ''],
  ['Shift Shift', '⇧ ⇧', 'Shift Shift', 'Shift Shift', 'Shift then Shift', ''],
  ['Alt', '⌥', 'Option', 'Alt', 'Alt', ''],
  ['Mod++', '⌘+', 'Command+Plus', 'Ctrl+Plus', 'Control Plus', 'Control+Plus'],
  ['Mod+Plus a', '⌘Plus A', 'Command+Plus A', 'Ctrl+Plus A', 'Control Plus then A', ''],
  ['Plus', 'Plus', 'Plus', 'Plus', 'Plus', 'Plus'],
  ['Mod+Space', '⌘Space', 'Command+Space', 'Ctrl+Space', 'Control Space', 'Control+Space'],
  ['Enter', '↩', 'Return', 'Enter', 'Enter', 'Enter'],
  ['Escape', '⎋', 'Esc', 'Esc', 'Escape', 'Escape'],
  ['Delete', '⌦', 'Forward Delete', 'Delete', 'Delete', 'Delete'],
  ['PageDown', '⇟', 'Page Down', 'Page Down', 'Page Down', 'PageDown'],
  ['Shift+F10', '⇧F10', 'Shift+F10', 'Shift+F10', 'Shift F10', 'Shift+F10'],
  ['?', '?', '?', '?', 'Question Mark', '?'],
  ['ß', 'ß', 'ß', 'ß', 'ß', 'ß'],
  ['é', 'É', 'É', 'É', 'É', 'É'],
  ['[KeyW]', 'W', 'W', 'W', 'W', 'W'],
  ['[Digit1]', '1', '1', '1', '1', '1'],
  ['[BracketLeft]', '[', '[', '[', 'Left Bracket', '['],
  ['[ArrowLeft]', '←', 'Left', 'Left', 'Left Arrow', 'ArrowLeft'],
  ['[Numpad1]', 'Numpad 1', 'Numpad 1', 'Numpad 1', 'Numpad 1', '1'],
  ['[ControlRight]', 'Right Control', 'Right Control', 'Right Ctrl', 'Right Control', ''],
  ['[IntlRo]', 'Intl Ro', 'Intl Ro', 'Intl Ro', 'Intl Ro', ''],
  ['Alt+MouseLeft', '⌥Mouse Left', 'Option+Mouse Left', 'Alt+Mouse Left', 'Alt Mouse Left', ''],
  ['Any', 'Any', 'Any', 'Any', 'Any key', ''],
  [
    ['Mod+s', 'Control+s', 'g s', 'F2'],
    '⌘S or ⌃S or G S or F2',
    'Command+S or Control+S or G S or F2',
    'Ctrl+S or G S or F2',
    'Control S or G then S or F2',
    'Control+S F2',
  ],
  [{ key: 's', mod: true }, '⌘S', 'Command+S', 'Ctrl+S', 'Control S', 'Control+S'],
  [[], '', '', '', '', ''],
])('%j', (keys, ...expected) => {
  expect([
    formatShortcut(keys, mac),
    formatShortcut(keys, { ...mac, style: 'words' }),
    formatShortcut(keys, windows),
    formatShortcut(keys, { ...windows, style: 'spoken' }),
    formatShortcut(keys, { ...windows, style: 'aria' }),
  ]).toEqual(expected)
})

test('each platform has its own word for Meta', () => {
  expect(formatShortcut('Meta+Mod+e', linux)).toBe('Super+Ctrl+E')
  expect(formatShortcut('Meta+e', { ...linux, style: 'spoken' })).toBe('Super E')
  expect(formatShortcut('Alt+Mod+e', { ...mac, style: 'spoken' })).toBe('Option Command E')
  expect(formatShortcut('Mod+e', { ...mac, style: 'aria' })).toBe('Meta+E')
})

test('named keys have their symbols and words', () => {
  const keys = 'Tab Backspace Home End PageUp Up Down Right CapsLock Clear Eject'
  expect(formatShortcut(keys, mac)).toBe('⇥ ⌫ ↖ ↘ ⇞ ↑ ↓ → ⇪ ⌧ ⏏')
  expect(formatShortcut('Up Down Right Apps AltGr VolumeUp VolumeDown VolumeMute', linux)).toBe(
    'Up Down Right Menu AltGr Volume Up Volume Down Mute',
  )
  expect(formatShortcut('Up+Down+Right', { style: 'spoken' })).toBe(
    'Up Arrow Down Arrow Right Arrow',
  )
})

test('every ASCII symbol is spoken as words of its own', () => {
  const said = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'].map((key) =>
    formatShortcut(key, { style: 'spoken' }),
  )
  expect(said.filter((words) => !/^[A-Z][a-z]+(?: [A-Z][a-z]+)?$/.test(words))).toEqual([])
  expect(new Set(said).size).toBe(32)
})

test('aria names a numpad key by what it types, and has no other devices', () => {
  const numpad = ['Add', 'Subtract', 'Multiply', 'Divide', 'Decimal', 'Equal', 'Comma', 'Enter']
  const keys = [...numpad.map((name) => `Numpad${name}`), 'WheelUp', 'GamepadA']
  expect(formatShortcut(keys, { style: 'aria' })).toBe('Plus - * / . = , Enter')
})

test('tokens are one per key, by step and by alternative', () => {
  expect(formatShortcut(['Mod++ [KeyW]', '/'], { ...mac, tokens: true, layout: azerty })).toEqual([
    [
      [
        { key: 'Meta', label: '⌘', spoken: 'Command' },
        { key: 'Plus', label: '+', spoken: 'Plus' },
      ],
      [{ key: '[KeyW]', label: 'Z', spoken: 'Z' }],
    ],
    [[{ key: '/', label: '/', spoken: 'Slash' }]],
  ])
})

describe('names', () => {
  const names = {
    Control: 'Strg',
    Delete: 'Entf',
    Space: 'Leertaste',
    ',': 'Komma',
    '[Space]': 'Leer',
    then: 'dann',
    or: 'oder',
  }

  test('replace words, and name punctuation only in speech', () => {
    const keys = ['Mod+Delete', 'g ,', '[Space]']
    expect(formatShortcut(keys, { ...windows, names })).toBe('Strg+Entf oder G , oder Leer')
    expect(formatShortcut(keys, { ...windows, names, style: 'spoken' })).toBe(
      'Strg Entf oder G dann Komma oder Leer',
    )
  })

  test("leave Apple's symbols and aria alone", () => {
    expect(formatShortcut('Control+Space', { ...mac, names })).toBe('⌃Leertaste')
    expect(formatShortcut('Control+[Space]', { names, style: 'aria' })).toBe('Control+Space')
  })
})

describe('positions', () => {
  test('show what the layout types there, if that is a character of a writing key', () => {
    const keys = '[KeyW] [Semicolon] [IntlBackslash] [Equal] [KeyA] [KeyB] [Numpad1] [Enter] w'
    expect(formatShortcut(keys, { ...linux, layout: azerty })).toBe(
      'Z M < Plus A B Numpad 1 Enter W',
    )
    expect(formatShortcut('[KeyW]', { layout: azerty, style: 'aria' })).toBe('Z')
  })

  test("follow the browser's layout once it has answered, and when it changes", async () => {
    const getLayoutMap = vi
      .fn()
      .mockResolvedValueOnce(azerty)
      .mockResolvedValue(new Map([['KeyW', ',']]))
    vi.stubGlobal('navigator', { keyboard: { getLayoutMap } })
    expect([formatShortcut('[KeyW]'), formatShortcut('[KeyW]')]).toEqual(['W', 'W'])
    expect(getLayoutMap).toHaveBeenCalledOnce()
    await Promise.resolve()
    expect(formatShortcut('[KeyW]')).toBe('Z')
    await Promise.resolve()
    expect(formatShortcut('[KeyW]')).toBe(',')
    expect(formatShortcut('[KeyW]', { layout: azerty })).toBe('Z')
  })

  test('stay with the US layout where the browser refuses', async () => {
    vi.stubGlobal('navigator', {
      keyboard: { getLayoutMap: () => Promise.reject(new Error('no')) },
    })
    formatShortcut('[KeyW]')
    await Promise.resolve()
    expect(formatShortcut('[KeyW]')).toBe('W')
  })
})

test("the platform is the page's by default", () => {
  expect(formatShortcut('Mod+S')).toBe('Ctrl+S')
  vi.stubGlobal('document', {})
  vi.stubGlobal('navigator', { platform: 'MacIntel' })
  expect(formatShortcut('Mod+S')).toBe('⌘S')
})

test('bad input is named', () => {
  expect(() => formatShortcut('Ctlr+S')).toThrow(ShortcutError)
  expect(() => formatShortcut('a', { platform: 'darwin' })).toThrow(
    'Unknown platform "darwin". Use one of: mac, windows, linux.',
  )
  expect(() => formatShortcut('a', { style: 'short' })).toThrow('Unknown style "short"')
})
