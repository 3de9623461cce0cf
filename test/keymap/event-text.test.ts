import { detectPlatform, matchesShortcut, ShortcutError, shortcutFromEvent } from 'keychart'
import { afterEach, expect, test, vi } from 'vitest'
import { fieldsOf } from '../support/stage'

afterEach(() => vi.unstubAllGlobals())

test.each([
  [
    'linux',
    '+s KeyS 83 ctrl',
    ['Mod+s', 'Control+[KeyS]', 'Any', ['x', 'ctrl-s'], { key: 's', mod: true }],
    ['s', 'Meta+s', 'Control', 'Control+s x', 'Control+s+x', 'Alt+Any', []],
  ],
  ['mac', '+s KeyS 83 meta', ['Mod+s'], ['Control+s']],
  ['mac', '+π KeyP 80 alt', ['Alt+p'], ['p']],
  ['linux', '+? Slash 191 shift', ['?', 'Shift+?', 'Shift+/'], ['/']],
  ['linux', '+ы KeyS 83 ctrl', ['Control+s'], ['s']],
  ['windows', '+@ KeyQ 81 ctrl alt AltGraph', ['@'], ['Control+Alt+q', 'Control+Alt+@']],
  ['linux', '+Shift ShiftLeft 16 shift ctrl', ['Control+Shift'], ['Shift', 'Any']],
  ['linux', '+j KeyJ 74 repeat', ['j'], []],
  ['linux', '-j KeyJ 74', ['j'], []],
  ['linux', '+Enter Enter 229', [], ['Enter', 'Any']],
  ['linux', '+', [], ['Any']],
])('on %s, %j matches %j and not %j', (platform, line, wanted, others) => {
  const matching = [...wanted, ...others].filter((keys) =>
    matchesShortcut(fieldsOf(line), keys, { platform }),
  )
  expect(matching).toEqual(wanted)
})

test('matchesShortcut refuses bad keys', () => {
  expect(() => matchesShortcut({ key: 'a' }, 'Ctlr+a')).toThrow(ShortcutError)
})

test.each([
  ['+S KeyS 83 ctrl shift', {}, 'Mod+Shift+s'],
  ['+s KeyS 83 ctrl', { mod: false }, 'Control+s'],
  ['+s KeyS 83 ctrl', { platform: 'mac' }, 'Control+s'],
  ['+z KeyW 90 ctrl', { by: 'position' }, 'Mod+[KeyW]'],
  ['+? Slash 191 shift', {}, '?'],
  ['++ Equal 187 ctrl shift', {}, 'Mod+Plus'],
  ['+Space Space 32', {}, 'Space'],
  ['+ы KeyS 83 ctrl', {}, 'Mod+s'],
  ['+π KeyP 80 alt', { platform: 'mac' }, 'Alt+p'],
  ['+@ KeyQ 81 ctrl alt AltGraph', { platform: 'windows' }, '@'],
  ['+Control ControlLeft 17 ctrl', {}, 'Control'],
  ['+Dead Equal 187', {}, null],
  ['+Process KeyA 229', {}, null],
  ['+', {}, null],
])('%j with %j is written %j, which it matches', (line, options, wanted) => {
  expect(shortcutFromEvent(fieldsOf(line), options)).toBe(wanted)
  if (wanted) expect(matchesShortcut(fieldsOf(line), wanted, options)).toBe(true)
})

test.each([
  ['MacIntel', 'mac'],
  ['iPhone', 'mac'],
  ['Win32', 'windows'],
  ['Linux x86_64', 'linux'],
])('%s is %s in a browser, while a server is always linux', (platform, wanted) => {
  vi.stubGlobal('navigator', { platform })
  expect(detectPlatform()).toBe('linux')
  vi.stubGlobal('document', {})
  expect(detectPlatform()).toBe(wanted)
})
