// @vitest-environment jsdom
import { expect, test, vi } from 'vitest'
import { createMotion } from 'keychart/game'
import { after, setup } from './setup'

const send = (type, fields) => window.dispatchEvent(Object.assign(new Event(type), fields))
const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) })
const circle = (degrees) => [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180))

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

/** The Device Orientation specification's R = ZXY, which takes the device's axes to the earth's. */
function rotation(alpha, beta, gamma) {
  const [[ca, sa], [cb, sb], [cg, sg]] = [alpha, beta, gamma].map(circle)
  return [
    [ca, -sa, 0, sa, ca, 0, 0, 0, 1],
    [1, 0, 0, 0, cb, -sb, 0, sb, cb],
    [cg, 0, sg, 0, 1, 0, -sg, 0, cg],
  ].reduce((a, b) =>
    a.map((_, i) => [0, 1, 2].reduce((sum, k) => sum + a[i - (i % 3) + k] * b[3 * k + (i % 3)], 0)),
  )
}

test.each([0, 90, 180, 270])('tilt agrees with the rotation matrix on a screen at %i°', (angle) => {
  vi.stubGlobal('screen', { orientation: { angle } })
  const { tilt } = phone()
  const [cos, sin] = circle(angle)
  for (let beta = -180; beta < 180; beta += 30)
    for (let gamma = -90; gamma < 90; gamma += 22.5) {
      // The last row says how high each of the device's axes points.
      const [right, top, face] = rotation(123, beta, gamma).slice(6)
      const { x, y } = tilt(beta, gamma)
      const [[cx, sx], [cy, sy]] = [x, y].map(circle)
      // The screen's own right and top are the device's, turned by its angle.
      const heights = [right * cos - top * sin, right * sin + top * cos, face]
      expect([-sx, cx * sy, cx * cy]).toEqual(heights.map((height) => expect.closeTo(height, 6)))
    }
})

test("where Safari's two angles disagree, window.orientation counts", () => {
  vi.stubGlobal('screen', { orientation: { angle: 90 } })
  vi.stubGlobal('orientation', -90)
  expect(phone().tilt(0, 15)).toEqual(near(0, 15))
})

test('level holds when the phone is turned from portrait to landscape', () => {
  const orientation = { angle: 0 }
  vi.stubGlobal('screen', { orientation })
  const { tilt, motion } = phone()
  tilt(40, 0)
  motion.calibrate()
  orientation.angle = 90
  expect(tilt(0, -40)).toEqual(near(0, 0))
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

test('the sensors are read in the window that the game has moved to', () => {
  const element = document.body.appendChild(document.createElement('div'))
  const { keymap, actions } = setup({ roll: { stick: 'GamepadTilt' } }, { element })
  createMotion(keymap)
  const other = document.body.appendChild(document.createElement('iframe')).contentWindow
  other.document.body.append(element)
  actions.tick()
  other.dispatchEvent(Object.assign(new Event('deviceorientation'), { beta: 0, gamma: 15 }))
  actions.tick()
  expect(actions.tilt).toEqual(near(15, 0))
})

test('an element with the id "orientation" does not hide the angle of the screen', () => {
  vi.stubGlobal('orientation', document.createElement('select'))
  vi.stubGlobal('screen', { orientation: { angle: 180 } })
  expect(phone().tilt(0, 15)).toEqual(near(-15, 0))
})
