import { afterEach, vi } from 'vitest'
import { createKeymap } from 'keychart'
import { createActions } from 'keychart/game'
import { createTestClock } from 'keychart/testing'

export const MAP = {
  jump: ['Space', 'MouseLeft', 'GamepadA'],
  move: {
    up: '[KeyW]',
    down: '[KeyS]',
    left: '[KeyA]',
    right: '[KeyD]',
    stick: 'GamepadLeftStick',
  },
} as const

const keymaps = []
afterEach(() => {
  keymaps.splice(0).forEach((keymap) => keymap.dispose())
  vi.unstubAllGlobals()
})

const CODES = { ' ': 'Space', Shift: 'ShiftLeft', Control: 'ControlLeft' }

/** A keymap on a simulated clock, with actions and a way to press keys. An error in a callback is kept. */
export function setup(map = MAP, options = {}) {
  const clock = createTestClock()
  const errors = []
  const keymap = createKeymap({ clock, platform: 'linux', onError: (error) => errors.push(error) })
  keymaps.push(keymap)
  const actions = createActions(
    keymap,
    map,
    typeof options === 'function' ? options(keymap) : options,
  )
  const send = (type, key, more) =>
    keymap.handle({
      type,
      key,
      code: CODES[key] ?? (key[1] ? key : `Key${key.toUpperCase()}`),
      ...more,
    })
  const down = (key, more?) => send('keydown', key, more)
  const up = (key, more?) => send('keyup', key, more)
  const tap = (key) => [down(key), up(key)]
  return { clock, errors, keymap, actions, down, up, tap }
}

/** Stands in for `navigator.getGamepads`, which gives fresh copies on each call, as Chromium does. */
export function fakeGamepads() {
  const slots = [null, null, null, null]
  vi.stubGlobal('navigator', { getGamepads: () => structuredClone(slots) })
  return {
    plug(index = 0, fields = {}) {
      const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }))
      const pad = {
        id: 'pad',
        index,
        connected: true,
        mapping: 'standard',
        axes: [0, 0, 0, 0],
        buttons,
        ...fields,
      }
      slots[index] = pad
      return {
        axes: pad.axes,
        set: (button, value) => void (buttons[button] = { pressed: value > 0.12, value }),
        unplug: () => void (slots[index] = null),
      }
    },
  }
}

/** All that the queries say of an action. */
export const stateOf = (actions, name) =>
  Object.fromEntries(
    'isDown wasPressed wasReleased wasDown wasUp pressCount releaseCount heldFor value vector'
      .split(' ')
      .map((query) => [query, actions[query](name)]),
  )

/** Ends a tick, and gives the state of an action. */
export const after = (actions, name) => (actions.tick(), stateOf(actions, name))

/** jsdom lays nothing out. */
export function place(element, left, top, width, height) {
  element.getBoundingClientRect = () => ({ left, top, width, height })
  return element
}

/** Dispatches a mouse, wheel or pointer event, and gives it. */
export function fire(target, type, init = {}) {
  const Kind =
    type === 'wheel' ? WheelEvent : type.startsWith('pointer') ? PointerEvent : MouseEvent
  const event = new Kind(type, { bubbles: true, cancelable: true, composed: true, ...init })
  target.dispatchEvent(event)
  return event
}
