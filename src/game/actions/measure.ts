import { lengthOf, vectorOf } from '../vector'
import type { Action, Input } from './action'
import type { OppositeRule, Part } from './action-map'

/** How a map reads its inputs. */
export interface Tuning {
  readonly deadZone: number
  readonly opposite: OppositeRule
}

/** From 0 to 1. A stick's dead zone is a circle, and the rest of its travel is stretched to fit. */
function strengthOf({ part, analog }: Input, { deadZone }: Tuning): number {
  // A replayed key has no level, and a stick without one points nowhere.
  if (!analog) return part === 'stick' ? 0 : 1
  if (!analog.stick) return analog.x
  const length = Math.min(lengthOf(analog.x, analog.y), 1)
  return length > deadZone ? (length - deadZone) / (1 - deadZone) : 0
}

/** Whether any input is pushed past its dead zone. */
export function isPushed({ inputs }: Action, tuning: Tuning): boolean {
  for (let i = 0; i < inputs.length; i++) if (strengthOf(inputs[i]!, tuning) > 0) return true
  return false
}

function axisOf(action: Action, minus: Part, plus: Part, tuning: Tuning): number {
  const { inputs } = action
  const rule = action.definition?.opposite ?? tuning.opposite
  let back = 0
  let forth = 0
  let winner: Part | undefined
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]!
    if (input.part === minus) back = Math.max(back, strengthOf(input, tuning))
    else if (input.part === plus) forth = Math.max(forth, strengthOf(input, tuning))
    else continue
    if (rule === 'last' || (rule === 'first' && !winner)) winner = input.part
  }
  return (winner === minus ? 0 : forth) - (winner === plus ? 0 : back)
}

/** Sets the value and the vector of an action that is down. Its inputs add up, to a length of 1. */
export function measure(action: Action, tuning: Tuning): void {
  const { inputs, state } = action
  let x = axisOf(action, 'left', 'right', tuning)
  let y = axisOf(action, 'up', 'down', tuning)
  let value = 0
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i]!
    const { part, analog } = input
    const strength = strengthOf(input, tuning)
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
  state.value = Math.max(value, Math.min(length, 1))
  if (state.vector.x !== x || state.vector.y !== y) state.vector = vectorOf(state.vector, x, y)
}
