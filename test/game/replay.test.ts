// @vitest-environment jsdom
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createReplay } from 'keychart'
import { createActions } from 'keychart/game'
import { after, fakeGamepads, fire, MAP, setup, stateOf } from './setup'

/** A game that pauses itself from a tick, and notes all that it can see. */
function game() {
  const repeating = { keys: 'GamepadRightTrigger', repeat: { delay: 30, interval: 20 } }
  const made = setup({ ...MAP, gas: repeating }, (keymap) => ({ layer: keymap.layer('play') }))
  const { keymap, actions } = made
  const pause = keymap.layer('pause', { exclusive: true, active: false })
  const system = createActions(
    keymap,
    { pause: 'p' },
    { layer: keymap.layer('system', { priority: 1 }) },
  )
  const log = []
  actions.onDown('jump', () => log.push(['down', actions.isDown('jump')]))
  actions.onUp('gas', (ms) => log.push(['up', ms]))
  const tick = () => {
    system.tick()
    actions.tick()
    if (system.wasPressed('pause')) pause[pause.active ? 'deactivate' : 'activate']()
    if (actions.pressCount('jump') > 1) actions.freeze(40)
    const states = ['jump', 'move', 'gas'].map((name) => stateOf(actions, name))
    log.push([states, stateOf(system, 'pause'), { ...actions.pointer }, actions.touches])
  }
  return { ...made, pause, log, tick, replay: createReplay(keymap) }
}

const level = fc.double({ min: -1, max: 1, noNaN: true })
const key = fc.constantFrom(' ', 'w', 'a', 'd', 'p')
const moves = fc.array(
  fc.oneof(
    fc.tuple(fc.constantFrom('down', 'up', 'tap'), key),
    fc.tuple(fc.constantFrom('stick', 'trigger', 'mouse', 'finger'), level, level),
    fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 40 })),
    { weight: 2, arbitrary: fc.constant(['tick']) },
  ),
  { minLength: 20, maxLength: 60 },
)

test('a replay gives the same state at every tick, at any speed and frame rate', () => {
  const speeds = fc.constantFrom(0.25, 1, 7, Infinity)
  const property = fc.property(moves, speeds, fc.constantFrom(0, 4, 100), (moves, speed, frame) => {
    const pad = fakeGamepads().plug()
    const live = game()
    const point = (type, x, y, more?) =>
      fire(document.body, type, { clientX: x * 99, clientY: y * 99, ...more })
    const does = {
      ...live,
      wait: live.clock.advance,
      stick: (x, y) => pad.axes.splice(0, 2, x, y),
      trigger: (value) => pad.set(7, Math.max(value, 0)),
      mouse: (x, y) => point('mousemove', x, y),
      finger: (x, y) => point(x > 0 ? 'pointerdown' : 'pointerup', x, y, { pointerType: 'touch' }),
    }
    live.down('s')
    live.tick()
    live.log.length = 0
    live.replay.record()
    for (const [move, ...values] of [...moves, ['tick']]) does[move](...values)
    const text = JSON.stringify(live.replay.stop())
    const expected = [...live.log]
    live.keymap.dispose()

    const again = game()
    again.actions.rebind('jump', 'x')
    void again.replay.play(text, { speed })
    while (again.actions.replaying) {
      again.clock.advance(frame)
      again.tap('w')
      again.tick()
    }
    expect(again.log).toEqual(expected)
    expect([...live.errors, ...again.errors]).toEqual([])
    again.keymap.dispose()
  })
  fc.assert(property, { seed: 6, numRuns: 30 })
})

/** Four ticks, of which the last three have `jump` down. */
function recorded() {
  const made = game()
  made.replay.record()
  for (let i = 0; i < 4; i++) {
    if (i === 1) made.down(' ')
    made.clock.advance(10)
    made.actions.tick()
  }
  const recording = made.replay.stop()
  made.up(' ')
  made.actions.tick()
  return { ...made, recording }
}

test('while a replay is paused, tick says so and shows no edges', () => {
  const { actions, replay, recording } = recorded()
  void replay.play(recording)
  actions.tick()
  expect(after(actions, 'jump').wasPressed).toBe(true)
  replay.pause()
  expect([actions.tick(), actions.isDown('jump'), actions.wasPressed('jump')]).toEqual([
    false,
    true,
    false,
  ])
  replay.resume()
  expect([actions.tick(), actions.heldFor('jump')]).toEqual([true, 20])
})

test.each([1, Infinity])('cancelling at speed %d drops the rest, and nothing sticks', (speed) => {
  const { actions, replay, recording, down } = recorded()
  void replay.play(recording, { speed })
  actions.tick()
  actions.tick()
  replay.cancel()
  down('d')
  expect(after(actions, 'jump')).toMatchObject({ isDown: false, releaseCount: 1 })
  expect([actions.replaying, actions.isDown('move')]).toEqual([false, true])
})

test('a recording with no ticks drives the actions by its keys', () => {
  const { actions, replay, down, up, clock } = game()
  replay.record()
  clock.advance(50)
  down(' ')
  clock.advance(50)
  up(' ')
  actions.dispose()
  const again = game()
  void again.replay.play(replay.stop())
  expect(after(again.actions, 'jump').isDown).toBe(false)
  again.clock.advance(60)
  expect(after(again.actions, 'jump').isDown).toBe(true)
})

test('past the last tick, a recorded stick is centred, wherever the live one is', () => {
  const pad = fakeGamepads().plug()
  const { actions, replay, clock } = game()
  replay.record()
  pad.axes[0] = 1
  actions.tick()
  clock.advance(100)
  const recording = replay.stop()
  for (const live of [0, -1]) {
    pad.axes[0] = live
    void replay.play(recording, { speed: 0.5 })
    expect(after(actions, 'move').value).toBe(1)
    expect(after(actions, 'move')).toMatchObject({ isDown: false, value: 0, releaseCount: 1 })
    expect(replay.getSnapshot().state).toBe('playing')
    replay.cancel()
  }
})

test.each([
  [{ v: 2 }, /version 2, from a newer keychart/],
  [{ v: 1, actions: [['jump', 'yes']] }, /damaged/],
  [null, /damaged/],
])('the tick %j is reported, and ends the recorded ticks', (data, message) => {
  const { actions, replay, recording, errors } = recorded()
  recording.events.find(({ type }) => type === 'signal').data = data
  void replay.play(recording, { speed: Infinity })
  expect([actions.tick(), actions.replaying]).toEqual([false, false])
  expect(errors).toMatchObject([{ message: expect.stringMatching(message) }])
})

test('ticks of version 1 still play', () => {
  const { actions, replay } = game()
  void replay.play(readFileSync('test/game/ticks-v1.json', 'utf8'), { speed: Infinity })
  expect(after(actions, 'move')).toMatchObject({
    pressCount: 1,
    heldFor: 16,
    value: 0.5,
    vector: { x: 0.3, y: -0.4 },
  })
  expect(actions).toMatchObject({
    pointer: {
      x: 5,
      y: 6,
      previous: { x: 1, y: 2 },
      movement: { x: 4, y: 4 },
      wheel: { x: 0, y: 100 },
    },
    touches: [{ id: 7, x: 5, y: 6, start: { x: 1, y: 2 }, age: 16 }],
    tilt: { x: 10, y: 20 },
    acceleration: { x: 1, y: 2, z: 3 },
  })
})
