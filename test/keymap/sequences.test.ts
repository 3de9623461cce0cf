import { describe, expect, test, vi } from 'vitest'
import { rig } from '../support/rig'
import { stage } from '../support/stage'

/** Each row is the bindings in the order made, a script for `play`, and what must fire. */
const rows = (list) =>
  test.each(list)('with %j, "%s" fires %j', (bound, script, wanted) => {
    const { bindAll, play } = stage()
    bindAll(...bound)
    expect(play(script)).toBe(wanted)
  })

describe('S1 timeouts', () => {
  rows([
    [['a b c'], 'a 999ms b 999ms c', 'a b c'],
    [['a b c'], 'a b 1001ms c', ''],
    [['a b'], '+a 600ms -a 600ms b', ''],
    [['a b'], 'a 1001ms a b', 'a b'],
    [[['a b', { timeout: Infinity }]], 'a 9999999999ms b', 'a b'],
    [[['a b', { timeout: 2 ** 31 }], 'a'], 'a 5000ms b', 'a b'],
    [[['a b', { timeout: 100 }], 'a c', 'b'], 'a 200ms b', 'b'],
    [[['a b', { timeout: 100 }], 'a c'], 'a 200ms c', 'a c'],
    [['a c', ['a b', { timeout: 100 }], 'a'], 'a 999ms', ''],
    [['a c', ['a b', { timeout: 100 }], 'a'], 'a 1000ms', 'a'],
    [[['a b', { timeout: 100 }], 'a'], 'a 100ms', 'a'],
    [[['a b c', { timeout: 100 }], 'a b d'], 'a 200ms b c', ''],
    [['a b', ['a', { timeout: 10 }]], 'a 500ms b', 'a b'],
  ])

  test('a step is late by the clock, even if a busy page has not run the timer', () => {
    let time = 0
    const { bindAll, play } = stage({
      clock: { now: () => time, setTimeout() {}, clearTimeout() {} },
    })
    bindAll('g i', 'g', 'i')
    play('g')
    time = 1000
    expect(play('i')).toBe('g, i')
  })

  test('Infinity sets no timer', () => {
    const { bind, play, clock } = stage()
    bind('g i', { timeout: Infinity })
    play('g')
    expect(clock.pending).toBe(0)
  })
})

describe('S2 repeats and modifiers', () => {
  rows([
    [['g i', 'g'], '+g repeat repeat -g i', 'g i'],
    [['g i'], '+g 900ms repeat 200ms -g i', ''],
    [['g i'], 'g Shift Control Alt Meta CapsLock i', 'g i'],
    [['g i'], 'g 900ms Shift 200ms i', ''],
    [['g i'], 'g Shift+i', ''],
    [['g ?'], 'g ?', 'g ?'],
    [['g i', 'Shift'], 'g Shift i', 'Shift, g i'],
    [['g i', 'g', 'Shift'], 'g Shift 1000ms', 'Shift, g'],
    [['Control+k c'], '+Control k c', ''],
    [['Shift Shift'], 'Shift 1001ms Shift', ''],
    [['Shift Shift'], 'Shift Shift Shift', 'Shift Shift'],
    [['Shift Shift'], '[ShiftLeft] [ShiftRight]', 'Shift Shift'],
    [['Shift Shift', 'Shift+a'], 'Shift+a', 'Shift+a'],
    [['Shift Shift', 'g i'], 'Shift g i', 'g i'],
    [['Shift Shift', 'Shift'], 'Shift 1000ms', 'Shift'],
    [['Control Control', 'Control+k Control+s'], 'Control+k Control+s', 'Control+k Control+s'],
    [['Control Control'], 'Control+c Control+v', ''],
  ])

  test('on Windows a held modifier repeats, which is no second tap', () => {
    const { bindAll, play } = stage({ platform: 'windows' })
    bindAll('Shift Shift', 'Control Control')
    expect(play('+Shift repeat repeat -Shift 1000ms')).toBe('')
    expect(play('Control Control')).toBe('Control Control')
  })

  test('a Mac sends no keyups under Command, and the sequence still fires each time', () => {
    const { bindAll, play } = stage({ platform: 'mac' })
    bindAll('Mod+k Mod+k')
    expect(play('+Meta k k k k -Meta')).toBe('Mod+k Mod+k, Mod+k Mod+k')
  })
})

describe('S3 a sequence under way', () => {
  rows([
    [['g i', 'i x'], 'g i x', 'g i'],
    [['g i x', 'i'], 'g i x', 'g i x'],
    [['g g'], 'g g g g', 'g g, g g'],
    [['g i', 'Any'], 'g i', 'g i'],
    [['g i', 'g+i'], '+g +i', 'g i'],
    [['g', 'g x', 'g+i'], '+g +i', 'g, g+i'],
    [['g Any', 'g i'], 'g i g x', 'g i, g Any'],
    [['g i', 'g Any'], 'g i', 'g i'],
    [['g a+b'], 'g +b +a', 'g a+b'],
    [['a+b c'], 'a+b c', 'a+b c'],
    [['g a+b', 'a'], 'g a', 'a'],
    [['g a+b'], 'g +a 1001ms +b', ''],
    [['[KeyG] x', 'g y'], 'g x g y', '[KeyG] x, g y'],
  ])
})

describe('S4 a binding that starts a longer one', () => {
  rows([
    [['g g', 'g'], 'g 999ms', ''],
    [['a b', 'a b c', 'a'], 'a b 1000ms', 'a b'],
    [[['g', { eager: true }], 'g i', 'i'], 'g i', 'g, i'],
    [[['a b', { eager: true }], 'a b c'], 'a b c', 'a b'],
    [['g', ['g i', { eager: true }]], 'g i', 'g i'],
    [['g', ['g i', { enabled: false }]], 'g', 'g'],
    [['g', ['g i', { when: () => false }]], 'g', 'g'],
    [['g', 'g x', ['g i', { when: () => false }]], 'g x', 'g x'],
    [['g', ['g i', { enabled: false }], 'g x'], 'g x', 'g x'],
    [['g', 'g x', ['g i', { enabled: false }]], 'g x', 'g x'],
  ])

  test('it waits unless its layer is ahead of all longer ones', () => {
    const { keymap, bind, play, logs } = stage()
    bind('g i')
    keymap.layer('middle', { priority: 1 }).bind('g', logs('g'))
    const top = keymap.layer('top', { priority: 2 })
    top.bind('g t', logs('g t'))
    expect([play('g'), play('t'), play('g i')]).toEqual(['', 'g t', 'g i'])
    top.deactivate()
    expect([play('g'), play('i')]).toEqual(['g', ''])
  })

  test('one that fires late is released at once if its key is up, and else on its keyup', () => {
    const { track, bind, play } = stage()
    track('g')
    bind('g i', { timeout: 100 })
    expect(play('g 100ms')).toBe('g:press, g:tap, g:release')
    expect(play('+g 100ms')).toBe('g:press')
    expect([play('199ms'), play('1ms'), play('-g')]).toEqual(['', 'g:hold', 'g:release'])
  })

  test('one that fires late is released if its modifier is up', () => {
    const { track, bind, play, keymap } = stage()
    track('Control+k', { holdAfter: Infinity })
    bind('Control+k x')
    expect(play('+Control +k -Control 1000ms')).toMatch(/^Control\+k:press, .*Control\+k:release$/)
    expect(keymap.heldKeys()).toEqual(['k'])
  })

  test('one that is gone by then does not fire', () => {
    const { keymap, bindAll, play } = stage()
    const [, , last] = bindAll('g i', ['g', { name: 'first', when: ({ off }) => !off }], 'g')
    play('g')
    last.unbind()
    expect(play('1000ms')).toBe('first')
    play('g')
    keymap.setContext({ off: true })
    expect(play('1000ms')).toBe('')
  })

  test('an eager one that passes leaves the key to the longer one', () => {
    const { keymap, bind, play, passes } = stage()
    bind('g i')
    keymap.bind('g', passes('g'), { eager: true })
    expect(play('g i')).toBe('g, g i')
  })
})

describe('S5 a sequence that fails', () => {
  rows([
    [['a', 'a b', 'a b c d', 'c', 'x'], 'a b c x', 'a b, c, x'],
    [['a', 'a b c', 'b'], 'a b 1000ms', 'a, b'],
    [['a b c', 'b'], 'a b x', 'b'],
    [['a b c', 'b'], 'a b 1000ms', 'b'],
    [['a b c', 'b d'], 'a b d', 'b d'],
    [['a b c', 'b d'], 'a b 1000ms d', ''],
    [[['a b c', { timeout: 100 }], 'b d'], 'a b 500ms d', 'b d'],
    [['a b a c'], 'a b a b a c', 'a b a c'],
    [['a a a b', 'a a'], 'a a a a x', 'a a, a a'],
    [['g', 'g i'], 'g g i', 'g, g i'],
    [['g', 'g i'], 'g g 1000ms', 'g, g'],
    [['g i', 'Escape'], 'g Escape i', 'Escape'],
    [['g i', 'Any'], 'g x', 'Any, Any'],
  ])

  test('the key that ends it is prevented only if it is taken itself', () => {
    const { bindAll, prevented } = stage()
    bindAll('g', 'g i', 'y')
    expect(prevented('g x g y')).toBe('g g y')
  })

  test('a sequence that passes fails', () => {
    const { keymap, bindAll, play, passes } = stage()
    bindAll('g', 'i')
    keymap.bind('g i', passes('g i'))
    expect(play('g i')).toBe('g i, g, i')
  })

  test('the key that ends it meets the layer that the prefix opened', () => {
    const { keymap, bindAll, play, logs } = stage()
    const mode = keymap.layer('mode', { active: false })
    mode.bind('x', logs('mode'))
    bindAll('g i', 'x')
    keymap.bind('g', () => mode.activate())
    expect(play('g x')).toBe('mode')
  })

  test('the key that ends it can be held and repeat', () => {
    const { bindAll, track, play } = stage()
    bindAll('g', 'g i')
    track('x')
    expect(play('g +x repeat -x')).toBe('g, x:press, x:repeat, x:tap, x:release')
  })
})

describe('S6 what a step prevents', () => {
  test.each([
    [['a b c'], 'a b c', 'c'],
    [['Shift+a b'], 'Shift+a b', 'b'],
    [['Alt+a b', 'Meta+a b'], 'Alt+a x Meta+a x', 'Alt+a Meta+a'],
    [['a Control+b c d'], 'a Control+b c d', 'Control+b c d'],
    [['a b c', 'a'], 'a b c', 'a b c'],
    [['a b c', 'a b'], 'a b c', 'b c'],
    [['Control+k a'], 'Control+k x', 'Control+k'],
    [['Space f'], 'Space f', 'f'],
    [[['Space f', { preventDefault: true }], 'Space g'], 'Space x', 'Space'],
    [[['Space f', { preventDefault: true, when: () => false }], 'Space g'], 'Space x', ''],
    [[['Control+k a', { preventDefault: false }]], 'Control+k a', ''],
    [['Control+k b', ['Control+k a', { preventDefault: false }]], 'Control+k a', 'Control+k'],
    [[['a b', { preventDefault: () => true }]], 'a b', 'b'],
  ])('with %j, of "%s" it prevents %j', (bound, script, wanted) => {
    const { bindAll, prevented } = stage()
    bindAll(...bound)
    expect(prevented(script)).toBe(wanted)
  })

  test('the repeats of a step are prevented as the step was', () => {
    const { bindAll, keyboard, play } = stage()
    bindAll('Control+k a', 'g i')
    const twice = (keys) => [keys, keys].map((key) => keyboard.hold(key).defaultPrevented)
    expect(twice('Control+k')).toEqual([true, true])
    play('blur')
    expect(twice('g')).toEqual([false, false])
  })

  test('the Option that types a step does not make it a command', () => {
    const { bind, prevented } = stage({ platform: 'mac', layout: 'de' })
    bind('[ c')
    expect(prevented('[ c')).toBe('c')
  })
})

describe('S7 what drops a sequence', () => {
  test.each([
    ['a blur', ({ keyboard }) => keyboard.blur()],
    ['deactivating its layer', ({ layer }) => (layer.deactivate(), layer.activate())],
    [
      'deactivating its parent',
      ({ layer }) => (layer.parent.deactivate(), layer.parent.activate()),
    ],
    ['disposing its layer', ({ layer }) => layer.dispose()],
    ['unbinding it', ({ binding }) => binding.unbind()],
    ['disabling it', ({ binding }) => binding.update({ enabled: false })],
    ['giving it other keys', ({ binding }) => binding.update({ keys: 'x y' })],
    ['an exclusive layer', ({ keymap }) => keymap.layer('modal', { exclusive: true }).dispose()],
    ['a pause', ({ keymap }) => (keymap.pause(), keymap.resume())],
  ])('%s, and nothing fires', (_, act) => {
    const parts = stage()
    const { keymap, bind, play, logs, clock } = parts
    const layer = keymap.layer('layer', { parent: keymap.layer('parent') })
    const binding = layer.bind('g i', logs('g i'))
    bind('g')
    play('g')
    act({ ...parts, layer, binding })
    expect([keymap.pending(), clock.pending, play('i 2000ms')]).toEqual([null, 0, ''])
  })

  test('other changes leave it be, and do not restart its time', () => {
    const { keymap, bindAll, play, logs } = stage()
    const [, kept, other] = bindAll('g', 'g i', 'g x')
    const layer = keymap.layer('layer')
    layer.bind('g y', logs('g y'))
    play('g 900ms')
    layer.deactivate()
    other.unbind()
    kept.update({ description: 'Inbox' })
    expect([play('99ms'), keymap.pending().next.length, play('1ms')]).toEqual(['', 1, 'g'])
    play('g')
    kept.update({ description: 'Mail', handler: logs('new') })
    expect(play('i')).toBe('new')
  })
})

test('two clicks with Shift are no double tap of it', () => {
  const { bind, keymap, keyboard, log } = rig()
  bind('Shift Shift')
  for (let i = 0; i < 2; i++) {
    keyboard.hold('Shift')
    keymap.handle({ type: 'pointerdown', shiftKey: true })
    keyboard.release()
  }
  expect(log).toEqual([])
  keyboard.press('Shift Shift')
  expect(log).toEqual(['Shift Shift'])
})

describe('sequences with the same start', () => {
  const here = {}
  test.each([
    [{ target: here }, { target: {} }],
    [{}, { target: null }],
    [{ preventDefault: () => true }, { preventDefault: () => false }],
  ])('one with %o is not lost behind one with %o', (first, second) => {
    const { keymap, bindAll, fired } = stage()
    bindAll(['Control+k a', first], ['Control+k b', second])
    const preventDefault = vi.fn()
    keymap.handle({ key: 'k', ctrlKey: true, target: here, preventDefault })
    keymap.handle({ key: 'a', target: here })
    expect([preventDefault.mock.calls.length, fired()]).toEqual([1, 'Control+k a'])
  })

  rows([
    [
      [
        ['a+b x', { ordered: true }],
        ['b+a y', { ordered: true }],
      ],
      'a+b x',
      'a+b x',
    ],
    [['a+b', 'a+c', 'b+c'], 'a+b a+c b+c', 'a+b, a+c, b+c'],
  ])

  test('a binding that is held still times its other alternative out', () => {
    const { keymap, bind, play, logs } = stage()
    const { actor } = keymap.bind(['x', 'g i'], logs('both'))
    bind('g')
    expect([play('+x g 1000ms -x'), actor.getSnapshot().value]).toEqual(['both, g', 'idle'])
  })

  test('the keyup of a step decides nothing, whatever `when` would say just then', () => {
    const { bindAll, play } = stage()
    let allowed = true
    bindAll('g', ['g i', { when: () => allowed }])
    play('+g')
    allowed = false
    expect(play('-g')).toBe('')
    allowed = true
    expect(play('i')).toBe('g i')
  })

  test('one that drops out stops waiting, and sets no timer', () => {
    const { bindAll, play, clock } = stage()
    bindAll(['a b', { timeout: 100 }], 'a c d')
    play('a c')
    expect(clock.pending).toBe(1)
  })

  test('`pending` does not report a `when` that throws', () => {
    const { keymap, bindAll, play, errors } = stage()
    bindAll(['g x', { when: () => JSON.parse('') }], 'g i')
    play('g')
    errors.length = 0
    expect([keymap.pending().next.map(({ step }) => step), errors]).toEqual([['i'], []])
  })
})

test.each([false, true])(
  'a pending step is spelled as the newest binding has it (pressed before: %s)',
  (before) => {
    const { keymap, play, logs } = stage()
    const first = keymap.layer('one').bind('Control+k g', logs('g'))
    keymap.layer('two').bind('Mod+k a', logs('a'))
    keymap.layer('one').bind('Control+k b', logs('b'))
    if (before) play('Mod+k blur')
    first.unbind()
    play('Mod+k')
    expect(keymap.pending().steps).toEqual(['Control+k'])
  },
)

// Only so many actors stay alive, and those that are stopped must be ones with nothing to do.
test.each([
  ['a sequence', 'g i', {}, '1000ms'],
  ['a chord', 'g+i', { within: 50 }, '50ms'],
])('%s still times out after many other commands have run', (_, keys, options, wait) => {
  const { keymap, bindAll, play } = stage()
  bindAll('g', [keys, options])
  const ids = Array.from({ length: 100 }, (_, i) => `command ${i}`)
  for (const id of ids) keymap.bind([], () => {}, { id })
  play('+g')
  expect(ids.every((id) => keymap.run(id))).toBe(true)
  expect(play(wait)).toBe('g')
})
