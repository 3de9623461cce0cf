// @vitest-environment jsdom
import { createRecorder, createReplay } from 'keychart'
import { createSettings } from 'keychart/settings'
import { describe, expect, test } from 'vitest'
import { memoryStorage } from '../settings/app'
import { rig } from '../support/rig'

/** Records `a` at 0 ms, and `b` held from 1,000 ms to the end at 2,000 ms. */
function recorded(options) {
  const parts = rig()
  const { keymap, keyboard, clock, log, bind, phases } = parts
  const replay = createReplay(keymap, options)
  bind('a')
  keymap.bind('b', phases('b'))
  replay.record()
  keyboard.press('a')
  clock.advance(1000)
  keyboard.hold('b')
  clock.advance(1000)
  const recording = replay.stop()
  keyboard.release()
  log.length = 0
  return { ...parts, replay, recording }
}

const WHOLE = ['a', 'b:press', 'b:hold', 'b:release(lost)']

describe('playing', () => {
  test.each([0.5, 1, 4])(
    'keeps the timing at speed %d, and releases what is held at the end',
    async (speed) => {
      const { replay, recording, clock, log, keymap } = recorded()
      const done = replay.play(recording, { speed })
      expect(keymap.actor.getSnapshot().matches('replaying')).toBe(true)
      clock.advance(996 / speed)
      expect([log, replay.position, replay.duration]).toEqual([['a'], 996, 2000])
      clock.advance(4 / speed)
      expect([log.at(-1), keymap.heldKeys()]).toEqual(['b:press', ['b']])
      clock.advance(1000 / speed)
      expect(await done).toEqual({ status: 'finished' })
      expect([log, keymap.heldKeys(), clock.pending]).toEqual([WHOLE, [], 0])
      expect(replay.getSnapshot()).toEqual({ state: 'idle', position: 2000, duration: 2000 })
    },
  )

  test('at infinite speed it is over when play returns', () => {
    const { replay, recording, log } = recorded()
    void replay.play(JSON.stringify(recording), { speed: Infinity })
    expect(log).toEqual(WHOLE)
  })

  test('a pause holds the time, timers included', () => {
    const { replay, recording, clock, log } = recorded()
    void replay.play(recording)
    clock.advance(1150)
    replay.pause()
    clock.advance(9000)
    expect([replay.actor.getSnapshot().value, replay.position, log.at(-1)]).toEqual([
      'paused',
      1150,
      'b:press',
    ])
    replay.resume()
    clock.advance(149)
    expect(log.at(-1)).toBe('b:press')
    clock.advance(1)
    expect(log.at(-1)).toBe('b:hold')
  })

  test('each step is a key or a timer', () => {
    const { replay, recording, log } = recorded()
    void replay.play(recording, { paused: true })
    const counts = [1, 2, 3, 4].map(() => (replay.step(), log.length))
    expect([counts, replay.getSnapshot().state]).toEqual([[1, 1, 2, 4], 'idle'])
  })

  test('subscribers see it move on', () => {
    const { replay, recording, clock } = recorded()
    const seen = []
    replay.subscribe(({ state, position }) => seen.push(`${state} ${position}`))
    void replay.play(recording, { speed: 5 })
    clock.advance(400)
    expect(seen).toEqual([
      'playing 0',
      'playing 500',
      'playing 1000',
      'playing 1300',
      'playing 1800',
      'idle 2000',
    ])
  })

  test('live keys reach no binding, until it is cancelled', async () => {
    const { replay, recording, clock, log, keyboard } = recorded()
    const done = replay.play(recording)
    clock.advance(1100)
    expect(keyboard.press('a').defaultPrevented).toBe(false)
    replay.cancel()
    keyboard.press('a')
    expect(await done).toEqual({ status: 'cancelled' })
    expect([log, clock.pending]).toEqual([['a', 'b:press', 'b:release(lost)', 'a'], 0])
  })

  test.each(['pause', 'cancel', 'dispose'])(
    'a handler can %s the replay that calls it',
    (method) => {
      const { replay, recording, keymap, log } = recorded()
      keymap.bind('a', () => replay[method]())
      void replay.play(recording, { speed: Infinity })
      expect([log, replay.getSnapshot().state]).toEqual([
        [],
        method === 'pause' ? 'paused' : 'idle',
      ])
    },
  )

  test('disposing the keymap, or playing again, cancels it', async () => {
    const { replay, recording, keymap, clock } = recorded()
    const results = [replay.play(recording), replay.play(recording)]
    keymap.dispose()
    expect(await Promise.all(results)).toEqual([{ status: 'cancelled' }, { status: 'cancelled' }])
    expect(clock.pending).toBe(0)
  })

  test('timers that the recording knows nothing of still fire', () => {
    const { replay, recording, keymap, log, phases } = recorded()
    keymap.bind('b', phases('new'), { holdAfter: 100 })
    void replay.play(recording, { speed: Infinity })
    expect(log).toEqual(['a', 'new:press', 'new:hold', 'new:release(lost)'])
  })

  test('handlers get a stand-in with the key fields', () => {
    const { replay, recording, keymap } = recorded()
    let seen
    keymap.bind('a', (event) => ((seen = event), event.preventDefault()))
    void replay.play(recording, { speed: Infinity })
    expect(seen).toMatchObject({
      type: 'keydown',
      key: 'a',
      code: 'KeyA',
      keyCode: 65,
      ctrlKey: false,
      defaultPrevented: true,
    })
  })

  test('what it set up is taken back, and what handlers did stays', () => {
    const { keymap, keyboard } = rig()
    const [staged, opened] = [keymap.layer('staged'), keymap.layer('opened', { active: false })]
    const replay = createReplay(keymap)
    let runs = 0
    keymap.bind('c', () => runs++, { id: 'count' })
    staged.bind(
      'o',
      () => (opened.activate(), keymap.run('count'), keymap.setContext({ opened: runs })),
    )
    replay.record()
    keymap.setContext({ user: 'then', extra: 1 })
    keyboard.press('o')
    const recording = replay.stop()

    const fresh = { user: 'now', element: document.body }
    ;[staged, opened].forEach((layer) => layer.deactivate())
    keymap.setContext(fresh)
    keymap.pause()
    void replay.play(recording, { speed: Infinity })
    expect([runs, staged.active, opened.active, keymap.paused]).toEqual([2, false, true, true])
    expect(keymap.getSnapshot().context).toEqual({ ...fresh, extra: 1, opened: 2 })
  })
})

describe('recording', () => {
  test('a ring buffer keeps the last events, and the state that they start from', () => {
    const { keymap, keyboard, logs, log, bind } = rig()
    const mode = keymap.layer('mode', { active: false })
    keymap.bind('m', () => mode.activate())
    mode.bind('Control+x', logs('mode x'))
    bind('Control+x')
    const replay = createReplay(keymap, { limit: 6 })
    replay.record()
    keyboard.press('m')
    keyboard.hold('Control')
    for (let i = 0; i < 50; i++) keyboard.press('Control+x')
    const recording = replay.stop()
    keyboard.release()
    mode.deactivate()
    log.length = 0
    void replay.play(recording, { speed: Infinity })
    expect(recording.events.map(({ type }) => type).join()).toBe('down,down,press,up,down,press,up')
    expect(log).toEqual(['mode x', 'mode x'])
  })

  test('keys that a recorder took fire nothing when played', () => {
    const { keymap, keyboard, bind, log } = rig()
    const replay = createReplay(keymap)
    bind('x')
    replay.record()
    void createRecorder(keymap).start()
    keyboard.press('x')
    void replay.play(replay.stop(), { speed: Infinity })
    expect(log).toEqual([])
  })

  test('context that is no plain data is left out', () => {
    const { keymap } = rig()
    const cycle = { self: null }
    keymap.setContext({
      list: [1, { a: null }],
      date: new Date(),
      body: document.body,
      cycle: (cycle.self = cycle),
      big: 1n,
      call() {},
    })
    const replay = createReplay(keymap)
    replay.record()
    expect(replay.stop().start.context).toEqual({ list: [1, { a: null }] })
  })

  test('misuse names its cause', async () => {
    const { keymap, replay, recording } = recorded()
    expect(() => createReplay(keymap).stop()).toThrow('Call record() first')
    expect(() => createReplay(keymap, { limit: 0 })).toThrow('limit is 1 or more')
    await expect(replay.play(recording, { speed: 0 })).rejects.toThrow('speed is more than 0')
    replay.record()
    await expect(replay.play(recording)).rejects.toThrow('Call stop() first')
  })
})

describe('the end of a replay', () => {
  test.each([
    ['deactivate', (keymap) => keymap.layer('dialog').deactivate()],
    ['an option', (keymap) => keymap.layer('dialog', { active: false })],
  ])('keeps what the app set by %s after the recording had set the same', (_, close) => {
    const { keymap, keyboard, clock } = rig()
    const dialog = keymap.layer('dialog', { exclusive: true, active: false })
    keymap.bind('n', () => (dialog.activate(), keymap.setContext({ open: true })))
    const onClose = () => (close(keymap), keymap.setContext({ open: false }))
    const replay = createReplay(keymap)
    replay.record()
    keyboard.press('n')
    onClose()
    clock.advance(100)
    replay.play(replay.stop())
    clock.advance(50)
    onClose()
    clock.advance(50)
    expect(replay.getSnapshot().state).toBe('idle')
    expect([dialog.active, keymap.getSnapshot().context]).toEqual([false, { open: false }])
  })

  test('gives layers the focus that a handler moved meanwhile', async () => {
    document.body.innerHTML = '<p tabindex="0"></p><p tabindex="0"></p>'
    const [from, to] = document.body.children
    const { keymap, keyboard } = rig()
    const layers = [from, to].map((target, i) =>
      keymap.layer(`${i}`, { target, activateOn: 'focus' }),
    )
    keymap.bind('l', () => to.focus())
    const replay = createReplay(keymap)
    from.focus()
    replay.record()
    keyboard.press('l')
    const recording = replay.stop()
    from.focus()
    await replay.play(recording, { speed: Infinity })
    expect(layers.map(({ active }) => active)).toEqual([false, true])
  })

  test('a handler that moves the focus into a layer gives it the next keys', async () => {
    document.body.innerHTML = '<p tabindex="0"></p>'
    const target = document.body.firstChild
    const { keymap, keyboard, log, logs } = rig()
    keymap.layer('list', { target, activateOn: 'focus' }).bind('j', logs('j'))
    keymap.bind('l', () => target.focus())
    const replay = createReplay(keymap)
    replay.record()
    keyboard.press('l j')
    const recording = replay.stop()
    target.blur()
    await replay.play(recording, { speed: Infinity })
    expect(log).toEqual(['j', 'j'])
  })
})

test.each([
  ['a pause', (keymap) => keymap.pause(), (keymap) => keymap.resume()],
  ['a layer', (keymap) => keymap.layer('old').activate(), (k) => k.layer('old').deactivate()],
  [
    'a new layer',
    (keymap) => keymap.layer('new', { exclusive: true }),
    (keymap) => keymap.layer('new').dispose(),
  ],
])(
  '%s that a handler began and the app ended is not back after the replay',
  async (_, begin, end) => {
    const { keymap, keyboard, bind, log } = rig()
    const replay = createReplay(keymap)
    keymap.layer('old', { exclusive: true, active: false })
    keymap.bind('x', () => begin(keymap))
    bind('y')
    replay.record()
    keyboard.press('x')
    end(keymap)
    await replay.play(replay.stop(), { speed: Infinity })
    keyboard.press('y')
    expect(log).toEqual(['y'])
  },
)

test("a handler's run goes where the recorded key went, wherever the focus is now", async () => {
  const { keymap, keyboard, logs, log } = rig()
  const replay = createReplay(keymap)
  document.body.innerHTML = '<p id="a" tabindex="0"></p><p id="b" tabindex="0"></p>'
  keymap.bind('F2', () => keymap.run('rename'))
  const targets = [...document.body.children]
  for (const target of targets) keymap.bind([], logs(target.id), { id: 'rename', target })
  replay.record()
  for (const target of targets) {
    target.focus()
    keyboard.press('F2')
  }
  await replay.play(replay.stop(), { speed: Infinity })
  expect(log).toEqual(['a', 'b', 'a', 'b'])
})

test.each([true, false])(
  'modes that the app sets during a replay stay, even if the recording has the same (%s)',
  (characterKeys) => {
    const { keymap, keyboard, bind, log } = rig({ characterKeys })
    const replay = createReplay(keymap)
    bind('j')
    replay.record()
    keyboard.press('F2')
    const recording = replay.stop()
    keymap.configure({ characterKeys: !characterKeys, platform: 'mac' })
    void replay.play(recording, { paused: true })
    keymap.configure({ characterKeys, platform: 'linux' })
    replay.cancel()
    keyboard.press('j')
    expect([keymap.getSnapshot().platform, log]).toEqual(['linux', characterKeys ? ['j'] : []])
  },
)

test("a user's character-key switch and a replay leave each other alone", () => {
  const { keymap, keyboard, bind, log } = rig()
  const replay = createReplay(keymap)
  const settings = createSettings(keymap, { storage: memoryStorage() })
  bind('j')
  replay.record()
  keyboard.press('j')
  const recording = replay.stop()
  settings.setCharacterKeys(false)
  void replay.play(recording, { paused: true })
  replay.step()
  expect([log, settings.getSnapshot().characterKeys]).toEqual([['j', 'j'], false])
  settings.reset()
  replay.cancel()
  keyboard.press('j')
  expect([log, settings.getSnapshot().characterKeys]).toEqual([['j', 'j', 'j'], true])
})
