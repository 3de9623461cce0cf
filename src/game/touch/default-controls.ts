import type { Action } from '../actions/action'
import { arrowsAndButtons } from './arrows-and-buttons'
import type { TouchControl } from './touch-api'

/** The preset for a map: its first direction, and what a gamepad's A and B do, or else its first buttons. */
export function defaultControls(actions: readonly Action[]): TouchControl[] {
  const has = (action: Action, key: RegExp): boolean =>
    !!action.bindings.get('keys')?.keys.some((name) => key.test(name))
  const arrows = actions.find(({ bindings }) => bindings.size && !bindings.has('keys'))
  const buttons = actions.filter(
    (action) => action.bindings.has('keys') && (arrows || !has(action, /^Arrow/)),
  )
  const onA = buttons.find((action) => has(action, /^GamepadA$/))
  const onB = buttons.find((action) => has(action, /^GamepadB$/))
  const rest = buttons.filter((action) => action !== onA && action !== onB)
  return arrowsAndButtons({
    arrows: arrows?.name,
    a: (onA ?? rest.shift())?.name,
    b: (onB ?? rest.shift())?.name,
  })
}
