// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { createTouchControls } from 'keychart/game'
import { after, fire, MAP, place, setup } from './setup'

function screen(options?, map = { ...MAP, fire: [] }) {
  document.body.innerHTML = '<div><canvas></canvas></div>'
  const game = setup(map, { element: document.querySelector('canvas') })
  const controls = createTouchControls(game.actions, options)
  const find = (selector) => controls.element.querySelector(selector)
  /** A finger, whose events all go to the element that it began on. */
  const finger = (pointerId, target, clientX = 0, clientY = 0) => {
    const send = (type, init?) =>
      fire(target, type, { pointerId, pointerType: 'touch', clientX, clientY, ...init })
    send('pointerdown')
    return {
      move: (clientX, clientY) => send('pointermove', { clientX, clientY }),
      lift: () => send('pointerup'),
      cancel: () => send('pointercancel'),
    }
  }
  return { ...game, controls, find, finger }
}

const PAIR = [{ action: 'jump' }, { action: 'fire', shape: 'rect' }]
function pair(options) {
  const game = screen({ controls: PAIR, ...options })
  const jump = place(game.find('[data-action=jump]'), 0, 0, 100, 100)
  place(game.find('[data-action=fire]'), 100, 0, 100, 100)
  const downs = () => (
    game.actions.tick(),
    ['jump', 'fire'].filter((name) => game.actions.isDown(name))
  )
  return { ...game, jump, downs }
}

test('with no options, arrows and two buttons feed the map, an action with no key too', () => {
  const { actions, find, finger, keymap } = screen()
  finger(1, find('[data-action="move.up move.right"]'))
  finger(2, find('[data-action=jump]'))
  finger(3, find('[data-action=fire]'))
  expect(after(actions, 'move').vector).toEqual({
    x: expect.closeTo(0.707),
    y: expect.closeTo(-0.707),
  })
  expect([actions.isDown('jump'), actions.isDown('fire')]).toEqual([true, true])
  expect(keymap.bindings({ id: 'fire' })[0]).toMatchObject({ keys: [] })
})

test('the arrows also serve a map with only a stick, or with plain arrow keys', () => {
  const stick = screen(undefined, { move: { stick: 'GamepadLeftStick' } })
  stick.finger(1, stick.find('[data-action="move.left"]'))
  expect(after(stick.actions, 'move').vector).toEqual({ x: -1, y: 0 })
  const keys = screen(undefined, { left: 'ArrowLeft', jump: 'Space' })
  keys.finger(1, keys.find('[data-key=ArrowLeft]'))
  expect([after(keys.actions, 'left').isDown, keys.find('[data-action=jump]').textContent]).toEqual(
    [true, 'A'],
  )
})

test('a finger slides between areas, and a round one has no corners', () => {
  const { finger, jump, downs } = pair({})
  const thumb = finger(1, jump, 50, 50)
  expect([downs(), jump.hasAttribute('data-pressed')]).toEqual([['jump'], true])
  thumb.move(95, 95)
  expect([downs(), jump.hasAttribute('data-pressed')]).toEqual([[], false])
  thumb.move(195, 95)
  expect(downs()).toEqual(['fire'])
  thumb.cancel()
  expect(downs()).toEqual([])
})

test('or stays with the one that it began on, until the last finger is off', () => {
  const { finger, jump, downs } = pair({ slide: false })
  const [first, second] = [finger(1, jump, 50, 50), finger(2, jump, 50, 50)]
  first.move(150, 50)
  second.lift()
  expect(downs()).toEqual(['jump'])
  first.lift()
  expect(downs()).toEqual([])
})

test('layers, a blur and dispose all release a touch', () => {
  const { finger, jump, downs, keymap, controls, actions } = pair({})
  const pause = keymap.layer('pause', { exclusive: true, active: false })
  for (const end of [
    () => pause.activate(),
    () => window.dispatchEvent(new Event('blur')),
    actions.dispose,
  ]) {
    pause.deactivate()
    finger(1, jump)
    expect(downs()).toEqual(['jump'])
    end()
    expect(downs()).toEqual([])
  }
  expect(controls.element.isConnected).toBe(false)
})

test('a keypad presses keys for any binding, and shows labels as text', () => {
  const rows = [['Space', null, { key: 'Shift', label: '<b>' }]]
  const { actions, find, finger } = screen(
    { controls: [{ type: 'keypad', rows }] },
    { ...MAP, run: 'Shift' },
  )
  finger(1, find('[data-key=Space]'))
  finger(2, find('[data-key=Shift]'))
  expect([after(actions, 'jump').isDown, actions.isDown('run')]).toEqual([true, true])
  expect(find('[data-key=Shift]').textContent).toBe('<b>')
})

test.each([
  [{ action: 'move' }, MAP, 0.5],
  [{}, MAP, 0.5],
  [{ action: 'move' }, { move: { left: 'a', right: 'd' } }, 0.5],
  [{ action: 'move', floating: true }, MAP, 0.25],
])('the stick %j steers', (stick, map, x) => {
  const { actions, find, finger } = screen(
    { controls: [{ type: 'stick', radius: 50, ...stick }] },
    map,
  )
  const thumb = finger(1, place(find('.keychart-touch-base'), 0, 0, 100, 100), 60, 50)
  thumb.move(80, 50)
  expect(after(actions, 'move').vector).toEqual({ x: expect.closeTo(x), y: 0 })
  thumb.move(900, 50)
  expect(after(actions, 'move').vector).toEqual({ x: 1, y: 0 })
  thumb.lift()
  expect(after(actions, 'move')).toMatchObject({ value: 0, wasReleased: true })
})

test('raw touches are polled, and a short one is seen once', () => {
  const { actions, controls, finger, jump, clock } = pair({})
  const thumb = finger(4, document.querySelector('canvas'), 300, 20)
  clock.advance(30)
  thumb.move(310, 25)
  finger(5, jump, 1, 2).lift()
  actions.tick()
  expect(controls.touches).toEqual([
    { id: 4, x: 310, y: 25, start: { x: 300, y: 20 }, age: 30 },
    { id: 5, x: 1, y: 2, start: { x: 1, y: 2 }, age: 0 },
  ])
  thumb.lift()
  actions.tick()
  expect(actions.touches).toEqual([])
})

test.each([
  [{ action: 'jmup' }, /"jmup", which is no action/],
  [{ key: 'g i' }, /single keys/],
  [{ label: 'A' }, /needs an action or a key/],
  [{ type: 'wheel' }, /type is one of/],
  [{ type: 'keypad' }, /rows are arrays/],
  [{ type: 'keypad', rows: ['1', '2'] }, /rows are arrays/],
])('the control %j is refused, and nothing is left behind', (control, error) => {
  expect(() => screen({ controls: [control] })).toThrow(error)
  expect(document.querySelector('.keychart-touch')).toBeNull()
})

test("the rest of a canvas's parent still scrolls", () => {
  const { controls } = screen()
  expect(document.querySelector('canvas').style.touchAction).toBe('none')
  expect(controls.element.parentElement.style.touchAction).toBeFalsy()
})

test('an element that is given for the controls scrolls nothing until they are disposed', () => {
  const { actions } = screen()
  const element = document.querySelector('div')
  const controls = createTouchControls(actions, { element })
  expect(element.style.touchAction).toBe('none')
  controls.dispose()
  expect(element.style.touchAction).toBe('')
})

test('a button for all of a direction, which could press nothing, is refused', () => {
  expect(() => screen({ controls: [{ action: 'move' }] })).toThrow(/such as "move.left"/)
})

test.each([
  ['a', { key: ['a', 'b'] }],
  ['GamepadLeftStick', { type: 'stick' }],
])('a press of %s that disposes the controls leaves no key down', (key, control) => {
  const { keymap, controls, finger } = screen({ controls: [control] }, { fire: [] })
  keymap.bind(key, controls.dispose)
  keymap.bind('GamepadLeftStickRight', () => {})
  finger(1, controls.element.firstChild, 56, 0)
  expect([controls.element.isConnected, keymap.heldKeys()]).toEqual([false, []])
})

test('the parent stays positioned until its last controls are disposed', () => {
  const { actions, controls } = screen()
  const more = createTouchControls(actions)
  const { style } = more.element.parentElement
  controls.dispose()
  expect(style.position).toBe('relative')
  more.dispose()
  expect(style.position).toBe('')
})
