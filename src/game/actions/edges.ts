import { callGuarded } from '../../extension/host'
import { isTaping } from '../../extension/signals'
import { ZERO } from '../vector'
import { clearEdges, type Action } from './action'
import type { Board } from './board'
import { isPushed, measure } from './measure'

// Sums of a tick's length fall a hair short of round times.
const SLACK = 1e-6

export function announce(board: Board, action: Action, heldFor?: number): void {
  if (isTaping(board.keymap))
    board.events.push(heldFor === undefined ? [action.name] : [action.name, heldFor])
  for (const listener of [...(heldFor === undefined ? action.onDown : action.onUp)])
    callGuarded(board.keymap, () =>
      heldFor === undefined ? (listener as () => void)() : listener(heldFor),
    )
}

/** Notes the edge, if the action's inputs have made one. */
export function refresh(board: Board, action: Action): void {
  const { next } = action
  const down = !board.frozen && isPushed(action, board)
  if (down === next.down) return
  next.down = down
  if (down) {
    next.presses++
    action.since = board.now()
    action.repeated = 0
    announce(board, action)
  } else {
    const heldFor = Math.max(board.now() - action.since, 0)
    next.releases++
    repeat(board, action, heldFor)
    announce(board, action, heldFor)
  }
}

export function refreshAll(board: Board): void {
  for (let i = 0; i < board.actions.length; i++) refresh(board, board.actions[i]!)
}

export function setFrozen(board: Board, frozen: boolean, thaw = Infinity): void {
  board.frozen = frozen
  board.thaw = thaw
  refreshAll(board)
}

export const isThawDue = (board: Board): boolean =>
  board.frozen && board.thaw < Infinity && board.now() + SLACK >= board.thaw

/** Repeats are counted from the held time, so they follow the game's clock and need no timer. */
function repeat(board: Board, action: Action, heldFor: number): void {
  const rate = action.definition?.repeat
  if (!rate) return
  const due = Math.floor((heldFor + SLACK - rate.delay) / rate.interval) + 1
  while (action.repeated < due) {
    action.repeated++
    action.next.repeats++
    announce(board, action)
  }
}

/** Ends the tick: what has happened becomes what the queries say. */
export function closeTick(board: Board): void {
  const { actions } = board
  let now = NaN
  // Listeners run first, and so see the same state as when a replay calls them.
  for (let i = 0; i < actions.length; i++) {
    const action = actions[i]!
    if (!action.next.down) continue
    if (Number.isNaN(now)) now = board.now()
    if (action.definition?.repeat) repeat(board, action, now - action.since)
  }
  for (let i = 0; i < actions.length; i++) {
    const action = actions[i]!
    const { next, state } = action
    state.down = next.down
    state.presses = next.presses
    state.releases = next.releases
    state.repeats = next.repeats
    clearEdges(next)
    if (state.down) {
      state.heldFor = now > action.since ? now - action.since : 0
      measure(action, board)
    } else {
      state.heldFor = state.value = 0
      state.vector = ZERO
    }
  }
}

/** After a replay: goes on from what its last tick showed, so that what was down is released. */
export function resumeLive(board: Board): void {
  for (const action of board.actions) {
    clearEdges(action.next)
    action.next.down = action.state.down
    action.since = board.now() - action.state.heldFor
    action.repeated = Infinity
  }
  refreshAll(board)
}
