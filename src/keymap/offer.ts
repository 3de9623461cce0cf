import type { BindingEvent } from '../machines/binding'
import { absence } from '../routing/absence'
import { longerFrom, settled, type Attempt } from '../routing/attempt'
import { endingOf, pressOf, type Press } from '../routing/press'
import type { Ending } from '../routing/stroke'
import { wake } from './actors'
import type { Phases } from './binding-api'
import { stateOf, type BindingRecord, type Core } from './core'
import { send, trace } from './operation'
import { showProgress, waitersFor } from './waiters'

/** The event that hands a press to its binding, whose actor is awake afterwards. */
export function pressEvent(core: Core, press: Press): BindingEvent & { type: 'PRESS' } {
  const record = press.entry.rule as BindingRecord
  const holds = !!(record.handler as Phases).onHold
  wake(core, record)
  return { type: 'PRESS', press, holds, late: holds ? core.now() - press.stroke.time : 0 }
}

/** Puts an attempt to the dispatcher, which decides whether it waits, fires or fails. */
export function offer(core: Core, attempt: Attempt): void {
  if (core.disposed) return
  trace(core, { type: 'attempt', attempt })
  const press = pressOf(attempt)
  if (
    !press &&
    (attempt.aside ||
      !(attempt.longer.length || attempt.before || attempt.rest.length || stateOf(core).pending))
  )
    return
  send(core, {
    type: 'KEY',
    attempt,
    offer: press && pressEvent(core, press),
    waiters: attempt.longer.length ? waitersFor(core, attempt) : undefined,
  })
}

/** Looks again at who waits for the pending keys. If nobody does, they are settled or dropped. */
export function review(core: Core, otherwise: 'settle' | 'drop', now = core.now()): void {
  const { pending } = stateOf(core)
  if (!pending) return
  const attempt = { ...pending, longer: longerFrom(core, pending.cursors, now) }
  if (attempt.longer.length)
    send(core, { type: 'WAIT', attempt, waiters: waitersFor(core, attempt) })
  else if (otherwise === 'drop') send(core, { type: 'DROP' })
  else offer(core, settled(core, pending, []))
}

/** Releases each press for which `end` gives an ending. By default, those with a key up. */
export function release(
  core: Core,
  end = (press: Press): Ending | undefined => endingOf(press, core.mods, core.modifierUp),
): void {
  let endings: Map<Press, Ending> | undefined
  for (const press of stateOf(core).presses) {
    const ending = end(press)
    if (ending) (endings ??= new Map()).set(press, ending)
  }
  if (endings) send(core, { type: 'RELEASE', endings })
}

export const removal = (core: Core): Ending => ({ time: core.now(), reason: 'removed' })

/** After bindings or layers have changed: what is no longer there stops waiting, and is released. */
export function reconcile(core: Core, only?: BindingRecord): void {
  if (!only || stateOf(core).pending?.longer.some(({ entry }) => entry.rule === only))
    review(core, 'drop')
  showProgress(core, true)
  release(core, ({ entry, attempt, strokes }) =>
    (entry.rule as BindingRecord).gone || (attempt && absence(core, entry, strokes))
      ? removal(core)
      : undefined,
  )
}
