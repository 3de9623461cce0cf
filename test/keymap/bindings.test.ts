import { ShortcutError } from 'keychart'
import { describe, expect, test, vi } from 'vitest'
import { stage } from '../support/stage'

const nothing = () => {}

describe('bind', () => {
  test('takes a string, an object, alternatives and a map', () => {
    const { keymap, logs, play } = stage()
    const { keys } = keymap.bind(
      [{ key: 's', mod: true, shift: true }, 'g i', 'G  I', 'ctrl-o'],
      logs('many'),
    )
    keymap.bind({ key: 'Esc' }, logs('object'))
    const list = keymap.bind({ j: logs('j'), k: { onPress: logs('k') } }, { group: 'List' })
    expect(keys).toEqual(['Mod+Shift+s', 'g i', 'Control+o'])
    expect(list.map(({ group }) => group)).toEqual(['List', 'List'])
    expect(play('Mod+Shift+s g i Control+o Escape j k')).toBe('many, many, many, object, j, k')
    list.unbind()
    expect(play('j k')).toBe('')
  })

  test.each([
    [{ key: ' ', ctrl: true, alt: true }, 'Control+Alt+Space'],
    [{ key: '+', control: true, meta: true, shift: false }, 'Control+Meta+Plus'],
  ])('%j is %s', (keys, text) => {
    expect(stage().keymap.bind(keys, nothing).keys).toEqual([text])
  })

  test.each([
    [[['a', 'Ctlr+s'], nothing], ShortcutError],
    [[{ a: nothing, 'Ctlr+s': nothing }], ShortcutError],
    [['a'], /A handler is a function/],
    [['a', { onPres: nothing }], /onPres\b/],
    [['a', nothing, { timeout: -1 }], /timeout/],
    [['a', nothing, { holdAfter: NaN }], /holdAfter/],
    [['a', nothing, { within: '50' }], /within/],
    [['a', nothing, { repeat: { delay: 1 } }], /repeat\.interval/],
    [['a', nothing, { when: 'editorFocus' }], /when is a function/],
    [['a', nothing, { onConflict: 'ignore' }], /onConflict/],
  ])('refuses %j, and binds nothing', (args, error) => {
    const { keymap, prevented } = stage()
    expect(() => keymap.bind(...args)).toThrow(error)
    expect([keymap.bindings(), prevented('a')]).toEqual([[], ''])
  })

  test('the handler gets the event and the match', () => {
    const { keymap, keyboard } = stage()
    const handler = vi.fn()
    const layer = keymap.layer('mail')
    const options = { id: 'go', description: 'Go', group: 'Mail', meta: { icon: 1 } }
    const binding = layer.bind(['x', 'G a+b'], handler, { ...options, args: 7 })
    const events = [keyboard.press('g'), keyboard.hold('b'), keyboard.hold('a')]
    const [[event, match]] = handler.mock.calls
    expect(event).toBe(events[2])
    expect(match.binding).toBe(binding)
    expect(match.layer).toBe(layer)
    expect(match.events.map((one) => events.indexOf(one))).toEqual([0, 1, 2])
    expect([match.shortcut, match.args, match.duration, match.reason]).toEqual([
      'g a+b',
      7,
      0,
      undefined,
    ])
    for (const [name, value] of Object.entries(options)) expect(binding[name]).toEqual(value)
  })
})

describe('options', () => {
  test('preventDefault may be a function of the event', () => {
    const { keymap, prevented } = stage()
    keymap.bind(['a', 'b'], nothing, { preventDefault: ({ key }) => key === 'b' })
    expect(prevented('a b')).toBe('b')
  })

  test('throttle spaces the fires out, and the presses between are still taken', () => {
    const { bindAll, play, prevented } = stage()
    bindAll(['x', { name: 'other' }], ['x', { throttle: 100 }])
    expect([play('x 99ms'), prevented('x'), play('1ms +x')]).toEqual(['x', 'x', 'x'])
    expect([play('50ms repeat'), play('50ms repeat repeat')]).toEqual(['', 'x'])
  })

  test('a throttled press has no phases at all', () => {
    const { track, play } = stage()
    track('x', { throttle: 100 })
    expect(play('x +x 500ms -x +x')).toBe('x:press, x:tap, x:release, x:press')
  })

  test('ignoreModifiers allows extra ones, needs those written, and yields to an exact match', () => {
    const { bindAll, play } = stage()
    const loose = { ignoreModifiers: true }
    bindAll(
      'Shift+w',
      ['w', loose],
      ['Control+e', loose],
      ['g i', loose],
      'g x',
      ['e', { name: 'exact' }],
      ['[KeyD]', loose],
    )
    expect(play('Control+Alt+w Shift+w Alt+e Control+Shift+e')).toBe('w, Shift+w, Control+e')
    expect(play('Shift+g Alt+i Shift+g x Shift+d')).toBe('g i, [KeyD]')
  })

  test('once: a plain handler fires one time, and the key goes to the next', () => {
    const { keymap, bindAll, play } = stage()
    bindAll('x', ['x', { once: true, name: 'once' }])
    expect([play('+x repeat -x x'), keymap.bindings().length]).toEqual(['once, x', 1])
  })

  test('once: phases run to the release, and no other alternative starts meanwhile', () => {
    const { keymap, phases, play } = stage()
    keymap.bind(['x', 'y'], phases('x'), { once: true })
    expect(play('+x 300ms y -x x')).toBe('x:press, x:hold, x:release')
    expect(keymap.bindings()).toEqual([])
  })

  test('once: a press that is passed does not count', () => {
    const { keymap, passes, play } = stage()
    keymap.bind('x', passes('x'), { once: true, throttle: 100 })
    expect(play('x x')).toBe('x, x')
  })

  test('once: a handler that runs or presses its own binding does not fire again', () => {
    const { keymap, bind, logs, play } = stage()
    const log = logs('once')
    const again = (...args) => {
      log(...args)
      keymap.run('x')
      keymap.handle({ key: 'y', code: 'KeyY' })
    }
    bind('y', { onConflict: 'allow' })
    keymap.bind(['x', 'y'], again, { id: 'x', once: true, onConflict: 'allow' })
    expect(play('x x')).toBe('once, y')
  })

  test('signal unbinds, even if it was aborted before', () => {
    const { keymap, bindAll, play } = stage()
    const controller = new AbortController()
    bindAll(['a', { signal: controller.signal }], ['b', { signal: AbortSignal.abort() }])
    expect(play('a b')).toBe('a')
    controller.abort()
    expect([play('a'), keymap.bindings()]).toEqual(['', []])
  })

  test('defaults hold for every binding that gives none of its own, and follow `configure`', () => {
    const { keymap, bindAll, prevented } = stage({ defaults: { preventDefault: false } })
    bindAll('a', ['b', { preventDefault: true }], ['c', { preventDefault: undefined }])
    keymap.layer('layer').bind('d', nothing)
    expect(prevented('a b c d')).toBe('b')
    keymap.configure({ defaults: {} })
    expect(prevented('a b c d')).toBe('a b c d')
  })
})

describe('update', () => {
  test('changes keys, handler and options, and keeps the place in line', () => {
    const { keymap, bindAll, logs, play } = stage()
    const [first] = bindAll(['a', { description: 'A', group: 'G' }], 'b')
    first.update({ keys: ['b', 'c'], handler: logs('new'), description: undefined })
    expect(play('a b c')).toBe('b, new')
    expect([first.keys, first.description, first.group]).toEqual([['b', 'c'], undefined, 'G'])
    expect(keymap.bindings()[0]).toBe(first)
  })

  test.each([
    { description: 'new' },
    { keys: 'y' },
    { keys: [] },
    { when: () => true },
    { holdAfter: 300 },
    { id: 'new' },
  ])('a held binding stays held through %o', (changes) => {
    const { track, phases, play } = stage()
    const binding = track('x')
    play('+x 200ms')
    binding.update({ ...changes, handler: phases('new') })
    expect([play('100ms'), play('-x')]).toEqual(['new:hold', 'new:release'])
  })

  test.each([null, 0, ''])('enabled: %j is off, wherever that shows', (enabled) => {
    const { keymap, bind, play } = stage()
    const [single, sequence] = [bind('x', { enabled }), bind('g a')]
    bind('g b', { enabled })
    bind('g', { enabled })
    expect([single.enabled, single.actor.getSnapshot().value]).toEqual([false, 'disabled'])
    expect([play('x g b g a'), keymap.conflicts()]).toEqual(['g a', []])
    sequence.update({ enabled })
    expect([play('g a'), sequence.actor.getSnapshot().value]).toEqual(['', 'disabled'])
  })

  test('a function for enabled is refused, since it would never be asked', () => {
    expect(() => stage().bind('x', { enabled: () => false })).toThrow(/For a function, use when/)
  })

  test('enabled, when and id take effect at once', () => {
    const { keymap, bind, play } = stage()
    const binding = bind('x', { enabled: false, id: 'old' })
    expect([binding.enabled, binding.live]).toEqual([false, false])
    binding.update({ enabled: true, id: 'new', when: () => true })
    expect([binding.enabled, binding.live, play('x')]).toEqual([true, true, 'x'])
    expect([keymap.run('old'), keymap.run('new')]).toEqual([false, true])
    binding.update({ when: () => false })
    expect([binding.live, keymap.run('new')]).toEqual([false, false])
  })

  test('a change to one of many sequences with the same start holds', () => {
    const { bindAll, play } = stage()
    const [first] = bindAll('g a', 'g b')
    play('g b')
    first.update({ timeout: 5000 })
    expect(play('g 4000ms a')).toBe('g a')
  })

  test('bad changes leave the binding as it was, and an unbound one stays unbound', () => {
    const { bind, play } = stage()
    const binding = bind('x')
    expect(() => binding.update({ keys: 'Ctlr+s', enabled: false })).toThrow(ShortcutError)
    expect(() => binding.update({ keys: 'y', timeout: -1 })).toThrow(RangeError)
    expect(play('x y')).toBe('x')
    binding.unbind()
    binding.unbind()
    binding.update({ keys: 'y' })
    expect([play('x y'), binding.live]).toEqual(['', false])
  })
})

describe('unbind', () => {
  test("takes keys, however spelled, from the keymap's own bindings or from one layer's", () => {
    const { keymap, bindAll, logs, play } = stage()
    const layer = keymap.layer('layer', { priority: -1 })
    layer.bind({ 'Control+s': logs('layer'), q: logs('q') })
    const many = keymap.bind(['Mod+s', 'x'], logs('many'))
    bindAll('a+b', 'g', 'g i', 'Control+s')
    keymap.unbind(['ctrl-S', 'b+a', 'g', 'z z'])
    expect([play('Control+s x a+b g i g 1000ms'), many.keys]).toEqual(['layer, many, g i', ['x']])
    keymap.unbind()
    layer.unbind('Control+s')
    expect(play('Control+s x g i q')).toBe('q')
    layer.unbind()
    expect(keymap.bindings()).toEqual([])
  })

  test('shortcuts that share keys with one that is removed stay', () => {
    const { bindAll, play, keymap } = stage()
    const gone = bindAll('a+b', 'g i x', 'Control+k', 'Control+Shift')
    bindAll('a+c', 'g i y', 'k', 'Shift')
    for (const binding of gone) binding.unbind()
    expect(play('a+b a+c g i x g i y Control+k k Shift')).toBe('a+c, g i y, k, Shift')
    keymap.unbind('g i y')
    expect([play('g'), keymap.pending()]).toEqual(['', null])
  })
})

describe('run', () => {
  test('gives an instant press with a stand-in event, and the arguments', () => {
    const { keymap, phases, fired, clock } = stage()
    const handler = vi.fn((event) => (event.preventDefault(), event.stopPropagation()))
    keymap.bind([], handler, { id: 'save', args: 'own' })
    keymap.bind('g i', phases('go'), { id: 'go', repeat: { delay: 0, interval: 1 } })
    expect([keymap.run('save'), keymap.run('save', null), keymap.run('none')]).toEqual([
      true,
      true,
      false,
    ])
    expect(
      handler.mock.calls.map(([event, { args }]) => [event.ctrlKey, event.defaultPrevented, args]),
    ).toEqual([
      [false, true, 'own'],
      [false, true, null],
    ])
    keymap.run('go')
    expect([fired(), clock.pending, keymap.heldKeys()]).toEqual([
      'go:press, go:tap, go:release',
      0,
      [],
    ])
  })

  test('calls the binding that would win, and the next if that passes', () => {
    const { keymap, passes, fired, logs } = stage()
    const id = 'go'
    keymap.layer('top').bind('a', passes('top'), { id })
    keymap.layer('off', { active: false }).bind('a', passes('off'), { id })
    keymap.bind('b', passes('global'), { id, global: true })
    keymap.bind('c', passes('last'), { id })
    keymap.bind('d', passes('disabled'), { id, enabled: false })
    keymap.bind('e', passes('when'), { id, when: () => false })
    expect([keymap.run(id), fired()]).toEqual([false, 'top, last, global'])
    const modal = keymap.layer('modal', { exclusive: true })
    expect([keymap.run(id), fired()]).toEqual([false, 'global'])
    modal.bind([], logs('modal'), { id })
    expect([keymap.run(id), fired()]).toEqual([true, 'modal'])
  })

  test('W7 inside a handler, it has run when it returns', () => {
    const { keymap, bind, log, play } = stage()
    bind('b', { id: 'b' })
    keymap.bind('a', (_, { args }) => log.push(keymap.run(args ? 'b' : 'a', true)), { id: 'a' })
    expect(play('a')).toBe('b, true, true')
  })

  test('disturbs neither a held key nor a pending sequence', () => {
    const { keymap, track, bind, play } = stage()
    track('x', { id: 'x' })
    bind('g i')
    play('+x g')
    keymap.run('x')
    expect(play('i 300ms -x')).toBe('x:press, x:tap, x:release, g i, x:hold, x:release')
  })

  test('counts for once, and works while paused or with character keys off', () => {
    const { keymap, bind } = stage({ characterKeys: false })
    bind('x', { id: 'x', once: true })
    keymap.pause()
    expect([keymap.run('x'), keymap.run('x')]).toEqual([true, false])
  })
})

test.each([
  ['come after the handler', (keymap) => keymap.bind('a', { id: 'a' }, nothing)],
  ['The options are an object', (keymap) => keymap.bind('a', nothing, 'keyup')],
  ['not a selector', (keymap) => keymap.bind('a', nothing, { target: '#list' })],
  ['or a ref', (keymap) => keymap.bind('a', nothing, { target: { current: null } })],
  ['target is an element', (keymap) => keymap.layer('list', { target: '#list' })],
])('a call that could never work as meant is refused: %s', (message, call) => {
  const { keymap } = stage()
  expect(() => call(keymap)).toThrow(message)
  expect([keymap.bindings(), keymap.layers()]).toEqual([[], []])
})

test('keys that are unbound are looked at no more', () => {
  const filter = vi.fn(() => true)
  const { keymap, bindAll, play } = stage({ filter })
  bindAll('a+b', 'g i', 'Control+k', 'x')
  keymap.unbind(['a+b', 'g i', 'Control+k'])
  play('a+b g i Control+k Shift+x')
  expect(filter).not.toHaveBeenCalled()
})
