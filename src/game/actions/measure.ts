import { lengthOf, vectorOf } from '../vector'
import type { Part } from './action-map'
import type { Action, Input, MeasureOptions } from './action-state'

/** From 0 to 1. A stick's dead zone is a circle, and the rest of its travel is stretched to fit. */
function strengthOf({ part, analog }: Input, { deadZone }: MeasureOptions): number {
  // A keyboard's key has no analog level, and nor has a replayed one. A stick without a level is
  // centred.
  if (!analog) return part === 'stick' ? 0 : 1
  if (!analog.stick) return analog.x
  const length = Math.min(lengthOf(analog.x, analog.y), 1)
  return length > deadZone ? (length - deadZone) / (1 - deadZone) : 0
}

/** Whether any input is pushed past its dead zone. */
export function isPushed({ inputs }: Action, options: MeasureOptions): boolean {
  for (let i = 0; i < inputs.length; i++) if (strengthOf(inputs[i]!, options) > 0) return true
  return false
}

function axisOf(action: Action, minus: Part, plus: Part, options: MeasureOptions): number {
  const { inputs } = action
  const rule = action.definition?.opposite ?? options.opposite
  let back = 0
  let forth = 0
  let winner: Part | undefined
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]!
    if (input.part === minus) back = Math.max(back, strengthOf(input, options))
    else if (input.part === plus) forth = Math.max(forth, strengthOf(input, options))
    else continue
    if (rule === 'last' || (rule === 'first' && !winner)) winner = input.part
  }
  return (winner === minus ? 0 : forth) - (winner === plus ? 0 : back)
}

/** Sets the value and the vector of an action that is down. Its inputs add up, to a length of 1. */
export function measure(action: Action, options: MeasureOptions): void {
  const { inputs, last } = action
  let x = axisOf(action, 'left', 'right', options)
  let y = axisOf(action, 'up', 'down', options)
  let value = 0
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]!
    const { part, analog } = input
    const strength = strengthOf(input, options)
    if (part === 'keys') value = Math.max(value, strength)
    if (!analog?.stick || !strength) continue
    const length = lengthOf(analog.x, analog.y)
    x += (analog.x / length) * strength
    y += (analog.y / length) * strength
  }
  // Not `lengthOf`: a fraction that a call returns may be boxed, and this runs on every tick.
  const length = Math.sqrt(x * x + y * y)
  // Not in an `if`: a variable that may still hold what a call returned keeps its fractions boxed.
  x /= Math.max(length, 1)
  y /= Math.max(length, 1)
  last.value = Math.max(value, Math.min(length, 1))
  if (last.vector.x !== x || last.vector.y !== y) last.vector = vectorOf(last.vector, x, y)
}
