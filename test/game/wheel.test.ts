// @vitest-environment jsdom
import { createTouchControls } from 'keychart/game'
import { beforeEach, expect, test } from 'vitest'
import { fire, setup } from './setup'

let game
beforeEach(() => {
  document.body.innerHTML = '<div><textarea></textarea><button></button></div>'
  game = document.querySelector('div')
})

/** Sends wheel events a frame apart, and gives the presses as `v` for down and `^` for up. */
function wheel(platform = 'linux') {
  const { actions, clock, keymap } = setup({ v: 'WheelDown', '^': 'WheelUp' }, { element: game })
  keymap.configure({ platform })
  const log = []
  for (const name of ['v', '^']) actions.onDown(name, () => log.push(name))
  function turn(deltas, init = {}, target = game) {
    for (const deltaY of deltas) {
      fire(target, 'wheel', { deltaY, ...init })
      clock.advance(16)
    }
    return log.splice(0).join('')
  }
  return { actions, clock, turn }
}

const STROKE = [1, 2, 4, 7, 9, 10, 9, 8, 7, 6, 5, 4, 4, 3, 3, 2, 2, 1, 1, 1]

test.each([
  ['Windows', 100, 0],
  ['Linux', 53, 0],
  ['a zoomed page', 90.90909, 0],
  ['a large scroll step', 300, 0],
  ['a Mac', 4.000244140625, 0],
  ['three lines', 3, 1],
  ['one line', 1, 1],
  ['a page', 1, 2],
])("a mouse's notch is one press: %s", (_, notch, deltaMode) => {
  expect(wheel().turn([notch, notch, notch, -notch, -notch], { deltaMode })).toBe('vvv^^')
})

test.each([
  ['a light stroke', STROKE, 'v'],
  ['a stroke whose fingers slip back', [...STROKE, -1, -2], 'v'],
  ['a stroke there and back', [...STROKE, ...STROKE.map((delta) => -delta)], 'v^'],
  ['a firm stroke of 300 px', [10, 30, 50, 60, 60, 50, 30, 10], 'vvv'],
  ['two notches of a fine wheel', Array(16).fill(15), 'vv'],
])('small steps count by distance: %s', (_, deltas, presses) => {
  expect(wheel().turn(deltas)).toBe(presses)
})

test('so do fractions of a line', () => {
  expect(wheel().turn(Array(12).fill(0.25), { deltaMode: 1 })).toBe('v')
})

test('notches that the browser has merged into one event all count', () => {
  const { actions } = wheel()
  const event = new WheelEvent('wheel', { deltaY: 300 })
  game.dispatchEvent(Object.defineProperty(event, 'wheelDelta', { value: -360 }))
  actions.tick()
  expect(actions.pressCount('v')).toBe(3)
})

test('a stroke after a pause is a new press', () => {
  const { turn, clock } = wheel()
  turn([2, 2])
  clock.advance(200)
  expect(turn([2, 2])).toBe('v')
})

test('no event of a stroke scrolls the page if the wheel is bound, and each does if not', () => {
  const { actions, clock } = wheel()
  const prevented = () =>
    new Set(STROKE.map((deltaY) => fire(game, 'wheel', { deltaY }).defaultPrevented))
  expect(prevented()).toEqual(new Set([true]))
  actions.remove('v')
  clock.advance(200)
  expect(prevented()).toEqual(new Set([false]))
})

test('sideways is no press, except on a Mac under Shift', () => {
  const { turn, actions } = wheel('mac')
  expect(turn([0, 1], { deltaX: 30 })).toBe('')
  actions.tick()
  expect(turn([0], { deltaX: -120, shiftKey: true })).toBe('^')
  actions.tick()
  expect(actions.pointer.wheel).toEqual({ x: 0, y: -120 })
})

test('a field keeps the wheel, and a button does not', () => {
  const { turn } = wheel()
  expect([...game.children].map((child) => turn([100], {}, child))).toEqual(['', 'v'])
})

test.each(['canvas', 'div'])('the wheel turns once over the touch controls of a %s', (tag) => {
  game = game.appendChild(document.createElement(tag))
  const { actions, turn } = wheel()
  const { element } = createTouchControls(actions, { controls: [{ action: 'v', label: 'V' }] })
  const button = element.querySelector('.keychart-touch-button')
  expect(turn([120], {}, button)).toBe('v')
  actions.tick()
  expect(actions.pointer.wheel).toEqual({ x: 0, y: 120 })
  expect(fire(button, 'wheel', { deltaY: 120 }).defaultPrevented).toBe(true)
})
