import { describe, expect, test, vi } from 'vitest'
import { stage } from '../support/stage'

const rows = (list) =>
  test.each(list)('with %j, "%s" fires %j', (bound, script, wanted) => {
    const { bindAll, play } = stage()
    bindAll(...bound)
    expect(play(script)).toBe(wanted)
  })

/** Each row is the keys, their options, a script, and the phases that must come. */
const phaseRows = (list, platform) =>
  test.each(list)('%s with %j: "%s" gives %j', (keys, options, script, wanted) => {
    const { track, play } = stage({ platform })
    track(keys, options)
    expect(play(script).replaceAll(`${keys}:`, '')).toBe(wanted)
  })

const rate = { repeat: { delay: 200, interval: 50 } }

describe('H1 repeats', () => {
  rows([
    [[['j', { repeat: false }]], '+j repeat -j j', 'j, j'],
    [[['j', rate]], '+j 199ms repeat', 'j'],
    [[['j', rate]], '+j 299ms', 'j, j, j'],
    [[['j', rate]], '+j 200ms blur 500ms', 'j, j'],
    [
      [
        ['j', rate],
        ['k', rate],
      ],
      '+j 10ms +k 200ms',
      'j, k, j, k',
    ],
    [[['j', rate]], '+j +Shift 260ms -Shift 40ms', 'j, j'],
    [[['j', { ...rate, ignoreModifiers: true }]], '+j +Shift 200ms', 'j, j'],
    [[['j', { repeat: { delay: 0, interval: 0 } }]], '+j 2ms', 'j, j, j, j'],
    [[['j', { repeat: { delay: 10, interval: Infinity } }]], '+j 500ms', 'j, j'],
    [['g j'], 'g +j repeat repeat', 'g j'],
    [[['g j', rate]], 'g +j 500ms', 'g j'],
    [['j', 'Shift+j'], '+j +Shift repeat -Shift repeat', 'j, j'],
    [['Control+j', 'j'], '+Control +j -Control repeat', 'Control+j'],
    [['?'], '+? repeat', '?, ?'],
    [['a+b', 'b'], '+a +b repeat -a repeat', 'a+b, a+b'],
    [['Any'], '+a +Shift repeat', 'Any, Any'],
    [['Control+Any'], '+Control +a repeat', 'Control+Any, Control+Any'],
    [[['j', { ignoreModifiers: true }]], '+j +Shift repeat', 'j, j'],
  ])

  test('a repeat fires only while `when` holds, and goes to nobody else', () => {
    const { keymap, bindAll, play, keyboard } = stage()
    const when = ({ off }) => !off
    bindAll(['j', { name: 'other' }], ['j', { when }], ['k', { when, ...rate }])
    expect(play('+k +j')).toBe('k, j')
    keymap.setContext({ off: true })
    expect([keyboard.hold('j').defaultPrevented, play('200ms')]).toEqual([true, ''])
    keymap.setContext({ off: false })
    expect(play('repeat 50ms')).toBe('j, k')
  })

  test('a binding that appears while the key is down gets no repeat', () => {
    const { bind, play } = stage()
    play('+j')
    bind('j')
    expect([play('repeat'), play('-j j')]).toEqual(['', 'j'])
  })

  test("the last step's repeats are prevented, though they fire nothing", () => {
    const { bind, keyboard } = stage()
    bind('g Space')
    keyboard.hold('g Space')
    expect(keyboard.hold('Space').defaultPrevented).toBe(true)
  })

  test('a repeat comes with its own event', () => {
    const { keymap, play } = stage()
    const repeats = []
    keymap.bind('j', (event) => repeats.push(event.repeat))
    play('+j repeat')
    expect(repeats).toEqual([false, true])
  })
})

describe('H2 press and release', () => {
  phaseRows([
    ['j', {}, '+j repeat repeat 300ms -j', 'press, repeat, repeat, hold, release'],
    ['j', { repeat: false }, '+j repeat -j', 'press, tap, release'],
    ['j', rate, '+j 250ms -j', 'press, repeat, repeat, tap, release'],
    ['j', {}, '+j +Shift -j', 'press, release'],
    ['j', {}, '+j Shift', 'press'],
    ['Control+Shift+k', {}, '+Control +Shift +k 300ms -Shift', 'press, hold, release'],
    ['Control+k', {}, '+Control +k -k +k -k', 'press, tap, release, press, tap, release'],
    ['Control+k', {}, '+[ControlLeft] +[ControlRight] +k -[ControlLeft]', 'press'],
    ['w', { ignoreModifiers: true }, '+Shift +w -Shift', 'press'],
    ['a+b', {}, '+a +b 300ms -a', 'press, hold, release'],
    ['g i', {}, '+g +i -g', 'press'],
    ['g i', {}, 'g +i 300ms -i', 'press, hold, release'],
    ['Shift', {}, '+Shift a', 'press'],
    ['Control+Shift', {}, '+Control +Shift 300ms -Control', 'press, hold, release'],
    ['Any', {}, '+a +b -a 300ms -b', 'press, press, release, hold, release'],
  ])

  test('each alternative has its own press', () => {
    const { keymap, play, log } = stage()
    const note = (sign) => (_, match) => log.push(sign + match.shortcut)
    keymap.bind(['w', 'ArrowUp'], { onPress: note('+'), onRelease: note('-') })
    expect(play('+w +ArrowUp -w -ArrowUp')).toBe('+w, +ArrowUp, -w, -ArrowUp')
  })

  test.each([
    ['a', '+a KeyA 65', '-ф KeyA 65'],
    ['a', '+a', '-A  0 shift'],
    ['Shift', '+Shift ShiftLeft 16', '-Shift ShiftLeft 16 shift'],
    ['Meta', '+Super MetaLeft 91', '-Super MetaLeft 91'],
    ['Meta', '+OS OSLeft 91', '-OS OSLeft 91 meta'],
    ['Alt', '+Alt AltLeft 18 alt', '-Meta AltLeft 18 alt shift'],
    ['Alt+Shift', '+Meta AltLeft 18 shift', '-Meta AltLeft 18 alt shift'],
    ['Shift', '+Shift ShiftLeft 16 shift', '-CapsLock ShiftLeft 20 shift'],
  ])('%s goes down with %j and comes up with %j', (keys, down, up) => {
    const { keymap, send, logs } = stage()
    keymap.bind(keys, { onPress: logs('press'), onRelease: (_, { reason }) => logs(reason)() })
    expect([send(down), keymap.isHeld(keys)]).toEqual(['press', true])
    expect([send(up), keymap.isHeld(keys)]).toEqual(['keyup', false])
  })

  test('on Windows one keyup ends both Shift keys', () => {
    const { keymap, send } = stage({ platform: 'windows' })
    send('+Shift ShiftLeft 16 shift', '+Shift ShiftRight 16 shift', '-Shift ShiftRight 16')
    expect(keymap.heldKeys()).toEqual([])
  })

  test('a keyup with no keydown fires nothing', () => {
    const { track, send } = stage()
    track('a')
    expect(send('-a KeyA 65', '+a KeyA 65 repeat', '-a KeyA 65')).toBe('')
  })

  test('the release has the keyup, and how long the key was down', () => {
    const { keymap, play } = stage()
    const onRelease = vi.fn()
    keymap.bind('a', { onRelease })
    play('7ms +a 120ms -a +a 30ms blur')
    expect(onRelease.mock.calls.map(([e, m]) => [e.type, e.code, m.duration, m.reason])).toEqual([
      ['keyup', 'KeyA', 120, 'keyup'],
      ['keyup', 'KeyA', 30, 'lost'],
    ])
  })
})

describe('H3 tap and hold', () => {
  phaseRows([
    ['a', {}, '+a 299ms -a 500ms', 'press, tap, release'],
    ['a', {}, '+a 5000ms -a', 'press, hold, release'],
    ['a', { holdAfter: 50 }, '+a 50ms -a', 'press, hold, release'],
    ['a', { holdAfter: 900 }, '+a 899ms -a', 'press, tap, release'],
    ['a', { holdAfter: Infinity }, '+a 9999999999ms -a', 'press, tap, release'],
    ['a', {}, '+a 200ms -a +a 200ms -a', 'press, tap, release, press, tap, release'],
    ['a', {}, '+a b -a', 'press, release'],
    ['a', {}, '+a b 300ms', 'press, hold'],
    ['a', {}, '+b +a -b -a', 'press, tap, release'],
    ['a', {}, '+a blur 500ms', 'press, release(lost)'],
    ['Control+k', {}, 'Control+k', 'press, tap, release'],
    ['a+b', {}, 'a+b', 'press, tap, release'],
  ])

  test('a long press is no tap, though there is no onHold', () => {
    const { keymap, play, logs, clock } = stage()
    keymap.bind('a', { onTap: logs('tap') })
    expect([play('+a'), clock.pending, play('300ms -a'), play('+a 299ms -a')]).toEqual([
      '',
      0,
      '',
      'tap',
    ])
  })

  test('a hold is no tap, even if its timer ran early', () => {
    let fire
    const clock = { now: () => 0, setTimeout: (callback) => (fire = callback), clearTimeout() {} }
    const { track, play } = stage({ clock })
    track('a')
    play('+a')
    fire()
    expect(play('-a')).toBe('a:hold, a:release')
  })
})

describe('H4 no key sticks', () => {
  test.each([
    ['unbound', ({ binding }) => binding.unbind()],
    ['unbound by its keys', ({ layer }) => layer.unbind('w')],
    ['aborted', ({ controller }) => controller.abort()],
    ['disabled', ({ binding }) => binding.update({ enabled: false })],
    ['replaced', ({ layer }) => layer.bind('w', () => {}, { onConflict: 'replace' })],
    ['hidden', ({ keymap }) => keymap.layer('modal', { exclusive: true })],
    ['left by its parent layer', ({ layer }) => layer.parent.deactivate()],
    ['left for a sibling layer', ({ keymap }) => keymap.layer('other').activate({ only: true })],
    ['in a disposed layer', ({ layer }) => layer.dispose()],
    ['paused', ({ keymap }) => keymap.pause()],
    ['disposed', ({ keymap }) => keymap.dispose()],
    ['switched off as a character key', ({ keymap }) => keymap.configure({ characterKeys: false })],
  ])('a binding that is %s is released once', (_, act) => {
    const { keymap, play, phases, fired, clock } = stage()
    const controller = new AbortController()
    const layer = keymap.layer('game', { parent: keymap.layer('app') })
    const binding = layer.bind(['w', 'x'], phases('w'), { ...rate, signal: controller.signal })
    play('+w 100ms')
    act({ keymap, layer, binding, controller })
    expect([fired(), clock.pending]).toEqual(['w:release(removed)', 0])
    expect(play('repeat 500ms -w')).toBe('')
  })

  test('a binding that comes back needs a new press', () => {
    const { keymap, track, play } = stage()
    track('w')
    play('+w')
    keymap.pause()
    keymap.resume()
    expect([play('repeat -w'), play('+w')]).toEqual(['w:release(removed)', 'w:press'])
  })

  test('a global binding, or one that is only outranked, stays held', () => {
    const { keymap, track, play, logs } = stage()
    track('w', { global: true })
    play('+w')
    keymap.layer('modal', { exclusive: true }).bind('w', logs('modal'))
    expect(play('repeat -w')).toBe('w:repeat, w:tap, w:release')
  })

  test('on a Mac, Command coming up releases ordinary keys but not modifiers', () => {
    const { keymap, track, play } = stage({ platform: 'mac' })
    track('w')
    expect(play('+w +Shift +Meta -w')).toBe('w:press')
    expect([play('-Meta'), keymap.heldKeys()]).toEqual(['w:release(lost)', ['Shift']])
  })

  test('elsewhere, Meta coming up releases nothing else', () => {
    const { keymap, play } = stage({ platform: 'windows' })
    play('+w Meta')
    expect(keymap.heldKeys()).toEqual(['w'])
  })

  test.each([
    { type: 'keydown', key: 'x' },
    { type: 'keyup', key: 'x' },
    { type: 'pointermove' },
    { type: 'pointerdown' },
    { type: 'wheel' },
  ])('a later $type corrects the modifiers', (event) => {
    const { keymap, track, play, fired } = stage()
    track('Control+k')
    play('+Control+k')
    keymap.handle({ ...event, shiftKey: true })
    expect([fired(), keymap.isHeld('Control'), keymap.isHeld('Shift')]).toEqual([
      'Control+k:release(lost)',
      false,
      true,
    ])
  })

  test('a modifier that is only known from a flag is no press, and its keyup ends it', () => {
    const { keymap, track, send } = stage()
    track('Shift')
    expect([send('+X KeyX 88 shift', '-X KeyX 88 shift'), keymap.heldKeys()]).toEqual([
      '',
      ['Shift'],
    ])
    expect([send('-Shift ShiftLeft 16 shift'), keymap.heldKeys()]).toEqual(['', []])
  })

  test.each([
    ['Shift comes up first', '?', ['+Shift  0 shift', '+?  0 shift', '-Shift', '-/']],
    ['Shift is only known from its flag', '?', ['+?  0 shift', '-/']],
    ['Shift goes down meanwhile', '/', ['+/', '+Shift  0 shift', '-?  0 shift', '-Shift']],
    ['AltGr comes up first', '€', ['+AltGraph  0 AltGraph', '+€  0 AltGraph', '-AltGraph', '-e']],
  ])('a key with no code comes up under another name when %s', (_, key, events) => {
    const { keymap, send } = stage()
    const reasons = []
    keymap.bind(key, { onRelease: (_, { reason }) => reasons.push(reason) })
    send(...events)
    expect([reasons, keymap.heldKeys()]).toEqual([['keyup'], []])
  })

  test('a stray keyup with no code releases nothing while the modifiers are the same', () => {
    const { keymap, send } = stage()
    send('+a', '-b')
    expect(keymap.heldKeys()).toEqual(['a'])
  })

  test.each([
    ['blur', []],
    ['pagehide', []],
    ['visibilitychange', []],
    ['contextmenu', ['w']],
  ])('a prevented %s leaves %j held', (type, held) => {
    const { keymap, play } = stage()
    play('+w')
    keymap.handle({ type, defaultPrevented: true })
    expect(keymap.heldKeys()).toEqual(held)
  })
})

describe('H5 new presses', () => {
  test('a second keydown ends the first press', () => {
    const { track, send, keymap } = stage()
    track('a')
    expect(send('+a KeyA 65', '+a KeyA 65')).toBe('a:press, a:release(lost), a:press')
    expect([send('-a KeyA 65'), keymap.heldKeys()]).toEqual(['a:tap, a:release', []])
  })

  test.each([
    ['CapsLock', '+CapsLock CapsLock 20 CapsLock'],
    ['Alt+e', '+Dead KeyE 69 alt'],
  ])('%s fires, and is never held', (keys, event) => {
    const { keymap, send, play, logs } = stage({ platform: 'mac' })
    keymap.bind(keys, { onPress: logs('press'), onHold: logs('hold'), onRelease: logs('release') })
    expect([send(event), keymap.isHeld(keys), play('500ms')]).toEqual(['press, release', false, ''])
  })

  rows([
    [['a', 'Control+s', 'g i'], '+x +y a Control+s g i', 'a, Control+s, g i'],
    [['a+b'], '+a +x +b', 'a+b'],
    [['Shift'], '+x Shift', 'Shift'],
  ])
})

describe('H6 chords', () => {
  const within = ['j+k', { within: 50 }]
  rows([
    [['a+b', 'a', 'b'], '+a +b', 'a, a+b'],
    [['a+b', 'a', 'b'], '+b 5000ms +a', 'b, a+b'],
    [['a+b'], '+a b b', 'a+b, a+b'],
    [['a+b'], '+a blur b', ''],
    [['a+b+c', 'b+c', 'c'], '+a +b +c', 'a+b+c'],
    [['a+b+c'], '+c +a -c +b', ''],
    [['a+b+c'], '+c +a +b', 'a+b+c'],
    [['Control+a+b', 'a+b'], '+Control +a +b', 'Control+a+b'],
    [['Control+a+b'], '+a +Control +b', 'Control+a+b'],
    [['a+b'], '+a +Shift +b', ''],
    [['[KeyA]+Space'], '+Space +a', '[KeyA]+Space'],
    [['a+[KeyA]'], 'a', ''],
    [[['a+b', { ordered: true }], 'a'], '+b +a', 'a'],
    [
      [
        ['b+a', { ordered: true }],
        ['a+b', { ordered: true }],
      ],
      'b+a a+b',
      'b+a, a+b',
    ],
    [[['a+b+c', { ordered: true }]], '+b +a +c', ''],
    [[within, 'j', 'k'], '+k 49ms +j 500ms', 'j+k'],
    [[within, 'j', 'k'], '+j 49ms', ''],
    [[within, 'j', 'k'], '+j 50ms', 'j'],
    [[within, 'j', 'k'], 'j k 50ms', 'j, k'],
    [[within, 'j', 'x'], '+j x', 'j, x'],
    [[within, 'j'], '+j blur 500ms', ''],
    [[within, 'j'], '+j 50ms repeat', 'j, j'],
    [[within], '+j 51ms +k', ''],
    [[within, ['j', { eager: true }]], '+j', 'j'],
    [[['j+k', { within: 50, ordered: true }], 'k'], '+k', 'k'],
    [
      [['j+k', { within: 50, ordered: true }], ['k+j', { within: 50, ordered: true }], 'j'],
      'j+k',
      'j+k',
    ],
    [[['a+b+c', { within: 50 }]], '+a 30ms +b 30ms +c', ''],
    [[['a+b+c', { within: 50 }], ['a+b', { within: 50 }], 'a', 'b'], '+a +b 49ms +c', 'a+b+c'],
    [[['a+b+c', { within: 50 }], ['a+b', { within: 50 }], 'a', 'b'], '+a +b 50ms', 'a+b'],
    [[['a+b+c', { within: 50 }], 'a', 'b'], '+a +b 50ms', 'a, b'],
    [[within, 'j j', 'j'], 'j 500ms j', 'j j'],
    [[within, 'g i', 'g'], 'g +j +k', 'g, j+k'],
    [[['j+k x', { within: 50 }], 'j'], '+j 20ms +k 500ms x', 'j+k x'],
  ])

  test('only the last key is prevented, unless the first is a binding too', () => {
    const { bindAll, keyboard } = stage()
    bindAll('a+b', within, 'k')
    const prevented = (keys) => [...keys].map((key) => keyboard.hold(key).defaultPrevented)
    expect(prevented('ab')).toEqual([false, true])
    expect(prevented('jk')).toEqual([false, true])
    keyboard.release()
    expect(prevented('kj')).toEqual([true, true])
  })
})

test.each([Infinity, 2 ** 31])(
  'a delay of %d sets no timer, which a browser would fire at once',
  (ms) => {
    const { track, play, clock } = stage()
    track('a', { holdAfter: ms })
    track('b', { holdAfter: ms, repeat: { delay: 0, interval: ms } })
    track('c', { holdAfter: ms, repeat: { delay: ms, interval: 1 } })
    track('d e', { timeout: ms })
    play('+a repeat +b +c d 0ms')
    expect(clock.pending).toBe(0)
  },
)

test('a chord is timed from its first key, however late that comes', () => {
  const { bindAll, play } = stage()
  bindAll(['a+b', { within: 50 }], ['x+y+z', { within: 50 }], 'x')
  expect([play('5000ms a+b'), play('+a 50ms +b')]).toEqual(['a+b', ''])
  expect(play('+x +y -x')).toBe('x')
})

test('a repeat that types something else fires nothing', () => {
  const { bind, send } = stage()
  bind('a')
  expect(send('+a KeyA 65', '+q KeyA 81 repeat')).toBe('a')
})

test('a command that disables, enables and runs itself gets one release for each press', () => {
  const { keymap, log } = stage()
  let again = true
  const binding = keymap.bind(
    [],
    {
      onPress() {
        log.push('press')
        if (!again) return
        again = false
        for (const enabled of [false, true]) binding.update({ enabled })
        keymap.run('it')
      },
      onRelease: () => log.push('release'),
    },
    { id: 'it' },
  )
  keymap.run('it')
  expect(log).toEqual(['press', 'press', 'release', 'release'])
})
