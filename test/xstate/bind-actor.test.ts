import { defineCommands, ShortcutError } from 'keychart'
import { explain } from 'keychart/devtools'
import { createPalette } from 'keychart/palette'
import { createSettings } from 'keychart/settings'
import { bindActor } from 'keychart/xstate'
import { describe, expect, test, vi } from 'vitest'
import { assign, createActor, createMachine, fromTransition } from 'xstate'
import { rig } from '../support/rig'

const machine = createMachine({
  id: 'player',
  initial: 'stopped',
  context: { volume: 0, position: 0 },
  on: {
    LOUDER: {
      guard: ({ context }) => context.volume < 2,
      actions: assign({ volume: ({ context }) => context.volume + 1 }),
    },
    EJECT: '.ejected',
    FAIL: {
      actions: () => {
        throw new Error('broken')
      },
    },
  },
  states: {
    stopped: { on: { PLAY: 'playing' } },
    playing: {
      initial: 'normal',
      states: { normal: {} },
      on: {
        STOP: 'stopped',
        SEEK: {
          guard: ({ event }) => event.to > 0,
          actions: assign({ position: ({ event }) => event.to }),
        },
      },
    },
    ejected: { type: 'final' },
  },
})
const [PLAY, STOP] = [{ type: 'PLAY' }, { type: 'STOP' }]

function open(options?) {
  const app = rig(options)
  const player = createActor(machine).start()
  const live = () => app.keymap.bindings().flatMap(({ live, keys }) => (live ? keys : []))
  const position = () => player.getSnapshot().context.position
  const isPlaying = () => player.getSnapshot().matches('playing')
  return { ...app, player, live, position, isPlaying }
}

describe('a shortcut follows the actor', () => {
  test('it is live only in the states that take its event', () => {
    const { keymap, keyboard, player, live, isPlaying } = open()
    bindActor(keymap, player, { p: PLAY, s: STOP })
    expect(live()).toEqual(['p'])
    keyboard.press('p')
    expect([isPlaying(), live()]).toEqual([true, ['s']])
    player.send(STOP)
    expect(live()).toEqual(['p'])
  })

  test('a key that the actor refuses goes to the next binding, or to the page', () => {
    const { keymap, keyboard, player, bind, log } = open()
    bind('s')
    bindActor(keymap, player, { s: STOP, x: STOP })
    keyboard.press('s')
    expect([log, keymap.handle({ key: 'x', code: 'KeyX' })]).toEqual([['s'], false])
  })

  test('guards count, and subscribers hear only when a shortcut comes or goes', () => {
    const { keymap, player, live } = open()
    bindActor(keymap, player, { u: { type: 'LOUDER' } })
    const { bindings } = keymap.getSnapshot()
    const heard = []
    keymap.subscribe(() => heard.push(live()))
    player.send({ type: 'LOUDER' })
    expect(heard).toEqual([])
    player.send({ type: 'LOUDER' })
    expect(heard).toEqual([[]])
    expect(keymap.getSnapshot().bindings).not.toBe(bindings)
  })

  test('the next steps of a pending sequence follow', () => {
    const { keymap, keyboard, player } = open()
    bindActor(keymap, player, { 'g p': PLAY, 'g u': { type: 'LOUDER' } })
    keyboard.press('g')
    expect(keymap.pending().next.map(({ step }) => step)).toEqual(['p', 'u'])
    player.send(PLAY)
    expect(keymap.pending().next.map(({ step }) => step)).toEqual(['u'])
  })

  test('a palette offers what the actor takes, and runs it', async () => {
    const { keymap, player, isPlaying } = open()
    bindActor(keymap, player, { play: { keys: 'p', event: PLAY }, stop: { keys: [], event: STOP } })
    const palette = createPalette(keymap)
    const offered = () => (palette.open(), palette.getSnapshot().items.map(({ id }) => id))
    expect(offered()).toEqual(['play'])
    await palette.run('play')
    expect([isPlaying(), offered()]).toEqual([true, ['stop']])
  })

  test('two entries share a key, and holding it toggles once', () => {
    const { keymap, keyboard, player, isPlaying } = open({ onConflict: 'error' })
    bindActor(keymap, player, {
      play: { keys: 'Space', event: PLAY },
      stop: { keys: 'Space', event: STOP },
    })
    keymap.handle({ key: ' ', code: 'Space' })
    keymap.handle({ key: ' ', code: 'Space', repeat: true })
    keymap.handle({ type: 'keyup', key: ' ', code: 'Space' })
    expect(isPlaying()).toBe(true)
    keyboard.press('Space')
    expect([isPlaying(), keymap.conflicts()]).toEqual([false, []])
  })
})

describe('explain', () => {
  test('names the actor, the event and the state', () => {
    const { keymap, player } = open()
    bindActor(keymap, player, { p: PLAY, s: STOP })
    expect(explain(keymap, 's').summary).toBe(
      'Does not fire "s". The actor "player" cannot take the event STOP in the state "stopped".',
    )
    player.send(PLAY)
    expect(explain(keymap, 'p').candidates).toMatchObject([
      { reason: 'when', message: expect.stringContaining('"playing.normal"') },
    ])
    expect(explain(keymap, 's').summary).toBe('Fires "s".')
  })

  test('names each region of a parallel state', () => {
    const states = { bold: { initial: 'on', states: { on: {} } }, caret: {} }
    const { keymap } = rig()
    bindActor(keymap, createActor(createMachine({ type: 'parallel', states })).start(), { p: PLAY })
    expect(explain(keymap, 'p').summary).toContain(
      'The actor cannot take the event PLAY in the state "bold.on, caret".',
    )
  })

  test("does not blame the actor for the entry's own condition", () => {
    const { keymap, player } = open()
    bindActor(keymap, player, { s: { event: STOP, when: () => false } })
    expect(explain(keymap, 's').summary).toContain('"stopped"')
    player.send(PLAY)
    expect(explain(keymap, 's').summary).toContain('"when" condition')
  })
})

describe('an entry', () => {
  test("handles a declared command, on the user's keys and under its condition", () => {
    const commands = defineCommands({
      play: { keys: 'p', description: 'Play', when: ({ ready }) => !!ready },
    })
    const { keymap, keyboard, player, isPlaying } = open({ commands })
    createSettings(keymap, { storage: null }).rebind('play', 'x')
    const [binding] = bindActor(keymap, player, { play: { command: commands.play, event: PLAY } })
    expect(binding).toMatchObject({ id: 'play', description: 'Play', keys: ['x'], live: false })
    keymap.setContext({ ready: true })
    keyboard.press('x')
    expect(isPlaying()).toBe(true)
    player.stop()
    expect(keymap.bindings()).toMatchObject([{ id: 'play', keys: ['x'], live: false }])
  })

  test("has its own options over the call's, and keeps the keymap's default condition", () => {
    const { keymap, player, live } = open({ defaults: { when: ({ off }) => !off } })
    const entries = { p: { event: PLAY, group: 'Own' }, u: { type: 'LOUDER' } }
    const bindings = bindActor(keymap, player, entries, { group: 'Player' })
    expect(bindings.map(({ group }) => group)).toEqual(['Own', 'Player'])
    keymap.setContext({ off: true })
    expect(live()).toEqual([])
  })

  test('that is an event is sent whole, even with fields that are named like options', () => {
    const { keymap, keyboard, player } = open()
    const send = vi.spyOn(player, 'send')
    bindActor(keymap, player, { p: { type: 'PLAY', event: 'gig', keys: 'x' } })
    keyboard.press('p')
    expect(send.mock.calls).toEqual([[{ type: 'PLAY', event: 'gig', keys: 'x' }]])
  })

  test.each([
    [['0', '5'], '5', '0'],
    [['g 0', 'g 5'], 'g 5', 'g 0'],
    [['Mod+[Digit0]', 'Mod+[Digit5]'], 'Mod+5', 'Mod+0'],
    ['g Any', 'g 5', 'g 0'],
    ['Any', '5', '0'],
  ])('on %j makes its event from the press, and the guard sees it', (keys, taken, refused) => {
    const { keymap, keyboard, player, position, errors } = open()
    const event = ({ key }) => ({ type: 'SEEK', to: Number(key) })
    const [binding] = bindActor(keymap, player, { seek: { keys, event } })
    expect(binding.live).toBe(false)
    player.send(PLAY)
    expect(binding.live).toBe(true)
    keyboard.press(taken)
    keyboard.press(refused)
    expect([position(), errors]).toEqual([5, []])
  })

  test.each([
    ['/', { key: '/', code: 'Slash', shiftKey: false }],
    ['?', { key: '?', code: 'Slash', shiftKey: true }],
    ['g [Comma]', { key: ',', code: 'Comma' }],
  ])('on %j is asked whether it is live with a keydown like the real one', (keys, keydown) => {
    const { keymap, player } = open()
    const event = vi.fn(() => PLAY)
    expect(bindActor(keymap, player, { play: { keys, event } })[0].live).toBe(true)
    expect(event.mock.lastCall[0]).toMatchObject(keydown)
  })

  test("makes its event from the args of run, or of the user's keybinding", () => {
    const { keymap, keyboard, player, position } = open()
    const event = (_, { args }) => ({ type: 'SEEK', to: args })
    bindActor(keymap, player, { seek: { keys: [], event } })
    player.send(PLAY)
    expect([keymap.run('seek', 0), keymap.run('seek', 7), position()]).toEqual([false, true, 7])
    createSettings(keymap, { storage: null }).import('[{"key":"x","command":"seek","args":3}]')
    keyboard.press('x')
    expect(position()).toBe(3)
  })

  test('whose function makes no event leaves the key alone, and one that fails is reported once', () => {
    const { keymap, keyboard, player, errors, live } = open()
    bindActor(keymap, player, { a: () => undefined, b: () => JSON.parse('{') })
    expect([keymap.handle({ key: 'a', code: 'KeyA' }), live(), errors]).toEqual([false, ['b'], []])
    keyboard.press('b')
    expect(errors).toEqual([expect.any(SyntaxError)])
  })

  test.each([
    [{ 'Mod+Nope': STOP }, ShortcutError],
    [{ s: 'STOP' }, /"s" needs an event/],
    [{ s: { description: 'Stop' } }, /"s" needs an event/],
    [{ s: { command: undefined, event: STOP } }, /not one from defineCommands/],
    [{ s: { when: true, event: STOP } }, /when is a function/],
  ])('that is wrong, %j, binds nothing', (wrong, error) => {
    const { keymap, player } = open()
    expect(() => bindActor(keymap, player, { p: PLAY, ...wrong })).toThrow(error)
    expect(keymap.bindings()).toEqual([])
  })
})

test('only the actor of a machine will do', () => {
  const { keymap } = rig()
  for (const actor of [machine, undefined, createActor(fromTransition((count) => count, 0))])
    expect(() => bindActor(keymap, actor, { p: PLAY })).toThrow(/actor of a state machine/)
})

test('it binds in a layer, given first or as an option', () => {
  const { keymap, player, live } = open()
  const layer = keymap.layer('player', { active: false })
  bindActor(layer, player, { p: PLAY })
  bindActor(keymap, player, { s: STOP }, { layer })
  expect(live()).toEqual([])
  const heard = []
  keymap.subscribe(() => heard.push(live()))
  layer.activate()
  player.send(PLAY)
  expect([heard[0], heard.at(-1)]).toEqual([['p'], ['s']])
})

describe('cleaning up', () => {
  test.each([
    ['is stopped', (player) => player.stop()],
    ['is done', (player) => player.send({ type: 'EJECT' })],
    ['fails', (player) => player.send({ type: 'FAIL' })],
  ])('the bindings go when the actor %s, and none comes after that', (_, end) => {
    const { keymap, player } = open()
    bindActor(keymap, player, { p: PLAY })
    end(player)
    expect(keymap.bindings()).toEqual([])
    bindActor(keymap, player, { p: PLAY })
    expect(keymap.bindings()).toEqual([])
  })

  test('a key that ends the actor is still taken', () => {
    const { keymap, player, errors } = open()
    bindActor(keymap, player, { e: { type: 'EJECT' } })
    expect(keymap.handle({ key: 'e', code: 'KeyE' })).toBe(true)
    expect([keymap.bindings(), errors]).toEqual([[], []])
  })

  test("the actor's error is reported once, and the app's own listener gets it too", () => {
    for (const listens of [false, true]) {
      const { keymap, player, errors } = open()
      bindActor(keymap, player, { p: PLAY })
      bindActor(keymap, player, { s: STOP })
      const error = vi.fn()
      if (listens) player.subscribe({ error })
      player.send({ type: 'FAIL' })
      expect([errors, error.mock.calls.length]).toEqual([[new Error('broken')], +listens])
    }
  })

  test("a child actor's error is left to its parent", () => {
    const { keymap, errors } = rig()
    const states = { on: { invoke: { id: 'player', src: machine, onError: 'failed' } }, failed: {} }
    const parent = createActor(createMachine({ initial: 'on', states })).start()
    const { player } = parent.getSnapshot().children
    bindActor(keymap, player, { p: PLAY })
    player.send({ type: 'FAIL' })
    expect([parent.getSnapshot().value, keymap.bindings(), errors]).toEqual(['failed', [], []])
  })

  test.each([
    ['unbind', ({ bindings }) => bindings.unbind()],
    ['using', ({ bindings }) => bindings[Symbol.dispose]()],
    ['a signal', ({ controller }) => controller.abort()],
    ['the layer', ({ layer }) => layer.dispose()],
    ['the keymap', ({ keymap }) => keymap.dispose()],
  ])('the actor is let go when the bindings go by %s', (_, end) => {
    const { keymap, player } = open()
    const [layer, controller] = [keymap.layer('player'), new AbortController()]
    const bindings = bindActor(layer, player, { p: PLAY, s: STOP }, { signal: controller.signal })
    expect(player.observers.size).toBe(1)
    end({ keymap, layer, controller, bindings })
    expect([player.observers.size, keymap.bindings()]).toEqual([0, []])
  })
})
