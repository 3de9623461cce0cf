import { createKeymap } from 'keychart'
import { describe, expect, test, vi } from 'vitest'
import { stage } from '../support/stage'

const nothing = () => {}

describe('with no DOM', () => {
  test('`handle` takes plain objects, and says whether a binding took the key', () => {
    const keymap = createKeymap()
    const handler = vi.fn((event) => event.preventDefault())
    keymap.bind('Mod+s', handler)
    keymap.bind('p', (_, match) => match.pass())
    const preventDefault = vi.fn()
    const down = { type: 'keydown', key: 's', ctrlKey: true, preventDefault }
    const events = [
      down,
      { ...down, repeat: true },
      { type: 'keyup', key: 's' },
      { key: 's' },
      { key: 'p' },
      { ...down, defaultPrevented: true },
      { type: 'keypress', key: 's', ctrlKey: true },
      {},
    ]
    expect(events.map((event) => keymap.handle(event))).toEqual([
      true,
      true,
      ...Array(6).fill(false),
    ])
    expect([handler.mock.calls.length, preventDefault.mock.calls.length > 0]).toEqual([2, true])
    expect(handler.mock.calls[0][0].getModifierState('Control')).toBe(true)
    keymap.handle({ type: 'blur' })
    expect(keymap.heldKeys()).toEqual([])
  })

  test('a step of a sequence counts as taken', () => {
    const { keymap, bind } = stage()
    bind('g i')
    expect([...'gigx'].map((key) => keymap.handle({ key }))).toEqual([true, true, true, false])
  })

  test("the default clock is the system's, fake timers included", () => {
    const { bindAll, play, fired } = stage({ clock: undefined })
    bindAll('g', 'g i')
    vi.useFakeTimers()
    play('g')
    vi.advanceTimersByTime(1000)
    vi.useRealTimers()
    expect(fired()).toBe('g')
  })
})

describe('configure', () => {
  test('a new platform moves Mod, and bad options change nothing', () => {
    const { keymap, bind, play } = stage()
    bind('Mod+s')
    keymap.configure({ platform: 'mac' })
    expect(() => keymap.configure({ platform: 'beos', characterKeys: false })).toThrow(/platform/)
    expect([play('Control+s'), play('Meta+s')]).toEqual(['', 'Mod+s'])
  })

  test('a key that `filter` refuses fires nothing, but is held and released', () => {
    let open = true
    const { keymap, track, play, prevented } = stage({ filter: ({ key }) => open && key !== 'b' })
    track('a')
    track('b')
    expect([prevented('b'), play('+b +a'), keymap.heldKeys()]).toEqual(['', 'a:press', ['b', 'a']])
    open = false
    expect(play('repeat -a')).toBe('a:tap, a:release')
    keymap.configure({ filter: undefined })
    expect(play('+a')).toBe('a:press')
  })
})

describe('held keys', () => {
  test('by name and by code, in order', () => {
    const { keymap, play } = stage({ layout: 'fr' })
    play('+Space +[ShiftLeft] +[ShiftRight] +[KeyW]')
    expect(keymap.heldKeys()).toEqual(['Space', 'Shift', 'z'])
    expect(keymap.getSnapshot().heldCodes).toEqual(['Space', 'ShiftLeft', 'ShiftRight', 'KeyW'])
    const held = [
      'z',
      'Z',
      '[KeyW]',
      'Shift',
      'Shift+z',
      'z+Space',
      '[ShiftRight]',
      ['x', 'Space'],
      { key: 'z' },
    ]
    const others = ['w', 'Mod', 'Control+z', 'z+x', '[KeyZ]', []]
    expect([...held, ...others].filter((keys) => keymap.isHeld(keys))).toEqual(held)
  })

  test('a key of another script is held as its Latin letter, and Mod as Command', () => {
    const { keymap, send } = stage({ platform: 'mac' })
    send('+ц KeyW 87 meta')
    expect(['Mod+w', 'ц', 'Control'].map(keymap.isHeld)).toEqual([true, true, false])
  })

  test.each(['linux', 'windows', 'mac'])('CapsLock is followed on %s', (platform) => {
    const { keymap, play } = stage({ platform })
    const after = (keys) => (play(keys), keymap.getSnapshot().capsLock)
    expect(['a', 'CapsLock', 'a', 'CapsLock', 'a'].map(after)).toEqual([
      false,
      true,
      true,
      false,
      false,
    ])
  })
})

describe('pending()', () => {
  test('gives the steps so far, and those that are still in reach', () => {
    const { keymap, bindAll, play } = stage()
    bindAll(
      ['G I', { description: 'Inbox' }],
      'g Mod+a b',
      ['g f', { timeout: 100 }],
      ['g n', { when: () => false }],
      ['g d', { enabled: false }],
      'x y',
      'g',
    )
    const next = () =>
      keymap.pending().next.map(({ step, shortcut, description }) => [step, shortcut, description])
    expect(keymap.pending()).toBe(null)
    play('g')
    expect([keymap.pending().steps, next()]).toEqual([
      ['g'],
      [
        ['i', 'g i', 'Inbox'],
        ['Mod+a', 'g Mod+a b', undefined],
        ['f', 'g f', undefined],
      ],
    ])
    play('100ms')
    expect(next().map(([step]) => step)).toEqual(['i', 'Mod+a'])
    play('Control+a')
    expect([keymap.pending().steps, next()]).toEqual([
      ['g', 'Mod+a'],
      [['b', 'g Mod+a b', undefined]],
    ])
    play('b')
    expect(keymap.pending()).toBe(null)
  })

  test('shows the missing keys of a chord with a window', () => {
    const { keymap, bind, play } = stage()
    bind('j+k', { within: 50 })
    play('+k')
    expect([keymap.pending().steps, keymap.pending().next.map(({ step }) => step)]).toEqual([
      ['k'],
      ['j'],
    ])
  })
})

test('bindings() lists all, oldest first, or by id, keys and layer', () => {
  const { keymap } = stage()
  const layer = keymap.layer('mail', { active: false })
  const all = [
    layer.bind('Mod+s', nothing, { id: 'save' }),
    keymap.bind(['x', 'Control+s'], nothing, { enabled: false }),
    keymap.bind([], nothing, { id: 'save' }),
  ]
  const found = (filter) => keymap.bindings(filter).map((binding) => all.indexOf(binding))
  const filters = [
    undefined,
    {},
    { id: 'save' },
    { keys: 'ctrl-S' },
    { keys: ['x', 'Mod+s'] },
    { layer },
    { layer: 'mail' },
    { id: 'save', keys: 'x' },
    { id: 'none' },
  ]
  expect(filters.map(found)).toEqual([
    [0, 1, 2],
    [0, 1, 2],
    [0, 2],
    [0, 1],
    [0, 1],
    [0],
    [0],
    [],
    [],
  ])
})

test('while paused, keys are tracked but neither fire nor are prevented', () => {
  const { keymap, bind, prevented, play } = stage()
  bind('x')
  keymap.pause()
  keymap.pause()
  expect([keymap.paused, prevented('x'), play('+y'), keymap.heldKeys()]).toEqual([
    true,
    '',
    '',
    ['y'],
  ])
  keymap.resume()
  expect([keymap.paused, play('x')]).toEqual([false, 'x'])
})

describe('subscribe', () => {
  test('tells of each change once, and of nothing else', () => {
    const { keymap, bind, play } = stage()
    const listener = vi.fn()
    const unsubscribe = keymap.subscribe(listener)
    const calls = (act) => (act(), listener.mock.calls.splice(0).length)
    let binding
    const changes = [
      () => (binding = bind('g i')),
      () => binding.update({ description: 'Inbox', when: () => true, meta: { a: 1 } }),
      () => keymap.layer('a'),
      () => keymap.layer('a').deactivate(),
      () => keymap.setContext({ a: 1 }),
      () => keymap.pause(),
      () => keymap.resume(),
      () => play('+g'),
      () => play('1000ms'),
    ]
    expect(changes.map(calls)).toEqual(changes.map(() => 1))
    const idle = [
      () => play('repeat 5000ms'),
      () => binding.update({ keys: 'G I', handler() {}, when: () => true, meta: { a: 1 } }),
      () => keymap.layer('a', { active: false }).deactivate(),
      () => keymap.setContext({ a: 1 }),
      () => keymap.resume(),
      () => keymap.configure({}),
      () => keymap.handle({ type: 'pointermove' }),
      () => binding.actor,
      () => (unsubscribe(), play('-g')),
    ]
    expect(idle.map(calls)).toEqual(idle.map(() => 0))
  })

  test('a snapshot, and each field, stays the same object while it does not change', () => {
    const { keymap, bind, play } = stage()
    bind('g i')
    keymap.layer('a')
    const before = { ...keymap.getSnapshot() }
    expect(keymap.getSnapshot()).toBe(keymap.getSnapshot())
    play('+x')
    const after = keymap.getSnapshot()
    expect(Object.keys(before).filter((name) => before[name] !== after[name])).toEqual([
      'heldKeys',
      'heldCodes',
    ])
    play('+g')
    const pending = keymap.pending()
    play('-g')
    expect(keymap.pending()).toBe(pending)
    expect(keymap.heldKeys()).toBe(keymap.heldKeys())
  })

  test('a listener that throws is reported, and the others are still told', () => {
    const { keymap, logs, play, errors } = stage()
    keymap.subscribe(() => JSON.parse(''))
    keymap.subscribe(logs('told'))
    expect([play('+x'), errors.length]).toEqual(['told', 1])
  })
})

describe('actors', () => {
  test('a key that concerns nothing costs no transition', () => {
    const inspect = vi.fn()
    const { bindAll, play } = stage({ inspect })
    bindAll('x', 'g i', 'Control+k', ['d', { enabled: false }])
    inspect.mockClear()
    play('+q repeat -q i k d Shift+x blur')
    expect(inspect).not.toHaveBeenCalled()
    play('x')
    expect(inspect).toHaveBeenCalled()
  })

  test('the dispatcher is one actor, whenever it is first asked for', () => {
    const [early, late, disposed] = [stage(), stage(), stage()]
    const { actor } = early.keymap
    expect(actor.getSnapshot().value).toEqual({ listening: 'ready' })
    for (const { bind, play } of [early, late]) {
      bind('g i')
      play('g')
    }
    disposed.keymap.dispose()
    expect(early.keymap.actor).toBe(actor)
    expect(actor.getSnapshot().value).toEqual({ listening: 'pending' })
    expect(late.keymap.actor.getSnapshot().value).toEqual({ listening: 'pending' })
    expect(disposed.keymap.actor.getSnapshot().status).toBe('stopped')
  })

  test('few are alive however many bindings fire, and those that are needed stay', () => {
    const { keymap, track, play, log } = stage()
    const watched = keymap.bind('w', nothing).actor
    track('x')
    keymap.bind({ g: () => log.push('g'), 'g i': nothing })
    play('+x g')
    for (let i = 0; i < 300; i++) keymap.run(keymap.bind([], nothing, { id: `c${i}` }).id)
    expect(Object.keys(keymap.actor.getSnapshot().children).length).toBeLessThan(100)
    expect([play('1000ms -x +w'), watched.getSnapshot().value]).toEqual([
      'x:hold, g, x:release',
      'held',
    ])
  })

  test('a shared prefix wakes few, and every watched one shows it', () => {
    const { keymap, bindAll, play } = stage()
    const [first, second] = bindAll(...[...'abcdefghijklmnopqrstuvwxyz'].map((key) => `F2 ${key}`))
    const early = first.actor
    play('F2')
    expect(Object.keys(keymap.actor.getSnapshot().children).length).toBeLessThan(4)
    expect([early, second.actor].map((actor) => actor.getSnapshot().value)).toEqual([
      'sequence',
      'sequence',
    ])
    expect([play('m'), early.getSnapshot().value]).toEqual(['F2 m', 'idle'])
  })

  test('a chord without a window shows while some of its keys are down', () => {
    const { bind, play } = stage()
    const { actor } = bind('a+b')
    const states = ['+x', '+a', '+b', '-a', '-b'].map(
      (key) => (play(key), actor.getSnapshot().value),
    )
    expect(states).toEqual(['idle', 'chord', 'held', 'chord', 'idle'])
  })

  test("an unbound binding's actor is stopped", () => {
    const { bindAll } = stage()
    const [first, second] = bindAll('a', 'b')
    const { actor } = first
    first.unbind()
    second.unbind()
    expect([actor, second.actor].map((one) => one.getSnapshot().status)).toEqual([
      'stopped',
      'stopped',
    ])
  })
})

describe('dispose', () => {
  test('may be repeated, and leaves a keymap that does nothing', () => {
    const { keymap, bind, play } = stage()
    const binding = bind('x', { id: 'x' })
    const layer = keymap.layer('a')
    play('+y')
    keymap.dispose()
    keymap.dispose()
    for (const call of [binding.unbind, layer.activate, layer.dispose, keymap.pause, keymap.unbind])
      call()
    expect([
      play('x'),
      keymap.run('x'),
      keymap.heldKeys(),
      keymap.bindings(),
      keymap.layers(),
    ]).toEqual(['', false, [], [], []])
    for (const call of [
      () => bind('x'),
      () => keymap.layer('b'),
      () => keymap.listen(new EventTarget()),
    ])
      expect(call).toThrow('The keymap is disposed.')
  })

  test('`using` ends a binding, a list, a layer and a keymap', () => {
    const { keymap, logs, play } = stage()
    {
      using binding = keymap.bind('a', logs('a'))
      using list = keymap.bind({ b: logs('b') })
      using layer = keymap.layer('layer')
      layer.bind('c', logs('c'))
      expect([play('a b c'), binding.live, list.length]).toEqual(['a, b, c', true, 1])
    }
    expect([play('a b c'), keymap.layers()]).toEqual(['', []])
    {
      using owned = keymap
      expect(owned.actor.getSnapshot().status).toBe('active')
    }
    expect(keymap.actor.getSnapshot().status).toBe('stopped')
  })
})
