import { describe, expect, test, vi } from 'vitest'
import { stage } from '../support/stage'

const NAMES = ['outer', 'middle', 'inner', 'apart']
const elements = {}
for (const name of NAMES)
  elements[name] = { parentNode: elements[{ middle: 'outer', inner: 'middle' }[name]] }

/**
 * Makes the layers in order, activates some again, and gives everyone who is offered a key that
 * goes to the innermost element, in turn. `own` stands for the keymap's own bindings.
 */
function lineOf(layers, activations = '', options = {}) {
  const { keymap, passes, fired } = stage()
  for (const [name, { parent, target, ...rest }] of Object.entries(layers))
    keymap.layer(name, {
      ...rest,
      parent: parent && keymap.layer(parent),
      target: target && elements[target],
    })
  for (const name of Object.keys(layers).reverse())
    keymap.layer(name).bind('x', passes(name), options)
  keymap.bind('x', passes('own'), options)
  for (const name of activations) keymap.layer(name).activate()
  keymap.handle({ key: 'x', target: elements.inner })
  return fired().replaceAll(',', '')
}

describe('W1 the order of layers', () => {
  test.each([
    [{ a: {}, b: {}, c: {} }, '', 'c b a own'],
    [{ a: {}, b: {}, c: {} }, 'ba', 'a b c own'],
    [{ a: { priority: 2 }, b: { priority: 0.5 }, c: { priority: -1 }, d: {} }, '', 'a b d own c'],
    [
      { a: { priority: Infinity }, b: { priority: Infinity }, c: { priority: -Infinity } },
      'a',
      'a b own c',
    ],
    [{ a: { priority: 1 }, b: { parent: 'a' }, c: {} }, 'a', 'b a c own'],
    [{ a: { priority: 1 }, b: { parent: 'a', priority: 0 }, c: {} }, '', 'a c b own'],
    [{ a: {}, b: { parent: 'a' }, c: { parent: 'b' } }, 'ba', 'c b a own'],
    [{ a: {}, b: { parent: 'a' }, c: { parent: 'a' } }, 'ba', 'b c a own'],
    [{ a: {}, b: { parent: 'a' }, c: {} }, '', 'c b a own'],
    [
      { a: { target: 'inner' }, b: { target: 'outer' }, c: { target: 'middle' }, d: {} },
      '',
      'a c b d own',
    ],
    [{ a: { target: 'inner' }, b: { target: 'inner' } }, 'a', 'a b own'],
    [{ a: { target: 'inner' }, b: { priority: 1 } }, 'a', 'b a own'],
    [{ a: { target: 'middle' }, b: { parent: 'a' }, c: { target: 'outer' } }, 'a', 'b a c own'],
    [{ a: { target: 'inner', priority: -1 } }, '', 'own a'],
  ])('%j, then activating %j: %s', (layers, activations, wanted) => {
    expect(lineOf(layers, activations)).toBe(wanted)
  })
})

describe('W1 within a layer', () => {
  test('a chord, a position or exact character, K2, K3, and Any last', () => {
    const { keymap, passes, play } = stage()
    for (const keys of ['Shift+a+?', 'Shift+[Slash]', 'Shift+?', '?', 'Shift+/', 'Any'])
      keymap.bind(keys, passes(keys))
    play('+a')
    expect(play('?')).toBe('Shift+a+?, Shift+?, Shift+[Slash], ?, Shift+/, Any')
  })

  test('a position and an exact character are equals, so the later binding wins', () => {
    const { bindAll, play } = stage()
    bindAll('a', '[KeyA]', '[KeyB]', 'b')
    expect(play('a b')).toBe('[KeyA], b')
  })

  test('layers decide before any of that', () => {
    const { keymap, bindAll, logs, play } = stage()
    bindAll('a+b', 'Shift+?')
    keymap.layer('top').bind('Any', logs('top'))
    expect(play('a+b ?')).toBe('top, top, top')
  })

  test('a binding with two alternatives that fit is offered the press once', () => {
    const { keymap, play, log } = stage()
    keymap.bind(['Shift+/', '?'], (_, match) => (log.push(match.shortcut), match.pass()))
    keymap.bind(['a', '[KeyA]'], (_, match) => (log.push(match.shortcut), match.pass()))
    expect(play('? a')).toMatch(/^\?, (a|\[KeyA])$/)
  })

  test('of bindings on elements, the inner comes first', () => {
    const { keymap, passes, fired } = stage()
    for (const name of ['middle', 'inner', 'apart', 'outer', 'none'])
      keymap.bind('x', passes(name), { target: elements[name] })
    keymap.handle({ key: 'x', target: elements.inner })
    expect(fired()).toBe('inner, middle, outer, none')
  })

  test('Any comes after the others, even from an inner element', () => {
    const { keymap, passes, fired } = stage()
    keymap.bind('x', passes('x'))
    keymap.bind('Any', passes('Any'), { target: elements.inner })
    keymap.handle({ key: 'x', target: elements.inner })
    expect(fired()).toBe('x, Any')
  })

  test('readings are ranked over all the steps of a sequence', () => {
    const { bindAll, play } = stage()
    bindAll('? a', 'Shift+/ a')
    expect(play('? a')).toBe('? a')
  })
})

describe('W2 what is not there', () => {
  test.each([
    [{ a: { active: false }, b: { parent: 'a' }, c: {} }, 'c own'],
    [{ a: { target: 'apart' }, b: { parent: 'a' } }, 'own'],
    [{ a: { target: null } }, 'own'],
    [{ a: { exclusive: true, active: false } }, 'own'],
    [{ a: { exclusive: true, target: 'apart' } }, 'own'],
    [{ a: { active: false }, b: { parent: 'a', exclusive: true } }, 'own'],
  ])('%j: %s', (layers, wanted) => expect(lineOf(layers)).toBe(wanted))

  test.each([
    { enabled: false },
    { when: () => false },
    { target: elements.apart },
    { target: null },
  ])('a binding with %o leaves the key alone', (options) => {
    const { bindAll, keymap, prevented, fired } = stage()
    bindAll(['x', options], ['Control+k x', options])
    expect([prevented('x Control+k'), keymap.pending(), fired()]).toEqual(['', null, ''])
  })

  test('`when` gets the merged context and the event', () => {
    const { keymap, bind, keyboard } = stage()
    const when = vi.fn(() => true)
    bind('x', { when })
    keymap.setContext({ a: 1, b: 2 })
    keymap.setContext({ b: 3 })
    const event = keyboard.press('x')
    expect(when).toHaveBeenLastCalledWith({ a: 1, b: 3 }, event)
  })

  test('`when` is asked again at the end of a sequence', () => {
    const { keymap, bindAll, play } = stage()
    bindAll(['g i', { when: ({ off }) => !off }], 'i')
    play('g')
    keymap.setContext({ off: true })
    expect(play('i')).toBe('i')
  })
})

describe('W3 passing', () => {
  test('the one that passes gets no further phase, and the next gets them all', () => {
    const { keymap, track, phases, passes, play } = stage()
    track('x')
    keymap.bind('x', { ...phases('first'), onPress: passes('first') })
    expect(play('+x repeat 300ms -x')).toBe('first, x:press, x:repeat, x:hold, x:release')
  })

  test('a chord that passes leaves the key to its own binding', () => {
    const { keymap, bind, passes, play } = stage()
    bind('b')
    keymap.bind('a+b', passes('a+b'))
    expect(play('a+b')).toBe('a+b, b')
  })

  test('it means nothing after an await, on a repeat or on a release', async () => {
    const { keymap, bindAll, play, keyboard, logs, passes } = stage()
    bindAll('x', 'y')
    keymap.bind('x', {
      onPress: async (_, match) => (await 0, match.pass()),
      onRelease: logs('up'),
    })
    keymap.bind('y', { onRepeat: passes('repeat'), onRelease: passes('up') })
    const event = keyboard.hold('x')
    await Promise.resolve()
    expect([event.defaultPrevented, play('-x +y repeat repeat -y')]).toEqual([
      true,
      'up, repeat, repeat, up',
    ])
  })

  test.each([false, true, null])('returning %s means nothing', (value) => {
    const { keymap, bind, prevented, fired } = stage()
    bind('x')
    keymap.bind('x', () => value)
    expect([prevented('x'), fired()]).toEqual(['x', ''])
  })

  test('nobody is passed a key that a layer hides', () => {
    expect(lineOf({ a: {}, b: { exclusive: true } })).toBe('b')
  })
})

describe('W4 exclusive layers', () => {
  const exclusive = true
  test.each([
    [{ a: {}, b: { exclusive }, c: {} }, '', 'c b', 'c b a own'],
    [{ a: { exclusive }, b: { exclusive } }, '', 'b', 'b a own'],
    [{ a: { exclusive }, b: { exclusive } }, 'a', 'a', 'a b own'],
    [{ a: { priority: 1 }, b: { exclusive } }, '', 'a b', 'a b own'],
    [
      { a: { target: 'inner' }, b: { exclusive, priority: -1 }, c: {} },
      '',
      'a c own b',
      'a c own b',
    ],
    [{ a: { target: 'outer' }, b: { exclusive, target: 'middle' }, c: {} }, '', 'b', 'b c a own'],
    [{ a: { target: 'middle' }, b: { exclusive, target: 'middle' }, c: {} }, '', 'b', 'b c a own'],
    [{ a: { exclusive, priority: 1 }, b: {} }, '', 'a', 'a b own'],
    [{ a: { priority: -2 }, b: { exclusive, priority: -1 } }, '', 'own b', 'own b a'],
    [{ a: { exclusive }, b: { parent: 'a' } }, 'a', 'b a', 'b a own'],
    [{ a: {}, b: { parent: 'a', exclusive } }, 'a', 'b', 'b a own'],
    [{ a: { target: 'inner' }, b: { exclusive } }, '', 'b', 'b a own'],
    [{ a: { exclusive }, b: { target: 'inner' }, c: {} }, '', 'b c a', 'b c a own'],
    [{ a: { target: 'inner' }, b: { exclusive, target: 'middle' } }, '', 'a b', 'a b own'],
    [{ a: { exclusive, target: 'middle' }, b: { target: 'outer' }, c: {} }, '', 'a', 'a b c own'],
    [
      { a: { target: 'inner' }, b: {}, c: { exclusive, priority: -1 } },
      '',
      'a b own c',
      'a b own c',
    ],
  ])('%j, then activating %j: %s, and if global %s', (layers, activations, wanted, global) => {
    expect(lineOf(layers, activations)).toBe(wanted)
    expect(lineOf(layers, activations, { global: true })).toBe(global)
  })

  test('a hidden sequence neither waits nor prevents, and a global one works', () => {
    const { keymap, bindAll, prevented, play } = stage()
    bindAll(['g i', { global: true }], 'g x', 'Control+k x')
    keymap.layer('modal', { exclusive })
    expect([prevented('Control+k'), keymap.pending(), play('g x g i')]).toEqual(['', null, 'g i'])
  })
})

describe('W7 handlers that throw or change things', () => {
  const boom = new Error('boom')
  const fail = () => {
    throw boom
  }

  test('each phase that throws is reported, and the rest still come', () => {
    const { keymap, play, prevented, errors } = stage()
    keymap.bind('x', { onPress: fail, onRepeat: fail, onHold: fail, onTap: fail, onRelease: fail })
    play('+x repeat 300ms -x')
    expect([prevented('x'), errors]).toEqual(['x', Array(7).fill(boom)])
  })

  test('a rejection is reported', async () => {
    const { keymap, play, errors } = stage()
    keymap.bind('x', async () => fail())
    keymap.bind('x', () => {}, { when: async () => fail() })
    play('x')
    await vi.waitFor(() => expect(errors).toEqual([boom, boom]))
  })

  test.each(['x', 'x y'])('a `when` on %s that throws counts as false', (keys) => {
    const { bindAll, play, errors } = stage()
    bindAll('x', [keys, { when: fail, name: 'never' }])
    expect([play('x'), errors]).toEqual(['x', [boom]])
  })

  test('errors go to reportError by default, and so do those of onError', () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    for (const onError of [undefined, fail]) {
      const { keymap, play } = stage({ onError })
      keymap.bind('x', fail)
      play('x x')
    }
    vi.unstubAllGlobals()
    expect(reportError.mock.calls).toEqual(Array(4).fill([boom]))
  })

  test('a removal holds at once, and an addition from the next press', () => {
    const { keymap, bindAll, play, logs } = stage()
    const [, second] = bindAll(['x', { name: 'first' }], ['x', { name: 'second' }])
    const top = keymap.layer('top', { active: false })
    top.bind('x', logs('top'))
    keymap.bind(
      'x',
      (_, match) => (second.unbind(), top.activate(), keymap.bind('x', logs('new')), match.pass()),
    )
    expect([play('x'), play('x')]).toEqual(['first', 'top'])
  })

  test('a sequence that is bound during a press does not start with it', () => {
    const { keymap, bind, play } = stage()
    keymap.bind('g', (_, match) => (bind('g i'), match.binding.unbind(), match.pass()))
    expect([play('g i'), play('g i')]).toEqual(['', 'g i'])
  })

  test.each([
    ['unbinds itself', ({ binding }) => binding.unbind()],
    ['deactivates its layer', ({ layer }) => layer.deactivate()],
    ['pauses', (_, keymap) => keymap.pause()],
    ['disposes', (_, keymap) => keymap.dispose()],
    ['loses the focus', (_, keymap) => keymap.handle({ type: 'blur' })],
  ])('a handler that %s finishes, takes the key and is released', (_, act) => {
    const { keymap, log, logs, prevented, fired, errors, clock } = stage()
    const onPress = (_, match) => (act(match, keymap), log.push('done'))
    keymap.layer('a').bind('x', { onPress, onHold() {}, onRelease: logs('release') })
    expect([prevented('x'), fired(), errors, clock.pending]).toEqual(['x', 'done, release', [], 0])
  })

  test.each(['pause', 'dispose'])(
    'after a prefix calls %s, the key that ended it fires nothing',
    (method) => {
      const { keymap, bindAll, play, errors } = stage()
      bindAll('g i', 'x')
      keymap.bind('g', () => keymap[method]())
      expect([play('g x'), errors]).toEqual(['', []])
    },
  )

  test('a handler may press keys', () => {
    const { keymap, bind, keyboard, prevented, fired, log } = stage()
    bind('y')
    keymap.bind('x', () => log.push(keyboard.press('y').defaultPrevented))
    expect([prevented('x'), fired()]).toEqual(['x', 'y, true'])
  })
})
