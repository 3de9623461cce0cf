// @vitest-environment jsdom
import { beforeEach, expect, test } from 'vitest'
import { createRecorder } from 'keychart'
import { createActions } from 'keychart/game'
import { after, fire, MAP, place, setup } from './setup'

let game, outside
beforeEach(() => {
  document.body.innerHTML = '<div id="game" tabindex="0"><button>Pause</button></div><input>'
  game = place(document.querySelector('#game'), 100, 50, 400, 300)
  outside = document.body
})

test.each([[['mouse']], [['pointer']], [['pointer', 'mouse']]])(
  '%j events make one press',
  (kinds) => {
    const { actions } = setup()
    for (let i = 0; i < 2; i++) {
      for (const kind of kinds) fire(outside, `${kind}down`, { buttons: 1, pointerType: 'mouse' })
      expect(after(actions, 'jump')).toMatchObject({ isDown: true, pressCount: 1, releaseCount: 0 })
      for (const kind of kinds) fire(outside, `${kind}up`, { pointerType: 'mouse' })
      expect(after(actions, 'jump')).toMatchObject({ isDown: false, releaseCount: 1 })
    }
  },
)

test('a press counts only on the element and off its controls, and a release anywhere', () => {
  const { actions, keymap } = setup(MAP, { element: game })
  createActions(keymap, { other: 'o' })
  for (const target of [outside, game.firstChild]) {
    expect(fire(target, 'mousedown').defaultPrevented).toBe(false)
    fire(target, 'mouseup')
  }
  expect(after(actions, 'jump').wasDown).toBe(false)
  document.querySelector('input').focus()
  fire(game, 'mousedown')
  expect(document.activeElement).toBe(game)
  fire(outside, 'mouseup')
  expect(after(actions, 'jump')).toMatchObject({ pressCount: 1, releaseCount: 1 })
})

test.each(['slider', 'switch', 'tab', 'menuitemradio', 'link'])(
  'a control with the role %s keeps its clicks',
  (role) => {
    const { actions } = setup(MAP, { element: game })
    const control = game.appendChild(document.createElement('div'))
    control.setAttribute('role', role)
    expect(fire(control, 'mousedown').defaultPrevented).toBe(false)
    control.remove()
    expect(after(actions, 'jump').wasDown).toBe(false)
  },
)

test.each([
  ['right', 0, 95, 5],
  ['left', 10, 5, 95],
])("a panel's scrollbar on the %s keeps its clicks", (_, clientLeft, onBar, onContent) => {
  const { actions } = setup(MAP, { element: game })
  const panel = place(game.appendChild(document.createElement('div')), 0, 0, 100, 100)
  panel.style.overflowY = 'auto'
  const sizes = { clientLeft, clientWidth: 90, clientHeight: 100, scrollHeight: 900 }
  for (const [name, value] of Object.entries(sizes)) Object.defineProperty(panel, name, { value })
  const presses = [onBar, onContent].map((clientX) => {
    fire(panel, 'mousedown', { clientX })
    fire(panel, 'mouseup')
    return after(actions, 'jump').pressCount
  })
  panel.remove()
  expect(presses).toEqual([0, 1])
})

test('a lost mouseup is found out at the next move', () => {
  const { actions } = setup()
  fire(game, 'mousedown', { buttons: 1 })
  fire(game, 'mousemove', { buttons: 1 })
  expect(after(actions, 'jump').isDown).toBe(true)
  fire(game, 'mousemove', { buttons: 0 })
  expect(after(actions, 'jump').isDown).toBe(false)
})

test('only what is bound loses its menu or its scrolling', () => {
  const { actions, down } = setup({ jump: 'Space', zoom: 'WheelUp' }, { element: game })
  const wheel = (target, deltaY) => fire(target, 'wheel', { deltaY }).defaultPrevented
  expect([wheel(game, -100), wheel(game, 100), wheel(outside, -100)]).toEqual([true, false, false])
  expect(after(actions, 'zoom')).toMatchObject({ isDown: false, pressCount: 1 })
  expect(fire(game, 'contextmenu').defaultPrevented).toBe(false)

  actions.add('aim', 'MouseRight')
  expect([game, outside].map((target) => fire(target, 'contextmenu').defaultPrevented)).toEqual([
    true,
    false,
  ])
  down(' ')
  fire(game, 'mousedown', { button: 2 })
  fire(outside, 'mouseup', { button: 2 })
  expect(fire(outside, 'contextmenu').defaultPrevented).toBe(true)
  expect(after(actions, 'jump').isDown).toBe(true)
})

test("the pointer is in the game's coordinates", () => {
  const camera = { x: 0 }
  const { actions } = setup(MAP, {
    element: game,
    transform: ({ x, y }) => ({ x: x * 2 + camera.x, y: y * 2 }),
  })
  const move = (init) => ['pointermove', 'mousemove'].forEach((type) => fire(game, type, init))
  move({ clientX: 110, clientY: 60 })
  actions.tick()
  move({ clientX: 112, clientY: 70 })
  move({ clientX: 115, clientY: 65 })
  fire(game, 'wheel', { deltaY: 3, deltaMode: 1 })
  expect(actions.pointer).toMatchObject({ x: 20, y: 20 })
  actions.tick()
  expect(actions.pointer).toEqual({
    x: 30,
    y: 30,
    previous: { x: 20, y: 20 },
    movement: { x: 10, y: 10 },
    wheel: { x: 0, y: 48 },
  })
  camera.x = 100
  actions.tick()
  expect(actions.pointer).toMatchObject({ x: 130, movement: { x: 0, y: 0 }, wheel: { x: 0, y: 0 } })
})

test('under pointer lock it moves and stays in place', () => {
  const { actions } = setup()
  for (const movementX of [0, 7, 5]) {
    const event = new MouseEvent('mousemove', { bubbles: true, clientX: 40, clientY: 40 })
    game.dispatchEvent(Object.defineProperty(event, 'movementX', { value: movementX }))
  }
  actions.tick()
  expect(actions.pointer).toMatchObject({ x: 40, movement: { x: 12, y: 0 } })
})

test("a mousedown's whole pixels are no movement", () => {
  const { actions } = setup()
  const at = { clientX: 40.5, clientY: 40.5 }
  fire(game, 'pointerdown', at)
  fire(game, 'mousedown', { clientX: 40, clientY: 40 })
  const locked = new PointerEvent('pointermove', { bubbles: true, ...at })
  game.dispatchEvent(Object.defineProperty(locked, 'movementX', { value: 7 }))
  actions.tick()
  expect(actions.pointer.movement).toEqual({ x: 7, y: 0 })
})

test('the distance from the mouse to a finger is no movement', () => {
  const { actions } = setup()
  const mouse = { pointerId: 1, pointerType: 'mouse', isPrimary: true }
  const finger = { pointerId: 2, pointerType: 'touch', isPrimary: true }
  fire(game, 'pointerdown', { ...finger, clientX: 300 })
  fire(game, 'pointermove', { ...mouse, clientX: 10 })
  fire(game, 'pointermove', { ...mouse, clientX: 13 })
  actions.tick()
  expect(actions.pointer).toMatchObject({ x: 13, movement: { x: 3, y: 0 } })
})

test('the recorder hears the mouse outside the element, and leaves its own buttons alone', async () => {
  const { keymap } = setup(MAP, { element: game })
  const result = createRecorder(keymap).start()
  for (const [target, button] of [
    [game.firstChild, 0],
    [outside, 2],
  ]) {
    fire(target, 'mousedown', { button })
    fire(target, 'mouseup', { button })
  }
  expect(await result).toMatchObject({ shortcut: 'MouseRight' })
  expect(fire(outside, 'contextmenu').defaultPrevented).toBe(true)
})

test('dispose gives the element back', () => {
  const { actions, keymap } = setup(MAP, { element: game })
  expect(game.style.touchAction).toBe('none')
  fire(game, 'mousedown')
  actions.dispose()
  expect([game.style.touchAction, keymap.heldKeys()]).toEqual(['', []])
  expect(fire(game, 'mousedown').defaultPrevented).toBe(false)
})

test('the element stays claimed until its last map is disposed', () => {
  game.style.touchAction = 'pan-y'
  const { actions, keymap } = setup(MAP, { element: game, player: 1 })
  const two = createActions(keymap, MAP, { element: game, player: 2 })
  actions.dispose()
  expect(game.style.touchAction).toBe('none')
  two.dispose()
  expect(game.style.touchAction).toBe('pan-y')
})

const click = (target) =>
  ['pointerdown', 'mousedown'].map((type) =>
    fire(target, type, { buttons: 1, pointerType: 'mouse' }),
  )

test.each([
  ['the same element', () => ({ element: game })],
  ['the whole page', () => ({})],
])('the click that swaps the maps is no press for a new map on %s', (_, where) => {
  const { keymap, actions: menu } = setup({ quit: 'MouseRight' }, { element: game })
  let play
  const start = keymap.bind('MouseLeft', () => {
    start.unbind()
    menu.dispose()
    play = createActions(keymap, MAP, where())
  })
  click(game)
  expect(after(play, 'jump').pressCount).toBe(0)
  for (const type of ['pointerup', 'mouseup']) fire(game, type)
  click(game)
  expect(after(play, 'jump')).toMatchObject({ isDown: true, pressCount: 1 })
})

test('a click that two maps hear, on an element and on the page, is one press', () => {
  const { keymap, actions } = setup(MAP, { element: game })
  createActions(keymap, { aim: 'MouseRight' })
  click(game)
  expect(after(actions, 'jump')).toMatchObject({ isDown: true, pressCount: 1, releaseCount: 0 })
})

test("a tap's mousedown counts after a pointerdown whose end no map heard", () => {
  const { keymap, actions: first } = setup()
  fire(game, 'pointerdown', { buttons: 1, pointerType: 'mouse' })
  first.dispose()
  const actions = createActions(keymap, MAP)
  fire(game, 'pointerdown', { buttons: 1, pointerType: 'touch' })
  fire(game, 'mousedown', { buttons: 1 })
  expect(after(actions, 'jump').pressCount).toBe(1)
})

test('the turn of the wheel that swaps the maps is no press for the new map', () => {
  const { keymap, actions: menu } = setup({ quit: 'MouseRight' }, { element: game })
  let play
  const start = keymap.bind('WheelUp', () => {
    start.unbind()
    menu.dispose()
    play = createActions(keymap, { zoom: 'WheelUp' })
  })
  fire(game, 'wheel', { deltaY: -100 })
  expect(after(play, 'zoom').pressCount).toBe(0)
})

test.each([
  [
    /no camera/,
    () => {
      throw new Error('no camera')
    },
  ],
  [/cannot be async/, async (point) => point],
])(
  'a transform that fails is reported as %s, and the tick keeps its presses',
  (message, transform) => {
    const { actions, errors } = setup(MAP, { element: game, transform })
    fire(game, 'mousedown', { clientX: 110, clientY: 70 })
    expect(after(actions, 'jump').wasPressed).toBe(true)
    expect(actions.pointer).toMatchObject({ x: 10, y: 20 })
    expect(errors[0].message).toMatch(message)
  },
)
