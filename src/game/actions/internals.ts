import type { DeviceState } from '../devices/device-state'
import type { Action } from './action-state'
import type { Actions } from './actions-api'
import type { PointerTracker } from './track-pointer'

/** What on-screen controls need of an action map. */
export interface ActionsInternals {
  readonly devices: DeviceState
  readonly target: EventTarget | null
  readonly player: number | undefined
  readonly actions: readonly Action[]
  readonly tracker: PointerTracker
  /** Called when the map is disposed. */
  readonly undos: Set<() => void>
}

export const INTERNALS: unique symbol = /* @__PURE__ */ Symbol.for('keychart.actions')

export function internalsOf(actions: Actions<never>): ActionsInternals {
  const internals = (actions as { [INTERNALS]?: ActionsInternals } | undefined)?.[INTERNALS]
  if (!internals) throw new TypeError('Expected the actions from createActions().')
  return internals
}
