import { hostOf, replayStatusOf } from '../../keymap/plugin-host'
import { ZERO } from '../vector'
import { clearEdges, type Action, type ActionState } from './action-state'
import { isPushed, measure } from './measure'

// Sums of a tick's length fall slightly short of round times.
const ROUNDING_ERROR = 1e-6

/** Calls an action's `onDown` listeners, or its `onUp` listeners if `heldFor` is given. */
export function callListeners(state: ActionState, action: Action, heldFor?: number): void {
  if (replayStatusOf(hostOf(state.keymap)).recorders > 0)
    state.events.push(heldFor === undefined ? [action.name] : [action.name, heldFor])
  for (const listener of [...(heldFor === undefined ? action.onDown : action.onUp)])
    hostOf(state.keymap).effects.guard(() =>
      heldFor === undefined ? (listener as () => void)() : listener(heldFor),
    )
}

/** Counts a press or a release, if the action's inputs have brought it down or up. */
export function refresh(state: ActionState, action: Action): void {
  const { next } = action
  const down = !state.frozen && isPushed(action, state)
  if (down === next.down) return
  next.down = down
  if (down) {
    next.presses++
    action.since = state.now()
    action.repeated = 0
    callListeners(state, action)
  } else {
    const heldFor = Math.max(state.now() - action.since, 0)
    next.releases++
    repeat(state, action, heldFor)
    callListeners(state, action, heldFor)
  }
}

export function refreshAll(state: ActionState): void {
  for (let i = 0; i < state.actions.length; i++) refresh(state, state.actions[i]!)
}

export function setFrozen(state: ActionState, frozen: boolean, frozenUntil = Infinity): void {
  state.frozen = frozen
  state.frozenUntil = frozenUntil
  refreshAll(state)
}

export const isFreezeOver = (state: ActionState): boolean =>
  state.frozen && state.frozenUntil < Infinity && state.now() + ROUNDING_ERROR >= state.frozenUntil

/** Repeats are counted from the held time, so they follow the game's clock and need no timer. */
function repeat(state: ActionState, action: Action, heldFor: number): void {
  const rate = action.definition?.repeat
  if (!rate) return
  const due = Math.floor((heldFor + ROUNDING_ERROR - rate.delay) / rate.interval) + 1
  while (action.repeated < due) {
    action.repeated++
    action.next.repeats++
    callListeners(state, action)
  }
}

/** Ends the tick: the edges collected in `next` become `last`, which the queries read. */
export function endTick(state: ActionState): void {
  const { actions } = state
  let now = NaN
  // The listeners of repeats run before `last` changes, as they do in a replay.
  for (let i = 0; i < actions.length; i++) {
    const action = actions[i]!
    if (!action.next.down) continue
    if (Number.isNaN(now)) now = state.now()
    if (action.definition?.repeat) repeat(state, action, now - action.since)
  }
  for (let i = 0; i < actions.length; i++) {
    const action = actions[i]!
    const { next, last } = action
    last.down = next.down
    last.presses = next.presses
    last.releases = next.releases
    last.repeats = next.repeats
    clearEdges(next)
    if (last.down) {
      last.heldFor = now > action.since ? now - action.since : 0
      measure(action, state)
    } else {
      last.heldFor = last.value = 0
      last.vector = ZERO
    }
  }
}

/** After a replay, goes on from its last tick, so that the actions that it left down are released. */
export function resumeLive(state: ActionState): void {
  for (const action of state.actions) {
    clearEdges(action.next)
    action.next.down = action.last.down
    action.since = state.now() - action.last.heldFor
    action.repeated = Infinity
  }
  refreshAll(state)
}
