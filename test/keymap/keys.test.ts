import { afterEach, describe, expect, test, vi } from 'vitest'
import { stage } from '../support/stage'

/** Each row is the bindings in the order made, the events, and what must fire. */
const rows = (platform, list) =>
  test.each(list)(`${platform}: with %j, %j fires %j`, (bound, events, wanted) => {
    const { bindAll, send } = stage({ platform })
    bindAll(...bound)
    expect(send(...[events].flat())).toBe(wanted)
  })

afterEach(() => vi.unstubAllGlobals())

describe('N1 notation', () => {
  rows('windows', [
    [['Mod+s'], '+s KeyS 83 ctrl', 'Mod+s'],
    [['Mod+s'], '+s KeyS 83 meta', ''],
    [['Meta+s'], '+s KeyS 83 meta', 'Meta+s'],
    [['G'], '+g KeyG 71', 'G'],
    [['G'], '+G KeyG 71 shift', ''],
    [['*'], '+a KeyA 65', ''],
    [['*'], '+* Digit8 56 shift', '*'],
    [['*'], '+* NumpadMultiply 106', '*'],
    [
      ['Any'],
      ['+a KeyA 65', '+F5 F5 116', '+x KeyX 88 ctrl', '+Dead Equal 187'],
      'Any, Any, Any, Any',
    ],
    [['Any'], ['+Shift ShiftLeft 16 shift', '+AltGraph AltRight 18', '+CapsLock CapsLock 20'], ''],
    [
      ['Control+Any'],
      ['+a KeyA 65', '+b KeyB 66 ctrl', '+C KeyC 67 ctrl shift'],
      'Control+Any, Control+Any',
    ],
    [['Control+s', 'Any'], '+ы KeyS 83 ctrl', 'Control+s'],
    [['g Any'], ['+g KeyG 71', '+Shift ShiftLeft 16 shift', '+X KeyX 88 shift'], 'g Any'],
    [['MouseLeft', 'WheelUp', 'GamepadA'], '+a KeyA 65', ''],
  ])
  rows('mac', [
    [['Mod+Control+s'], '+s KeyS 83 meta ctrl', 'Mod+Control+s'],
    [['Mod+Control+s'], '+s KeyS 83 meta', ''],
    [['Mod'], '+Meta MetaLeft 91 meta', 'Mod'],
  ])
})

describe('K1 letters', () => {
  rows('linux', [
    [['a', 'Shift+a'], '+A KeyA 65 CapsLock', 'a'],
    [['Shift+a', 'a'], '+a KeyA 65 shift CapsLock', 'Shift+a'],
    [['Control+a', 'Control+Shift+a'], '+A KeyA 65 ctrl CapsLock', 'Control+a'],
    [['a', 'Control+a', 'Alt+a'], '+a KeyA 65 ctrl alt', ''],
    [['Control+Shift+a'], '+a KeyA 65 ctrl', ''],
    [['ü'], '+Ü BracketLeft 186 CapsLock', 'ü'],
    [['ü'], '+Ü BracketLeft 186 shift', ''],
    [['Shift+ü'], '+Ü BracketLeft 186 shift', 'Shift+ü'],
    [['Space', 'Enter'], ['+Space Space 32 shift', '+Enter Enter 13 shift'], ''],
    [['a'], '+a KeyA 65 NumLock', 'a'],
  ])
})

describe('K2 other characters', () => {
  rows('linux', [
    [['Control+?'], '+? Slash 191 ctrl shift', 'Control+?'],
    [['?'], '+? Slash 191 ctrl shift', ''],
    [['?'], '+? Minus 219 shift', '?'],
    [['Shift+?'], '+? Slash 191 shift', 'Shift+?'],
    [['Shift+?', '?'], '+? Slash 191 shift', 'Shift+?'],
    [['@'], '+@ KeyQ 81 AltGraph', '@'],
    [['¿'], '+¿ Minus 219 shift AltGraph', '¿'],
    [['/'], '+/ Slash 191 alt', ''],
    [['Control+/'], '+/ Digit7 55 ctrl shift', 'Control+/'],
    [['Control+Plus'], '++ Equal 187 ctrl shift', 'Control+Plus'],
    [['Control+='], '++ Equal 187 ctrl shift', ''],
    [['1'], '+1 Digit1 49 shift', '1'],
  ])
  rows('mac', [
    [['@', 'Alt+l'], '+@ KeyL 76 alt', '@'],
    [['\\'], '+\\ Digit7 55 alt shift', '\\'],
    [['Mod+['], '+[ Digit5 53 alt meta', 'Mod+['],
    [['Mod+['], '+[ BracketLeft 219 alt meta', ''],
    [['@'], '+@ KeyL 76 alt AltGraph', '@'],
  ])
})

describe('K3 Shift with the base key', () => {
  rows('linux', [
    [['Shift+1'], '+! Digit1 49 shift', 'Shift+1'],
    [['Control+Shift+['], '+{ BracketLeft 219 ctrl shift', 'Control+Shift+['],
    [['?', 'Shift+/'], '+? Slash 191 shift', '?'],
    [['Shift+/'], '+/ Slash 191', ''],
    [['Shift+/'], '+/ Digit7 55 shift', 'Shift+/'],
    // German has "-" and "_" where the US layout has "/" and "?", and "?" above "ß".
    [['Shift+/', 'Shift+-'], '+_ Slash 189 shift', ''],
    [['Shift+/', 'Shift+-'], '+? Minus 219 shift', ''],
    [['Shift+-'], ['+- Slash 189', '+_ Slash 189 shift'], 'Shift+-'],
    [['Shift+ß'], ['+ß Minus 219', '+? Minus 219 shift'], 'Shift+ß'],
    // An earlier press outweighs a US layout that happens to agree.
    [['Shift+;'], ['+. Semicolon 190', '+: Semicolon 190 shift'], ''],
    // The user has switched from German to US.
    [['Shift+-'], ['+- Slash 189', '+/ Slash 191', '+? Slash 191 shift'], ''],
  ])

  test("the browser's layout map tells before any press", async () => {
    const getLayoutMap = async () => new Map([['Slash', '-']])
    vi.stubGlobal('navigator', { keyboard: { getLayoutMap } })
    const { bindAll, send, keymap } = stage()
    bindAll('Shift+-', 'Shift+/')
    await vi.waitFor(() => expect(keymap.getSnapshot().layout.get('Slash')).toBe('-'))
    expect(send('+_ Slash 189 shift')).toBe('Shift+-')
  })

  test('a browser that refuses its layout map breaks nothing', async () => {
    const refusal = Promise.reject(new Error('SecurityError'))
    vi.stubGlobal('navigator', { keyboard: { getLayoutMap: () => refusal } })
    const { bindAll, send, errors } = stage()
    bindAll('Shift+/')
    await refusal.catch(() => {})
    expect([send('+? Slash 191 shift'), errors]).toEqual(['Shift+/', []])
  })
})

describe('K4 layouts', () => {
  rows('windows', [
    [['q', 'Control+q'], ['+a KeyQ 65', '+a KeyQ 65 ctrl'], ''],
    [['q', 'Control+q'], ["+' KeyQ 222", "+' KeyQ 222 ctrl"], ''],
    [['m'], '+, KeyM 188', ''],
    [['Control+/'], '+z Slash 90 ctrl', ''],
    [['Control+/'], '+- Slash 189 ctrl', ''],
    [[';', '['], ['+ö Semicolon 192', '+ü BracketLeft 186'], ''],
    [['j'], '+о KeyJ 74', 'j'],
    [['j', 'Shift+j'], '+О KeyJ 74 CapsLock', 'j'],
    [['Shift+j', 'j'], '+О KeyJ 74 shift', 'Shift+j'],
    [['Alt+j'], '+о KeyJ 74 alt', 'Alt+j'],
    [['Control+Alt+j'], '+о KeyJ 74 ctrl alt', 'Control+Alt+j'],
    [['j'], '+о KeyJ 0', 'j'],
    [['Control+['], '+х BracketLeft 219 ctrl', 'Control+['],
    [['a+s'], ['+ф KeyA 65', '+ы KeyS 83'], 'a+s'],
    [['q'], '+; KeyQ 81', 'q'],
    [[';', 'q'], '+; KeyQ 81', ';'],
    [['Control+w'], "+' KeyW 87 ctrl", 'Control+w'],
    [['b'], '+لا KeyB 66', 'b'],
    [['Shift+h'], '+أ KeyH 72 shift', 'Shift+h'],
    [['h'], '+أ KeyH 72 shift', ''],
    [['Shift+i', 'i'], '+İ Quote 222 shift', 'Shift+i'],
    [['i', 'Shift+i'], '+İ Quote 222 CapsLock', 'i'],
    [['i'], '+ı KeyI 73', ''],
    [['i', "'"], '+i Quote 222', 'i'],
  ])
})

describe('K5 the digit row', () => {
  rows('windows', [
    [['2'], '+é Digit2 50', '2'],
    [['é', '2'], '+é Digit2 50', 'é'],
    [['Alt+2'], '+ě Digit2 50 alt', 'Alt+2'],
    [['0'], '+à Digit0 48', '0'],
    [['g 1'], ['+g KeyG 71', '+& Digit1 49'], 'g 1'],
    [['Control+1'], '+1 Digit1 49 ctrl shift', 'Control+1'],
    [['Control+1'], '+! Digit1 49 ctrl shift', ''],
    [['3', 'Control+Alt+3'], '+# Digit3 51 ctrl alt AltGraph', ''],
    [['4'], '+ภ Digit4 52', '4'],
  ])
  rows('mac', [
    [['Mod+1'], '+& Digit1 49 meta', 'Mod+1'],
    [['Alt+1'], '+\uf8ff Digit1 49 alt', 'Alt+1'],
  ])
})

describe('K6 AltGr', () => {
  const altGr = ['+Control ControlLeft 17 ctrl', '+AltGraph AltRight 18 ctrl alt AltGraph']
  const up = ['-Control ControlLeft 17 alt AltGraph', '-AltGraph AltRight 18']
  rows('windows', [
    [['Control', 'Alt', 'Control+Alt', '[ControlLeft]', 'Any'], [...altGr, ...up], ''],
    [['Control Control'], [...altGr, ...up, ...altGr, ...up], ''],
    [['Control+Alt+e', 'Control+Alt+€', 'e'], [...altGr, '+€ KeyE 69 ctrl alt AltGraph'], ''],
    [['Control+Alt+[KeyE]', '[KeyE]'], [...altGr, '+€ KeyE 69 ctrl alt AltGraph'], ''],
    [['Control+Alt+ArrowUp'], [...altGr, '+ArrowUp ArrowUp 38 ctrl alt AltGraph'], ''],
    [['ą'], [...altGr, '+ą KeyA 65 ctrl alt AltGraph'], 'ą'],
    [['@'], '+@ KeyQ 81 ctrl alt AltGraph', '@'],
    [['Control+s', 's'], [...altGr, ...up, '+s KeyS 83'], 's'],
    [['Control+s'], ['+Control ControlLeft 17 ctrl', '+s KeyS 83 ctrl'], 'Control+s'],
    [['Control'], ['+Control ControlLeft 17 ctrl', '-Control ControlLeft 17'], 'Control'],
    [['Control'], '+Control ControlRight 17 ctrl', 'Control'],
    [['Control+Alt+q'], '+@ KeyQ 81 ctrl alt', ''],
    // Only the key's own event tells of AltGr here.
    [['@'], [altGr[0], '+AltGraph AltRight 18 ctrl alt', '+@ KeyQ 81 ctrl alt'], '@'],
    [
      ['g ]', 'Control'],
      [
        '+g KeyG 71',
        ...altGr,
        ...altGr.map((line) => `${line} repeat`),
        '+] Digit9 57 ctrl alt AltGraph',
      ],
      'g ]',
    ],
  ])
  rows('linux', [
    [['q', 'Alt+q'], ['+AltGraph AltRight 225', '+@ KeyQ 81'], ''],
    [['7'], ['+AltGraph AltRight 225', '+{ Digit7 55'], ''],
    [['7'], ['+AltGraph AltRight 225', '-AltGraph AltRight 225', '+è Digit7 55'], '7'],
    [['Control+@'], '+@ KeyQ 81 ctrl AltGraph', 'Control+@'],
  ])

  test('the extra Control is not held, and a real one fires while it is down', () => {
    const { send, keymap, track, play } = stage({ platform: 'windows' })
    track('Control')
    expect([
      send(...altGr) + play('500ms'),
      keymap.isHeld('Control'),
      keymap.isHeld('Alt'),
    ]).toEqual(['', false, false])
    expect([send(...up), keymap.heldKeys()]).toEqual(['', []])
    expect(play('+Control 300ms -Control')).toBe('Control:press, Control:hold, Control:release')
  })
})

describe('K7 the Mac', () => {
  rows('mac', [
    [['Alt+Shift+p', 'Alt+p'], '+∏ KeyP 80 alt shift', 'Alt+Shift+p'],
    [['Mod+Alt+i'], '+Dead KeyI 73 alt meta', 'Mod+Alt+i'],
    [['Mod+Alt+j'], '+∆ KeyJ 74 alt meta', 'Mod+Alt+j'],
    [['Control+Alt+c'], '+ç KeyC 67 alt ctrl', 'Control+Alt+c'],
    [['Alt+a'], '+å KeyA 65 alt', 'Alt+a'],
    [['Alt+Shift+a'], '+Å KeyA 65 alt shift', 'Alt+Shift+a'],
    [['Alt+Shift+b'], '+ı KeyB 66 alt shift', 'Alt+Shift+b'],
    [['Alt+s'], '+ß KeyS 83 alt', 'Alt+s'],
    [['p', 'Alt+Shift+p'], '+π KeyP 80 alt', ''],
    [['Alt+p'], '+π KeyP 80 alt AltGraph', 'Alt+p'],
    [['Alt+p', 'Alt+r'], '+π KeyR 80 alt', 'Alt+p'],
    [['Alt+a', 'Alt+q'], '+æ KeyQ 65 alt', 'Alt+a'],
    [['Alt+p'], '+π KeyP 0 alt', 'Alt+p'],
    [['Alt+1'], '+¡ Digit1 49 alt', 'Alt+1'],
    [['Alt+Shift+2'], '+€ Digit2 50 alt shift', 'Alt+Shift+2'],
    [['Alt+/'], '+÷ Slash 191 alt', 'Alt+/'],
    [['Alt+['], '+“ BracketLeft 219 alt', 'Alt+['],
    [['Alt+`'], '+Dead Backquote 192 alt', 'Alt+`'],
    [['Alt+Shift+/'], '+¿ Slash 191 alt shift', 'Alt+Shift+/'],
    [['Alt+Space'], '+\u00a0 Space 32 alt', 'Alt+Space'],
    [['Space'], '+\u00a0 Space 32 alt', ''],
    [['g Alt+n'], ['+g KeyG 71', '+Alt AltLeft 18 alt', '+Dead KeyN 78 alt'], 'g Alt+n'],
    [['Mod+/'], '+/ Slash 191 meta shift', ''],
    [['Mod+?'], '+/ Slash 191 meta', ''],
    [['Mod+Shift+/', 'Mod+?'], '+/ Slash 191 meta shift', 'Mod+Shift+/'],
    [['Mod+?'], '+? Slash 191 meta shift', 'Mod+?'],
    [['Mod+Shift+/'], '+? Slash 191 meta shift', 'Mod+Shift+/'],
    [['Mod+Plus', 'Mod+='], '+= Equal 187 meta shift', 'Mod+Plus'],
    [['Mod+}'], '+] BracketRight 221 meta shift', 'Mod+}'],
    [['Mod+7', 'Mod+&'], '+7 Digit7 55 meta shift', ''],
    [['Mod+Shift+7'], '+7 Digit7 55 meta shift', 'Mod+Shift+7'],
    [['Mod+/'], ['+/ Digit7 55 shift', '+7 Digit7 55 meta shift'], 'Mod+/'],
    [['Mod+?', 'Mod+-'], '+- Slash 189 meta shift', ''],
    [['Mod+s'], '+ы KeyS 83 meta', 'Mod+s'],
    [['Mod+Shift+s', 'Mod+s'], '+ы KeyS 83 meta shift', 'Mod+Shift+s'],
  ])
  rows('linux', [[['Alt+a'], '+å BracketLeft 221 alt', '']])
})

describe('K8 named keys and positions', () => {
  rows('linux', [
    [['Control+c'], ['+Control CapsLock 17', '+c KeyC 67 ctrl'], 'Control+c'],
    [['Escape', 'CapsLock'], '+Escape CapsLock 27', 'Escape'],
    [['[CapsLock]'], '+Escape CapsLock 27', '[CapsLock]'],
    [['Escape'], '+CapsLock Escape 20', ''],
    [['[KeyW]'], '+ц KeyW 87', '[KeyW]'],
    [['[KeyW]'], '+W KeyW 87 shift', ''],
    [['Shift+[Digit1]'], '+! Digit1 49 shift', 'Shift+[Digit1]'],
    [['[Equal]'], '+Dead Equal 187', '[Equal]'],
    [['[ShiftLeft]'], ['+Shift ShiftRight 16 shift', '-Shift ShiftRight 16'], ''],
    [['[ShiftLeft]'], '+Shift ShiftLeft 16 shift', '[ShiftLeft]'],
    [['[ShiftLeft]', '[ShiftRight]'], '+Shift ShiftRight 16 shift', '[ShiftRight]'],
    [['Shift+[ShiftLeft]'], '+Shift ShiftLeft 16 shift', 'Shift+[ShiftLeft]'],
    [['[AltLeft]+a'], ['+Alt AltLeft 18 alt', '+a KeyA 65 alt'], '[AltLeft]+a'],
    [['[AltLeft]+a'], ['+Alt AltRight 18 alt', '+a KeyA 65 alt'], ''],
    [['[BracketLeft]'], '+ü BracketLeft 186', '[BracketLeft]'],
    [['[Numpad1]'], '+1 Digit1 49', ''],
    [['[Numpad1]'], '+End Numpad1 35', '[Numpad1]'],
    [['End', '1'], '+End Numpad1 35', 'End'],
    [['[Digit1]', '[Enter]'], ['+1 Numpad1 97', '+Enter NumpadEnter 13'], ''],
    [['Control+Plus'], '++ NumpadAdd 107 ctrl', 'Control+Plus'],
    [['Control+-'], '+- NumpadSubtract 109 ctrl', 'Control+-'],
    [['Shift+Tab'], '+Unidentified Tab 9 shift', 'Shift+Tab'],
    [['Escape', 'ArrowLeft', 'Space'], ['+Esc', '+Left', '+Spacebar'], 'Escape, ArrowLeft, Space'],
  ])
})

describe('K9 composition', () => {
  const everything = ['Any', 'a', '[KeyA]', 'Enter', 'Shift']
  rows('mac', [
    [everything, '+a KeyA 65 isComposing', ''],
    [everything, '+a KeyA 229', ''],
    [everything, '+Process KeyA 0', ''],
    [everything, '+Shift ShiftLeft 16 shift isComposing', ''],
    [everything, '+', ''],
    [['g', 'g i'], ['+g KeyG 71', '+i KeyI 229'], ''],
    [['g i'], ['+g KeyG 229', '+i KeyI 73'], ''],
    [['g i'], ['+g KeyG 71', '+', '+i KeyI 73'], 'g i'],
    [['a'], ['+a KeyA 65', '+a KeyA 229 repeat'], 'a'],
  ])

  test('a key that the input method took is not held, and one held before is released', () => {
    const { send, keymap, track } = stage()
    track('w')
    expect(send('+w KeyW 87', '+Process KeyA 229', '-Process KeyW 229 isComposing')).toBe(
      'w:press, w:release',
    )
    expect(keymap.heldKeys()).toEqual([])
  })
})

describe('remap', () => {
  test.each([
    [{ CapsLock: 'Escape' }, 'Escape', ['+CapsLock CapsLock 20']],
    [{ '[KeyH]': 'Left' }, 'Shift+ArrowLeft', ['+Р KeyH 72 shift']],
    [{ h: 'j' }, 'Control+j', ['+h KeyH 72 ctrl']],
    [{ h: 'j' }, 'Shift+j', ['+H KeyH 72 shift']],
    [{ a: 'b', b: 'a' }, 'b a', ['+a KeyA 65', '+b KeyB 66']],
    [{ Enter: 'Space' }, 'Space', ['+Enter Enter 13']],
    [{ Space: 'Plus' }, 'Plus', ['+Space Space 32']],
    [{ '[KeyI]': '[KeyW]' }, '[KeyW]', ['+i KeyI 73']],
    [{ CapsLock: 'Control' }, 'Control+k', ['+CapsLock CapsLock 20', '+K KeyK 75 CapsLock']],
    [{ Meta: 'Control' }, 'Control+k', ['+Meta MetaLeft 91 meta', '+k KeyK 75 meta']],
    [{ Meta: 'Control' }, 'Control+k', ['+k KeyK 75 meta']],
  ])('%j fires %s', (remap, keys, events) => {
    const { bindAll, send } = stage({ remap })
    bindAll(keys, 'CapsLock', 'h', 'Enter', 'i', 'k', 'Meta+k')
    expect(send(...events)).toBe(keys)
  })

  test('the key is held under its new name, until its own keyup', () => {
    const { send, keymap, track } = stage({ remap: { CapsLock: 'Escape' } })
    track('Escape')
    expect([send('+CapsLock CapsLock 20'), keymap.heldKeys()]).toEqual(['Escape:press', ['Escape']])
    expect([send('-CapsLock CapsLock 20'), keymap.heldKeys()]).toEqual([
      'Escape:tap, Escape:release',
      [],
    ])
  })

  test.each(['Escape', 'Control'])(
    'CapsLock as %s does not stick on a Mac, which sends no keyup',
    (keys) => {
      const { send, keymap, bind } = stage({ platform: 'mac', remap: { CapsLock: keys } })
      bind(keys)
      expect([send('+CapsLock CapsLock 20 CapsLock'), keymap.isHeld(keys)]).toEqual([keys, false])
    },
  )

  test.each([{ 'g i': 'a' }, { a: 'Control+b' }, { a: 'Any' }, { Nope: 'a' }])(
    '%j is refused',
    (remap) => {
      expect(() => stage({ remap })).toThrow(expect.objectContaining({ name: 'ShortcutError' }))
    },
  )
})

describe('rare keys', () => {
  test.each([
    ['[LaunchApp1]', '+LaunchApplication1 LaunchApp1'],
    ['[MediaSelect]', '+LaunchMediaPlayer MediaSelect'],
    ['[Lang3]', '+Katakana Lang3'],
    ['[NumpadParenLeft]', '+( NumpadParenLeft'],
    ['[Sleep]', '+Standby Sleep'],
    ['Alphanumeric', '+Alphanumeric CapsLock'],
    ['BrightnessUp', '+BrightnessUp'],
  ])('%s matches its key', (keys, event) => {
    const { bind, send } = stage()
    bind(keys)
    expect(send(event)).toBe(keys)
  })

  test('Symbol is a modifier, which a sequence overlooks', () => {
    const { bind, send } = stage()
    bind('g i')
    expect(send('+g KeyG', '-g KeyG', '+Symbol', '-Symbol', '+i KeyI')).toBe('g i')
  })
})
