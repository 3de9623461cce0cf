import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { stage } from '../support/stage'

const nothing = () => {}
const [here, there] = [{}, {}]
const listed = (keymap) =>
  keymap.conflicts().map(({ type, shortcuts }) => `${type}: ${shortcuts.join(' / ')}`)

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(nothing))
afterEach(() => (vi.restoreAllMocks(), vi.unstubAllEnvs()))

describe('onConflict', () => {
  test('warns by default, naming the keys and the layer, but not in production', () => {
    const { keymap } = stage({ onConflict: undefined })
    const layer = keymap.layer('mail')
    layer.bind('Mod+s', nothing)
    layer.bind('Mod+S', nothing)
    vi.stubEnv('NODE_ENV', 'production')
    layer.bind('Mod+s', nothing)
    expect(console.warn.mock.calls).toEqual([[expect.stringMatching(/"Mod\+s".*"mail"/)]])
    expect(keymap.bindings()).toHaveLength(3)
  })

  test.each([
    [['Mod+s'], ['ctrl-s']],
    [['a+b'], ['b+a']],
    [['g i'], ['g then i']],
    [
      ['x', { target: here }],
      ['x', { target: here }],
    ],
  ])("'error' refuses %j and then %j", (first, second) => {
    const { bindAll, keymap } = stage({ onConflict: 'error' })
    expect(() => bindAll(first, second)).toThrow(/already bound/)
    expect(keymap.bindings()).toHaveLength(1)
  })

  test.each([
    [['Mod+s'], ['Meta+s']],
    [['g'], ['g i']],
    [['a'], ['a+b']],
    [['x', { when: nothing }], ['x']],
    [['x'], ['x', { when: nothing }]],
    [
      ['x', { target: here }],
      ['x', { target: there }],
    ],
    [
      ['x', { target: null }],
      ['x', { target: null }],
    ],
    [['x'], ['x', { target: there }]],
  ])('%o and %o are not the same', (first, second) => {
    const { bindAll, keymap } = stage({ onConflict: 'error' })
    bindAll(first, second)
    keymap.layer('other').bind(first[0], nothing)
    expect(listed(keymap).filter((line) => line.startsWith('same'))).toEqual([])
  })

  test("'replace' takes only those keys, and a binding's own choice comes first", () => {
    const { keymap, bind, logs, play } = stage({ onConflict: 'error' })
    const old = keymap.bind(['a', 'b'], logs('old'))
    bind('a', { onConflict: 'replace' }).unbind()
    expect([play('a b'), old.keys]).toEqual(['old', ['b']])
    const last = bind('b', { onConflict: 'replace' })
    expect(keymap.bindings().map((binding) => binding === last)).toEqual([true])
    expect(console.warn).not.toHaveBeenCalled()
  })

  test('`update` is held to it too', () => {
    const { bindAll } = stage({ onConflict: 'error' })
    const [, binding] = bindAll('a', 'b')
    binding.update({ keys: ['b', 'c'] })
    expect(() => binding.update({ keys: 'a' })).toThrow(/already bound/)
    expect(binding.keys).toEqual(['b', 'c'])
  })
})

describe('conflicts()', () => {
  test('lists the same keys once, the earlier binding first, until one goes', () => {
    const { keymap, bindAll } = stage()
    const [first, second] = bindAll('Mod+s', 'Control+s')
    expect(listed(keymap)).toEqual(['same-keys: Mod+s / Control+s'])
    expect(keymap.conflicts()[0].bindings.map((one) => [first, second].indexOf(one))).toEqual([
      0, 1,
    ])
    keymap.configure({ platform: 'mac' })
    expect(listed(keymap)).toEqual([])
  })

  test.each([
    [
      ['g i', 'g', 'g x y'],
      ['delayed: g / g i', 'delayed: g / g x y'],
    ],
    [['g x y', 'g i'], []],
    [[[['a+b', 'b+a']]], []],
    [[['g', { eager: true }], 'g i'], ['unreachable: g / g i']],
    [[['g', { enabled: false }], 'g i'], []],
    [['g', ['g i', { enabled: false }]], []],
    [
      [
        ['g', { target: here }],
        ['g i', { target: there }],
      ],
      [],
    ],
    [
      [
        ['g', { target: here }],
        ['g i', { target: here }],
      ],
      ['delayed: g / g i'],
    ],
    [[['g', { target: here }], 'g i'], ['delayed: g / g i']],
    [['g', ['g i', { target: here }]], ['delayed: g / g i']],
  ])('%j gives %j', (bound, wanted) => {
    const { keymap, bindAll } = stage()
    bindAll(...bound)
    expect(listed(keymap)).toEqual(wanted)
  })

  test('S4 a layer ahead of all longer ones puts them out of reach, while it is active', () => {
    const { keymap, bind } = stage()
    const [short, top] = [keymap.layer('short'), keymap.layer('top', { active: false })]
    bind('g i')
    short.bind('g', nothing)
    top.bind('g t', nothing)
    expect(listed(keymap)).toEqual(['unreachable: g / g i'])
    top.activate()
    expect(listed(keymap)).toEqual(['delayed: g / g i', 'delayed: g / g t'])
    short.deactivate()
    expect(listed(keymap)).toEqual([])
  })

  test('within an inactive layer they are listed all the same, but not across two elements', () => {
    const { keymap } = stage()
    keymap.layer('off', { active: false }).bind({ a: nothing, 'a b': nothing })
    keymap.layer('here', { target: here }).bind('g', nothing)
    keymap.layer('there', { target: there }).bind('g i', nothing)
    expect(listed(keymap)).toEqual(['delayed: a / a b'])
  })
})

describe('a disabled binding is no conflict', () => {
  const OFF = { enabled: false }

  test.each(['warn', 'error', 'replace'])(
    'for onConflict: %j, whichever comes first',
    (onConflict) => {
      const { keymap, bindAll, play } = stage({ onConflict })
      bindAll(['a', { ...OFF, name: 'off' }], 'a', 'b', ['b', { ...OFF, name: 'off' }])
      expect([play('a b'), keymap.bindings().length, console.warn.mock.calls]).toEqual([
        'a, b',
        4,
        [],
      ])
    },
  )

  test('nor when it is moved onto keys that are taken', () => {
    const { bindAll, play } = stage({ onConflict: 'error' })
    bindAll('a', ['b', OFF])[1].update({ keys: 'a' })
    expect(play('a')).toBe('a')
  })

  test('two that take turns may both be on for a moment, as during a render', () => {
    const { bindAll, play } = stage({ onConflict: 'error' })
    const [pause, resume] = bindAll(['a', { name: 'pause' }], ['a', { ...OFF, name: 'resume' }])
    resume.update({ enabled: true })
    pause.update(OFF)
    expect(play('a')).toBe('resume')
  })

  test.each([
    ['g', 'g', 'same-keys: g / g'],
    ['g', 'g i', 'delayed: g / g i'],
    ['g i', 'g', 'delayed: g / g i'],
  ])('`conflicts()` lists %j and %j only while both are on', (first, second, conflict) => {
    const { keymap, bindAll } = stage()
    const [binding] = bindAll([first, OFF], second)
    expect(listed(keymap)).toEqual([])
    binding.update({ enabled: true })
    expect(listed(keymap)).toEqual([conflict])
  })
})
