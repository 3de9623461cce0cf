import type { WaitEvent } from '../machines/binding'
import type { Waiters } from '../machines/dispatcher'
import { absenceOn } from '../routing/absence'
import { isLive, type Attempt, type Candidate } from '../routing/attempt'
import { deadlineOf, isPartial } from '../routing/cursor'
import type { Entry, Rule } from '../routing/rule'
import { endOf } from '../routing/trie'
import { wake } from './actors'
import { stateOf, type BindingRecord, type Core } from './core'
import { send } from './operation'

/**
 * The bindings to tell of a pending attempt. The first is the one whose time runs out soonest, and
 * it stands for the rest. The others are there only because someone watches them.
 */
export function waitersFor(core: Core, { longer }: Attempt): Waiters {
  const waiters = new Map<Rule, WaitEvent>()
  const now = core.now()
  const due = ({ entry, cursor }: Candidate): number => deadlineOf(entry, cursor)
  const add = (candidate: Candidate): void => {
    const deadline = due(candidate)
    const type = isPartial(candidate.cursor) ? 'CHORD' : 'STEP'
    waiters.set(candidate.entry.rule, { type, deadline, wait: Math.max(deadline - now, 0) })
  }
  const first = longer.reduce((soonest, other) => (due(other) < due(soonest) ? other : soonest))
  wake(core, first.entry.rule as BindingRecord)
  add(first)
  for (const { entries } of core.watched)
    for (const entry of entries)
      for (const { cursor } of longer) {
        let node = isPartial(cursor) ? endOf(entry) : endOf(entry)?.parent
        while (node && node !== cursor.node) node = node.parent
        const candidate = { entry, cursor }
        if (
          node &&
          !waiters.has(entry.rule) &&
          due(candidate) > now &&
          isLive(core, candidate, true)
        )
          add(candidate)
      }
  return waiters
}

/** Brings the watched actors up to date. Nothing that fires depends on it. */
export function showProgress(core: Core, sequences?: boolean): void {
  if (!core.watched.size) return
  const attempt = stateOf(core).pending
  if (sequences && attempt)
    send(core, { type: 'WAIT', attempt, waiters: waitersFor(core, attempt) })

  // A chord without `within` makes nothing pending, so the dispatcher has no part in this.
  const begun = ({ steps: [step], rule }: Entry): boolean =>
    step!.keys.length > 1 &&
    rule.options.within === undefined &&
    !absenceOn(core, rule) &&
    !stateOf(core).paused &&
    [...core.held.values()].some(({ key }) =>
      key.readings.some((read) => step!.keys.includes(read.key)),
    )
  for (const record of core.watched) {
    const shows = !!record.actor!.getSnapshot().context.waiting
    if (stateOf(core).waiters?.has(record) || shows === record.entries.some(begun)) continue
    record.actor!.send({ type: shows ? 'CANCEL' : 'CHORD', wait: Infinity, deadline: Infinity })
  }
}
