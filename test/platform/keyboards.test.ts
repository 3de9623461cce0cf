// Events as browsers send them on Windows and the Mac. They are derived from the systems' layout
// tables and the browsers' source, not recorded.
import { formatShortcut, shortcutFromEvent } from 'keychart'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { fieldsOf, stage } from '../support/stage'

const CODES =
  'Backquote Digit1 Digit2 Digit3 Digit4 Digit5 Digit6 Digit7 Digit8 Digit9 Digit0 Minus Equal BracketLeft BracketRight Backslash Semicolon Quote KeyM Comma Period Slash'
const mapOf = (row) => new Map(CODES.split(' ').map((code, i) => [code, row[i]]))
const MAPS = {
  none: undefined,
  us: mapOf("`1234567890-=[]\\;'m,./"),
  britishPc: mapOf("`1234567890-=[]#;'m,./"),
  german: mapOf('^1234567890ß´ü+#öäm,.-'),
  swedish: mapOf("<1234567890+´å¨'öäm,.-"),
  swiss: mapOf("<1234567890'^ü¨$öäm,.-"),
  spanish: mapOf("<1234567890'¡`+çñ´m,.-"),
  french: mapOf('<&é"\'(§è!çà)-^$`mù,;:='),
  czech: mapOf("\\+ěščřžýáíé='ú)¨ů§m,.-"),
  brazilian: mapOf("'1234567890-=´[]ç~m,.;"),
}

afterEach(() => vi.unstubAllGlobals())

/** Each row is the browser's layout map, the bindings, the events, and what must fire. */
const rows = (platform, list, target = undefined) =>
  test.each(list)(
    `${platform}, map %s: with %j, %j fires %j`,
    async (map, bound, events, fired) => {
      const getLayoutMap = async () => MAPS[map]
      vi.stubGlobal('navigator', MAPS[map] ? { keyboard: { getLayoutMap } } : {})
      const { bindAll, keymap, log } = stage({ platform })
      await getLayoutMap()
      bindAll(...bound)
      for (const line of [events].flat()) keymap.handle({ ...fieldsOf(line), target })
      expect(log.join(', ')).toBe(fired)
    },
  )

describe('Command with Shift on a Mac', () => {
  const SEVEN = '+7 Digit7 55 meta shift'
  rows('mac', [
    ['swedish', ['Mod+/', 'Mod+&'], SEVEN, 'Mod+/'],
    ['german', ['Mod+/', 'Mod+&'], SEVEN, 'Mod+/'],
    ['us', ['Mod+&', 'Mod+/'], SEVEN, 'Mod+&'],
    ['us', ['Mod+Shift+7', 'Mod+&'], SEVEN, 'Mod+Shift+7'],
    ['none', ['Mod+&', 'Mod+/'], SEVEN, ''],
    // One earlier press of another key shows the family.
    ['none', ['Mod+/', 'Mod+&'], ['+å BracketLeft 219', SEVEN], 'Mod+/'],
    ['none', ['Mod+Shift+*'], '+8 Digit8 56 meta shift', 'Mod+Shift+*'],
    ['swedish', ['Mod+Shift+*'], '+8 Digit8 56 meta shift', ''],
    ['german', ['Mod+Shift+{'], '+ü BracketLeft 219 meta shift', ''],
    ['german', ['Alt+Shift+]'], '+\uf8ff BracketRight 187 alt shift', ''],
    ['swedish', ['Mod+;', 'Mod+<', 'Mod+,'], '+, Comma 188 meta shift', 'Mod+;'],
    ['swedish', ['Mod+?', 'Mod+*'], '++ Minus 187 meta shift', 'Mod+?'],
    ['spanish', ['Mod+*', 'Mod+?'], '++ BracketRight 187 meta shift', 'Mod+*'],
    ['spanish', ['Mod+#'], '+3 Digit3 51 meta shift', ''],
    ['swiss', ['Mod+Plus', 'Mod+!'], '+1 Digit1 49 meta shift', 'Mod+Plus'],
    ['czech', ['Mod+?', 'Mod+<'], '+, Comma 188 meta shift', 'Mod+?'],
    // These layouts report the shifted character.
    ['french', ['Mod+.', 'Mod+:'], '+. Comma 190 meta shift', 'Mod+.'],
    ['french', ['Mod+/', 'Mod+?'], '+/ Period 191 meta shift', 'Mod+/'],
    ['none', ['Mod+/', 'Mod+?'], '+/ Period 191 meta shift', 'Mod+/'],
    ['french', ['Mod+"', 'Mod+$'], '+4 Digit4 52 meta shift', ''],
    // Dvorak has its comma on the W key.
    ['none', ['Mod+Shift+w'], '+, KeyW 188 meta shift', ''],
    // A Russian layout turns into the US one under Command.
    ['none', ['Mod+{'], ['+х BracketLeft 219', '+[ BracketLeft 219 meta shift'], 'Mod+{'],
    ['none', ['Mod+['], ['+х BracketLeft 219', '+[ BracketLeft 219 meta alt'], ''],
  ])
})

describe('Option on a Mac', () => {
  rows('mac', [
    ['us', ['#'], '+# Digit3 51 alt', '#'],
    ['none', ['['], '+[ BracketLeft 219 alt', '['],
    ['none', ['Control+['], '+[ BracketLeft 219 alt ctrl', ''],
    ['none', ['Alt+u', 'Alt+Space'], '+\u00a0 KeyU 85 alt', 'Alt+u'],
    ['none', ['Alt+l', 'Alt+2'], '+@ KeyL 50 alt', 'Alt+l'],
    ['none', ['Alt+m', 'Alt+;'], '+µ Semicolon 77 alt', 'Alt+m'],
    // The keyCode of the German ü is only that of its position.
    ['none', ['Alt+['], '+• BracketLeft 219 alt', ''],
    ['german', ['Alt+ä', "Alt+'"], '+æ Quote 222 alt', 'Alt+ä'],
    // Under Command the Czech layout has other Option characters, so an earlier press must tell.
    ['czech', ['Mod+@'], ['+@ Digit2 50 alt', '+™ Digit2 50 alt meta'], 'Mod+@'],
  ])
})

describe('dead keys', () => {
  rows('windows', [
    ['us', ['Mod+`'], '+Dead Backquote 192 ctrl', 'Mod+`'],
    ['none', ['Mod+`'], '+Dead Backquote 192 ctrl', 'Mod+`'],
    ['us', ['Mod+~', 'Mod+`'], '+Dead Backquote 192 ctrl shift', 'Mod+~'],
    ['us', ['Mod+^'], '+Dead Digit6 54 ctrl shift', 'Mod+^'],
    ['brazilian', ['Mod+^'], '+Dead Digit6 54 ctrl shift', ''],
    ['german', ['Alt+^', 'Alt+`'], '+Dead Backquote 220 alt', 'Alt+^'],
    ['german', ['Mod+`'], '+Dead Equal 221 ctrl shift', 'Mod+`'],
    ['german', ['^'], '+Dead Backquote 220', ''],
    ['german', ['^'], ['+Dead Backquote 220', '+^ Space 32'], '^'],
    [
      'none',
      ['Mod+^'],
      ['+Dead Backquote 220', '+^ Space 32', '+Dead Backquote 220 ctrl'],
      'Mod+^',
    ],
    // The map is that of the layout before.
    ['us', ['Mod+='], '+Dead Equal 221 ctrl', ''],
    ['none', ['Dead'], '+Dead Equal 221', 'Dead'],
  ])

  test.each(['+^ Space 32', '+ê KeyE 69'])('what was learnt survives one and %j', (after) => {
    const { bindAll, send } = stage({ platform: 'windows' })
    bindAll('Shift+-')
    send('+- Slash 189', '+Space Space 32', '+e KeyE 69', '+Dead Backquote 220', after)
    expect(send('+e KeyE 69', '+_ Slash 189 shift')).toBe('Shift+-')
  })
})

describe('letter keys of other scripts', () => {
  rows('windows', [
    ['us', ['Mod+b'], '+Unidentified KeyB 66 ctrl', 'Mod+b'],
    ['us', ['Shift+t'], '+Unidentified KeyT 84 shift', 'Shift+t'],
    ['none', ['`'], ['+ش KeyA 65', '+÷ Backquote 192'], '`'],
  ])
  rows('linux', [
    ['none', ['Shift+i'], '+÷ KeyI 0 shift', 'Shift+i'],
    ['none', ['Shift+d'], '+] KeyD 221 shift', 'Shift+d'],
    ['none', [']', 'Shift+d'], '+] KeyD 221 shift', ']'],
    ['none', ['q'], '+; KeyQ 186', 'q'],
    ['none', ['Control+w'], "+' KeyW 222 ctrl", 'Control+w'],
    ['none', ['Shift+m'], ['+ฟ KeyA 0', '+? KeyM 191 shift'], 'Shift+m'],
    // AZERTY and Dvorak.
    ['none', ['Shift+m'], '+? KeyM 191 shift', ''],
    ['none', ['q', 'Shift+q'], ["+' KeyQ 222", '+" KeyQ 222 shift'], ''],
  ])

  test('a key without a name of its own is written as its letter, or not at all', () => {
    const spell = (line) => shortcutFromEvent(fieldsOf(line), { platform: 'windows' })
    expect(spell('+Unidentified KeyB 66 ctrl')).toBe('Mod+b')
    expect([spell('+Unidentified IntlRo 193'), spell('+Dead Equal 221')]).toEqual([null, null])
  })
})

const altGr = ['+Control ControlLeft 17 ctrl', '+AltGraph AltRight 18 AltGraph']
const [left, right] = ['Left', 'Right'].map((side) => `+Control Control${side} 17 ctrl`)
const bracket = '+[ Digit8 56 AltGraph'

describe('a real Control with AltGr', () => {
  const both = ['Mod+[', '[']
  rows('windows', [
    ['german', both, [right, ...altGr, bracket], 'Mod+['],
    ['german', both, [left, `${left} repeat`, ...altGr, bracket], 'Mod+['],
    ['german', both, [...altGr, '+Control ControlRight 17 AltGraph', bracket], 'Mod+['],
    ['german', both, [right, ...altGr, '-Control ControlRight 17 AltGraph', bracket], '['],
    ['german', both, [...altGr, ...altGr.map((line) => `${line} repeat`), bracket], '['],
    ['german', both, [right, '+Alt AltLeft 18 ctrl alt', bracket], '['],
    ['german', ['Mod+s'], [...altGr, '+s KeyS 83 ctrl'], 'Mod+s'],
  ])
})

describe('in a text field, a chord that types is typing', () => {
  const TYPING = [
    ['german', ['Mod+['], [right, ...altGr, bracket]],
    ['us', ['Mod+Shift+2'], '+\u200c Digit2 50 ctrl shift'],
    ['us', ['Mod+Shift+4'], '+₹ Digit4 52 ctrl shift'],
    ['none', ['Mod+Alt+3'], '+# Digit3 51 ctrl alt'],
    ['none', ['Mod+Alt+['], ['+ñ Semicolon 192', '+[ BracketLeft 192 ctrl alt']],
    ['none', ['Alt+1'], '+1 Numpad1 97 alt'],
  ]
  const COMMANDS = [
    ['none', ['Mod+Alt+k'], '+k KeyK 75 ctrl alt'],
    ['none', ['Mod+Alt+['], '+[ BracketLeft 219 ctrl alt'],
    ['none', ['Mod+Alt+1'], '+1 Numpad1 97 ctrl alt'],
    ['french', ['Mod+Alt+1'], '+& Digit1 49 ctrl alt'],
    ['us', ['Mod+Alt+j'], '+о KeyJ 74 ctrl alt'],
    ['us', ['Mod+Shift+2'], '+@ Digit2 50 ctrl shift'],
    ['none', ['Alt+1'], '+1 Digit1 49 alt'],
  ]
  const firing = (list) => list.map((row) => [...row, row[1][0]])
  const silent = TYPING.map((row) => [...row, ''])
  rows('windows', [...silent, ...firing(COMMANDS)], { localName: 'input', type: 'text' })
  describe('and elsewhere it is not', () => rows('windows', firing(TYPING)))
})

describe('the numpad and remotes', () => {
  const both = ['[Numpad2]', 'Shift+[Numpad2]']
  rows('windows', [
    ['none', both, '+ArrowDown Numpad2 40 NumLock', 'Shift+[Numpad2]'],
    ['none', both, '+ArrowDown Numpad2 40', '[Numpad2]'],
    ['none', both, '+2 Numpad2 98 NumLock', '[Numpad2]'],
    ['none', ['Enter'], '+Enter NumpadEnter 13 NumLock', 'Enter'],
    ['none', ['ColorF0Red'], '+ColorF0Red  403', 'ColorF0Red'],
  ])

  const [shiftDown, shiftUp] = ['+Shift ShiftLeft 16 shift NumLock', '-Shift ShiftLeft 16 NumLock']
  const [padDown, padUp] = ['+', '-'].map((move) => `${move}ArrowDown Numpad2 40 NumLock`)

  test.each([
    ['around the whole press', [shiftDown, shiftUp, padDown, padUp, shiftDown]],
    ['around its keyup', ['+2 Numpad2 98 NumLock', shiftDown, shiftUp, padUp, shiftDown]],
  ])("Windows' false Shift events %s are no release and no press", (_, events) => {
    const { send, play, keymap } = stage({ platform: 'windows' })
    const log = []
    keymap.bind('Shift', { onPress: () => log.push('press'), onRelease: () => log.push('release') })
    send(...events)
    play('100ms')
    expect([log, keymap.heldKeys()]).toEqual([['press'], ['Shift']])
    send(shiftUp)
    play('20ms')
    expect([log, keymap.heldKeys()]).toEqual([['press', 'release'], []])
  })

  test('a real keyup of Shift counts before the next key', () => {
    const { send, bindAll } = stage({ platform: 'windows' })
    bindAll('a', 'Shift+a', '2')
    expect(
      send(shiftDown, shiftUp, '+a KeyA 65 NumLock', shiftDown, shiftUp, '+2 Numpad2 98 NumLock'),
    ).toBe('a, 2')
  })

  test('PrintScreen is pressed and released by its keyup, once', () => {
    const { send, track, bindAll, keymap } = stage({ platform: 'windows' })
    track('PrintScreen')
    bindAll('Alt+PrintScreen')
    const once = 'PrintScreen:press, PrintScreen:tap, PrintScreen:release'
    const [down, up] = ['+PrintScreen PrintScreen 44', '-PrintScreen PrintScreen 44']
    expect([send(up), send(up), send(down, up)]).toEqual([once, once, once])
    expect([send(`${up} alt`), keymap.heldKeys()]).toEqual(['Alt+PrintScreen', ['Alt']])
  })

  test('a key with a code and no name fires, and comes up', () => {
    const { send, track } = stage()
    track('[Pause]')
    expect(send('+ Pause 19', '- Pause 19')).toBe('[Pause]:press, [Pause]:tap, [Pause]:release')
  })
})

test.each([
  ['us', '?', 'Shift+/'],
  ['us', 'Control+%', 'Control+Shift+5'],
  ['us', 'Control+Plus', 'Control+Shift+='],
  ['us', 'Shift+?', 'Shift+/'],
  ['us', '/', '/'],
  ['britishPc', '@', "Shift+'"],
  ['german', '/', 'Shift+7'],
  ['german', '?', 'Shift+ß'],
  ['german', 'Plus', 'Plus'],
  ['german', '@', '@'],
  ['swedish', '?', 'Shift+Plus'],
  ['french', '/', 'Shift+:'],
  ['none', '?', '?'],
])('on the layout %s, aria names %s as %s', (map, keys, label) => {
  expect(formatShortcut(keys, { style: 'aria', platform: 'linux', layout: MAPS[map] })).toBe(label)
})
