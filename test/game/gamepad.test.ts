import { expect, test, vi } from 'vitest'
import { createRecorder } from 'keychart'
import { createActions } from 'keychart/game'
import { after, fakeGamepads, MAP, setup } from './setup'

test('a pad can be plugged in at any time, and releases all when unplugged', () => {
  const pads = fakeGamepads()
  const { actions, keymap } = setup()
  actions.tick()
  const pad = pads.plug(2)
  pad.set(0, 1)
  pad.axes[0] = 1
  expect(after(actions, 'jump')).toMatchObject({ isDown: true, pressCount: 1 })
  expect(after(actions, 'jump')).toMatchObject({ isDown: true, pressCount: 0 })
  pad.unplug()
  expect(after(actions, 'jump').wasReleased).toBe(true)
  expect([actions.vector('move'), keymap.heldKeys()]).toEqual([{ x: 0, y: 0 }, []])
})

test('the buttons have the standard order', () => {
  const names =
    'A B X Y LeftBumper RightBumper LeftTrigger RightTrigger Back Start LeftStickPress RightStickPress DpadUp DpadDown DpadLeft DpadRight Home'.split(
      ' ',
    )
  const pad = fakeGamepads().plug()
  const { actions } = setup(Object.fromEntries(names.map((name) => [name, `Gamepad${name}`])))
  names.forEach((name, index) => {
    pad.set(index, 1)
    actions.tick()
    expect(names.filter((other) => actions.wasPressed(other))).toEqual([name])
  })
})

test('the dead zone is a circle, and the rest is rescaled', () => {
  const pad = fakeGamepads().plug()
  const { actions } = setup()
  const at = (x, y) => (pad.axes.splice(0, 2, x, y), after(actions, 'move'))
  expect(at(0.14, 0.14)).toMatchObject({ isDown: false, vector: { x: 0, y: 0 } })
  expect(at(0.15, 0.15).isDown).toBe(true)
  expect(at(0.36, -0.48)).toMatchObject({
    value: expect.closeTo(0.5),
    vector: { x: expect.closeTo(0.3), y: expect.closeTo(-0.4) },
  })
  expect(at(1, 1).vector.x).toBeCloseTo(Math.SQRT1_2)
  expect(at(0, 0).wasReleased).toBe(true)
})

test('each map has its own dead zone, and a key and a stick are no faster than one', () => {
  const pad = fakeGamepads().plug()
  const { actions, keymap, down } = setup(MAP, { deadZone: 0.5 })
  const fine = createActions(keymap, { aim: { stick: 'GamepadRightStick' } }, { deadZone: 0 })
  pad.axes.splice(0, 4, 0.25, 0, 0.25, 0)
  expect([after(actions, 'move').isDown, after(fine, 'aim').value]).toEqual([false, 0.25])
  pad.axes[0] = 1
  down('d')
  expect(after(actions, 'move').vector).toEqual({ x: 1, y: 0 })
})

test('a trigger has a value, and a direction is a button that does not tremble', () => {
  const pad = fakeGamepads().plug()
  const { actions } = setup({ gas: 'GamepadRightTrigger', next: 'GamepadLeftStickDown' })
  pad.set(7, 0.4)
  expect(after(actions, 'gas').value).toBe(0.4)
  const downs = [0.45, 0.55, 0.45, 0.3, -1].map(
    (y) => ((pad.axes[1] = y), after(actions, 'next').isDown),
  )
  expect(downs).toEqual([false, true, true, false, false])
})

test('each player keeps a pad, and a new one takes the free place', () => {
  const pads = fakeGamepads()
  const { actions: one, keymap } = setup(MAP, { player: 1 })
  const two = createActions(keymap, MAP, { player: 2 })
  const jumping = () => [one, two].map((actions) => after(actions, 'jump').isDown)
  pads.plug(0, { mapping: '' }).set(0, 1)
  const [first, second] = [pads.plug(1), pads.plug(2)]
  first.set(0, 1)
  expect(jumping()).toEqual([true, false])
  second.set(0, 1)
  first.unplug()
  expect(jumping()).toEqual([false, true])
  pads.plug(3).set(0, 1)
  expect(jumping()).toEqual([true, true])
  expect(keymap.bindings({ id: 'player2.jump' })).toHaveLength(1)
})

test('after a menu the stick steers again, but a held button is no new press', () => {
  const pad = fakeGamepads().plug()
  const { actions, keymap } = setup()
  const menu = keymap.layer('menu', { exclusive: true, active: false })
  menu.bind('GamepadA', () => menu.deactivate())
  pad.axes[0] = 1
  actions.tick()
  menu.activate()
  expect(after(actions, 'move').value).toBe(0)
  pad.set(0, 1)
  actions.tick()
  expect([menu.active, after(actions, 'move').value, actions.wasDown('jump')]).toEqual([
    false,
    1,
    false,
  ])
})

test('poll catches a tap between ticks', () => {
  const pad = fakeGamepads().plug()
  const { actions } = setup()
  pad.set(0, 1)
  actions.poll()
  pad.set(0, 0)
  expect(after(actions, 'jump')).toMatchObject({ pressCount: 1, releaseCount: 1 })
})

test('a page that may not use gamepads still plays', () => {
  vi.stubGlobal('navigator', {
    getGamepads() {
      throw new DOMException('Not allowed', 'SecurityError')
    },
  })
  const { actions, down } = setup()
  down(' ')
  expect(after(actions, 'jump').isDown).toBe(true)
})

test.each([
  ['jump', (pad, level) => pad.set(3, level), 'GamepadY'],
  [
    'move.up',
    (pad, level) => pad.axes.splice(2, 2, 0.6 * level, -0.8 * level),
    'GamepadRightStickUp',
  ],
  ['move.stick', (pad, level) => pad.axes.splice(2, 2, 0, level), 'GamepadRightStick'],
])('the recorder hears a pad for %s while the game does not tick', async (id, push, shortcut) => {
  const pad = fakeGamepads().plug()
  const { keymap, clock } = setup()
  const result = createRecorder(keymap).start({ id })
  for (const level of [0.1, 1, 0]) {
    push(pad, level)
    clock.advance(20)
  }
  expect(await result).toMatchObject({ status: 'recorded', shortcut })
  expect(clock.pending).toBe(0)
})

test('a button that disposes the map leaves no key down', () => {
  const pad = fakeGamepads().plug()
  const { actions, keymap } = setup()
  keymap.bind('GamepadStart', actions.dispose)
  pad.set(12, 1)
  actions.tick()
  pad.set(9, 1)
  pad.set(13, 1)
  actions.tick()
  expect(keymap.heldKeys()).toEqual([])
})

test('the next map keeps the players and the stick, and a held button is no new press', () => {
  const pads = fakeGamepads()
  const { actions, keymap } = setup()
  const [first, second] = [pads.plug(0), pads.plug(1)]
  second.set(0, 1)
  second.axes[0] = 1
  actions.tick()
  first.unplug()
  actions.dispose()
  const next = createActions(keymap, MAP, { player: 2 })
  expect([after(next, 'move').value, next.wasDown('jump')]).toEqual([1, false])
  second.set(0, 0)
  next.poll()
  second.set(0, 1)
  expect(after(next, 'jump').pressCount).toBe(1)
})
