import { ShortcutError, validateShortcut } from 'keychart'
import { expect, test } from 'vitest'

const codes = (keys, platform) =>
  validateShortcut(keys, { platform })
    .warnings.map(({ code }) => code)
    .join()
const messages = (keys, platform) =>
  validateShortcut(keys, { platform }).warnings.map(({ message }) => message)

test('a good shortcut has nothing against it', () => {
  expect(validateShortcut('Mod+S')).toEqual({ valid: true, errors: [], warnings: [] })
})

test('each alternative is checked on its own, and a warning is given once', () => {
  const { valid, errors, warnings } = validateShortcut(['Ctlr+S', 'j', { key: 'k' }, 'a+'])
  expect(valid).toBe(false)
  expect(errors).toMatchObject([{ text: 'Ctlr+S', suggestion: 'Control' }, { text: 'a+' }])
  expect(warnings).toMatchObject([{ code: 'character-only' }])
})

test.each([undefined, null, 5, {}, Object.create(null), Symbol('key')].map((keys) => ({ keys })))(
  'what is no text is an error too (%#)',
  ({ keys }) => {
    const { errors } = validateShortcut(keys)
    expect(errors).toEqual([expect.any(ShortcutError)])
    expect(errors[0].reason).toContain('expected a string')
  },
)

test.each([
  // keys, Mac, Windows, Linux
  ['Mod+W', 'reserved', 'reserved', 'reserved'],
  ['Mod+Shift+[KeyT]', 'reserved', 'reserved', 'reserved'],
  ['Mod+K Mod+N', 'reserved', 'reserved', 'reserved'],
  ['Control+Tab', 'reserved', 'reserved', 'reserved'],
  ['Control+W', '', 'reserved', 'reserved'],
  ['Mod+Q', 'reserved', '', 'reserved'],
  ['Mod+Space', 'reserved', '', ''],
  ['Mod+Shift+4', 'reserved', '', ''],
  ['Control+Up', 'reserved', '', ''],
  ['Alt+F4', '', 'reserved', 'reserved'],
  ['Control+Shift+Escape', '', 'reserved', ''],
  ['Meta+L', '', 'reserved', 'reserved'],
  ['Control+Alt+T', '', 'altgr', 'reserved'],
  ['g Mod+Alt+Shift+[Digit2]', '', 'altgr', ''],
  ['Mod+Alt+Enter+e', '', 'altgr', ''],
  ['Mod+Alt+Enter', '', '', ''],
  ['Control+Alt+Meta+E', '', 'reserved', 'reserved'],
])('%s', (keys, ...expected) => {
  expect(['mac', 'windows', 'linux'].map((platform) => codes(keys, platform))).toEqual(expected)
})

test.each(['j', 'Shift+?', 'g i', 'a+b', 'Space', 'Plus', '[KeyW]', '[Numpad1]', '[IntlRo]', 'ж'])(
  '%s is made of characters alone',
  (keys) => expect(codes(keys, 'windows')).toBe('character-only'),
)

test.each([
  'Escape',
  'Shift',
  'Alt+j',
  'g Enter',
  'a+Tab',
  '[NumpadEnter]',
  '[ControlLeft]+a',
  'GamepadPlus',
])('%s is not', (keys) => expect(codes(keys, 'windows')).toBe(''))

test('a warning says who is affected', () => {
  expect(messages(['g Mod+W', 'Mod+Tab'], 'mac')).toEqual([
    'The browser keeps Meta+w for itself, so the page may never get it.',
    'The system keeps Meta+Tab for itself, so the page may never get it.',
  ])
  expect(messages(['Meta+e', 'Mod+Alt+e', 'e'], 'windows')).toEqual([
    expect.stringContaining('The system keeps Meta+e'),
    expect.stringContaining('AltGr'),
    expect.stringContaining('speech input'),
  ])
})
