import { formatShortcut, parseShortcut } from '../../index'
import { member } from '../../keymap/plugin-host'
import { checkPositive } from '../checks'
import { checkGamepadName } from '../devices/gamepad-names'
import type { Placement, TouchControl, TouchKey, TouchKeypad, TouchStick } from './touch-api'

/** A button on the screen, or one key of a keypad. */
export interface Button {
  readonly element: HTMLElement
  readonly actions: readonly string[]
  readonly keys: readonly string[]
  readonly round: boolean
  readonly slide: boolean
}

/** A stick on the screen: the knob moves on the base, and a floating base within the element. */
export interface VirtualStick extends Pick<TouchStick, 'action' | 'floating'> {
  readonly element: HTMLElement
  readonly base: HTMLElement
  readonly knob: HTMLElement
  readonly round: boolean
  readonly radius: number
}

export type Area = Button | VirtualStick

const SIDES = ['left', 'right', 'top', 'bottom', 'width', 'height'] as const

function checkKey(key: string): void {
  const [step, ...more] = parseShortcut(key)
  if (more.length || step!.keys.length > 1)
    throw new TypeError(
      `A touch control presses single keys, not "${key}". List several in an array.`,
    )
  step!.keys.forEach(checkGamepadName)
}

/** Makes the elements of the controls in `overlay`, and gives the areas that a finger can be on. */
export function buildControls(
  overlay: HTMLElement,
  controls: readonly TouchControl[],
  slide: boolean,
): Area[] {
  function add(parent: HTMLElement, kind: string, round?: boolean): HTMLElement {
    const element = parent.appendChild(member(overlay.ownerDocument, 'createElement')('div'))
    element.className = `keychart-touch-${kind}`
    if (round) element.dataset.shape = 'round'
    return element
  }

  function place(element: HTMLElement, placement: Placement): void {
    Object.assign(element.style, {
      position: 'absolute',
      pointerEvents: 'auto',
      touchAction: 'none',
      direction: 'ltr',
    })
    if (placement.className) element.className += ` ${placement.className}`
    for (const side of SIDES) {
      const length = placement[side]
      if (length !== undefined)
        element.style[side] = typeof length === 'number' ? `${length}px` : length
    }
  }

  function button(parent: HTMLElement, given: TouchKey, round: boolean, slides = slide): Button {
    const actions = [given.action ?? []].flat()
    const keys = [given.key ?? []].flat()
    if (!actions.length && !keys.length)
      throw new TypeError('A touch button needs an action or a key.')
    keys.forEach(checkKey)
    const element = add(parent, 'button', round)
    element.textContent = given.label ?? ''
    if (actions.length) element.dataset.action = actions.join(' ')
    if (keys.length) element.dataset.key = keys.join(' ')
    return { element, actions, keys, round, slide: slides }
  }

  function keypad(control: TouchKeypad): Button[] {
    if (!control.rows?.every?.(Array.isArray))
      throw new TypeError("A keypad's rows are arrays of keys, such as [['1', '2']].")
    const grid = add(overlay, 'keypad')
    place(grid, control)
    return control.rows.flatMap((row, y) =>
      row.flatMap((cell, x) => {
        if (cell === null) return []
        const given = typeof cell === 'string' ? { key: cell, label: formatShortcut(cell) } : cell
        const made = button(grid, given, false, control.slide)
        made.element.style.gridArea = `${y + 1} / ${x + 1}`
        return made
      }),
    )
  }

  function stick(control: TouchStick): VirtualStick {
    const { action, floating, radius = 56 } = control
    const size = `${2 * checkPositive('radius', radius)}px`
    const element = add(overlay, 'stick', !floating)
    const base = add(element, 'base', true)
    place(element, control)
    element.toggleAttribute('data-floating', !!floating)
    if (action) element.dataset.action = action
    Object.assign(base.style, { width: size, height: size })
    return {
      element,
      base,
      knob: add(base, 'knob', true),
      round: !floating,
      action,
      floating,
      radius,
    }
  }

  if (!Array.isArray(controls as unknown)) throw new TypeError('controls is an array.')
  return controls.flatMap((control): Area | Area[] => {
    if (control.type === 'keypad') return keypad(control)
    if (control.type === 'stick') return stick(control)
    if ((control.type ?? 'button') !== 'button')
      throw new TypeError(
        `A control's type is one of button, keypad, stick, not "${control.type}".`,
      )
    const made = button(overlay, control, control.shape !== 'rect', control.slide)
    place(made.element, control)
    return made
  })
}
