// @vitest-environment jsdom
import { expect, test, vi } from 'vitest'
import { createMotion } from 'keychart/game'
import { after, setup } from './setup'

const send = (type, fields) => window.dispatchEvent(Object.assign(new Event(type), fields))
const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) })

function phone() {
  const game = setup({ roll: { stick: 'GamepadTilt' } }, { deadZone: 0 })
  const tilt = (beta, gamma) => (
    send('deviceorientation', { beta, gamma }),
    game.actions.tick(),
    game.actions.tilt
  )
  return { ...game, tilt, motion: createMotion(game.keymap) }
}

test.each([
  [0, near(15, 0)],
  [90, near(0, -15)],
  [180, near(-15, 0)],
  [270, near(0, 15)],
])("lowering the device's right edge, with the screen turned by %i°", (angle, expected) => {
  vi.stubGlobal('screen', { orientation: { angle } })
  expect(phone().tilt(0, 15)).toEqual(expected)
})

test('tilt is a stick, which nulls leave alone and dispose releases', () => {
  const { actions, tilt, motion } = phone()
  tilt(15, 0)
  tilt(null, null)
  expect(actions.vector('roll')).toEqual(near(0, 0.5))
  motion.dispose()
  expect(after(actions, 'roll').wasReleased).toBe(true)
})

test('level can be any way of holding it, upright too', () => {
  const { tilt, motion } = phone()
  motion.calibrate()
  expect(tilt(85, 0)).toEqual(near(0, 0))
  expect(tilt(95, 0)).toEqual(near(0, 10))
})

test('acceleration has y down', () => {
  const { actions } = phone()
  send('devicemotion', { acceleration: { x: 1, y: 2, z: 3 } })
  send('devicemotion', { acceleration: null })
  actions.tick()
  expect(actions.acceleration).toEqual({ x: 1, y: -2, z: 3 })
})

test.each([
  [undefined, 'unsupported'],
  [{}, 'granted'],
  [{ requestPermission: async () => 'denied' }, 'denied'],
  [{ requestPermission: () => Promise.reject(new DOMException('', 'NotAllowedError')) }, 'prompt'],
])('permission with the sensor %o is %s', async (sensor, answer) => {
  vi.stubGlobal('DeviceOrientationEvent', sensor)
  vi.stubGlobal('DeviceMotionEvent', sensor)
  expect(await phone().motion.requestPermission()).toBe(answer)
})
