import type { Binding } from '../../index'
import type { Part } from '../actions/action-map'
import type { ActionsInternals } from '../actions/internals'
import { createKey, pressKey, releaseKey, type DeviceKey } from '../devices/device-state'
import { isRecording } from '../devices/keymap-input'
import { createStick, moveStick, releaseStick, type Stick } from '../devices/stick'
import { ancestry, isElement } from '../dom'
import type { Area, VirtualStick } from './build-controls'
import type { ControlInputs } from './follow-fingers'

/** The key that a control's action is pressed with. No shortcut can name it. */
const TOUCH = 'Touch'

/** Presses what the controls stand for, through the dispatcher. Throws if they name no action. */
export function createControlInputs(
  { devices, actions, player, target, tracker }: ActionsInternals,
  areas: readonly Area[],
  overlay: Element,
): ControlInputs {
  const held = new Map<string, DeviceKey>()
  /** The keys and actions that the fingers are on, each with a function that makes its device key. */
  const wanted = new Map<string, () => DeviceKey | undefined>()
  const sticks = new Map<VirtualStick, Stick>()
  const device = (): string => `touch ${++devices.counter}`

  /**
   * Where a press seems to come from. A layer whose target is the game's element must be on its
   * path.
   */
  function sourceElement(): EventTarget {
    const host = overlay.parentNode ?? overlay
    return isElement(target) && ancestry(target).includes(host) ? target : host
  }

  /**
   * The binding for `'jump'` or `'move.left'`. It is looked up on each press, since the map can
   * change.
   */
  function bindingOf(path: string, stick?: boolean): Binding | undefined {
    const [, name, part] = /^(.*)\.(up|down|left|right)$/.exec(path) ?? []
    const whole = actions.find((action) => action.name === path)
    const { bindings } = whole ?? actions.find((action) => action.name === name) ?? {}
    if (!bindings)
      throw new TypeError(`A touch control names "${path}", which is no action of the map.`)
    if (stick) return bindings.get('stick') ?? [...bindings.values()][0]
    return (
      bindings.get(whole ? 'keys' : (part as Part)) ?? (whole ? undefined : bindings.get('stick'))
    )
  }

  function actionKey(path: string): DeviceKey | undefined {
    const binding = bindingOf(path)
    if (!binding) return
    // An action that has only a stick gets the direction as a push of that.
    const way = binding.id!.endsWith('.stick') ? path.slice(path.lastIndexOf('.') + 1) : ''
    const key = createKey(TOUCH, device(), { element: sourceElement(), binding }, !!way)
    key.source.analog.x = way ? +(way === 'right') - +(way === 'left') : 1
    key.source.analog.y = +(way === 'down') - +(way === 'up')
    return key
  }

  function namedKey(name: string): DeviceKey {
    const key = createKey(name, device(), { element: sourceElement(), player })
    key.source.analog.x = 1
    return key
  }

  function checkButton(path: string): void {
    const whole = actions.find((action) => action.name === path)
    if (!bindingOf(path) && whole?.bindings.size)
      throw new TypeError(
        `A touch button holds one direction of "${path}", such as "${path}.left".`,
      )
  }

  for (const area of areas) {
    if ('actions' in area) area.actions.forEach(checkButton)
    else if (area.action !== undefined) bindingOf(area.action)
  }

  return {
    track: tracker.track,
    hold(buttons, reason): void {
      // `wanted` is changed in place, so a handler that disposes the controls also ends the loop
      // below.
      wanted.clear()
      for (const button of buttons) {
        for (const key of button.keys) wanted.set(`key ${key}`, () => namedKey(key))
        if (isRecording(devices.keymap)) continue
        for (const path of button.actions) wanted.set(`action ${path}`, () => actionKey(path))
      }
      // Presses first, so that a slide between two directions of one action does not release it.
      for (const [name, make] of wanted) {
        const key = !held.has(name) && make()
        if (!key) continue
        held.set(name, key)
        pressKey(devices, key)
      }
      for (const [name, key] of held)
        if (!wanted.has(name) && held.delete(name)) releaseKey(devices, key, reason)
    },
    steer(control, x, y): void {
      const { action } = control
      if (action && isRecording(devices.keymap)) return
      const binding = action ? bindingOf(action, true) : undefined
      const stick =
        sticks.get(control) ??
        createStick(action ? TOUCH : 'GamepadLeftStick', device(), {
          element: sourceElement(),
          player,
          binding,
        })
      sticks.set(control, stick)
      moveStick(devices, stick, x, y)
    },
    releaseStick(control, reason): void {
      const stick = sticks.get(control)
      if (sticks.delete(control)) releaseStick(devices, stick!, reason)
    },
  }
}
