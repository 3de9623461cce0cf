import { isIn, stateOf, type Core } from '../../keymap/core'
import type { Hearing } from './judge'

/** What keeps keys from the bindings, if anything does. A replay stops only those that are `live`. */
export function closedState(core: Core, live: boolean): Hearing['blocker'] {
  if (isIn(core, 'recording')) return 'recording'
  if (live && isIn(core, 'replaying')) return 'replaying'
  return stateOf(core).paused ? 'paused' : undefined
}
