import type { Hub } from '../devices/hub'
import type { Action } from './action'
import type { Actions } from './actions-api'
import type { PointerTracker } from './track-pointer'

/** What on-screen controls need of an action map. */
export interface Insides {
  readonly hub: Hub
  readonly target: EventTarget | null
  readonly player: number | undefined
  readonly actions: readonly Action[]
  readonly tracker: PointerTracker
  /** Called when the map is disposed. */
  readonly undos: Set<() => void>
}

export const INSIDES: unique symbol = /* @__PURE__ */ Symbol.for('keychart.actions')

export function insidesOf(actions: Actions<never>): Insides {
  const insides = (actions as { [INSIDES]?: Insides } | undefined)?.[INSIDES]
  if (!insides) throw new TypeError('Expected the actions from createActions().')
  return insides
}
