import type { BindingRecord, Core, LayerRecord } from '../../keymap/core'
import { absence } from '../../routing/absence'
import { mustWait, type Attempt, type Candidate } from '../../routing/attempt'
import { deadlineOf, isPartial, misfit, strokesOf } from '../../routing/cursor'
import type { Entry, Rule } from '../../routing/rule'
import { depthOf, orderOn, type Scope } from '../../routing/scope'
import type { Stroke } from '../../routing/stroke'
import { endOf } from '../../routing/trie'
import { nameKey, readingsOf } from './name-key'
import { candidatesAt, cursorsAfter, nearMisses, type Trail } from './reach'
import type { Blocker, Finding, Ground, Reason, Ruling, Verdict } from './ruling'

/** A key, and what routing did with it or would do. */
export interface Hearing {
  readonly stroke: Stroke
  readonly trail: Trail
  /** The last attempt on this key. */
  readonly attempt?: Attempt | undefined
  readonly blocker?: Exclude<Blocker, 'not-a-press'> | undefined
  /** The shortcut that an auto-repeat fires again. */
  readonly repeats?: Entry | undefined
  /** The key was pending, and this is why what it waited for never came. */
  readonly gaveUp?: 'too-slow' | 'interrupted' | undefined
  readonly passed?: readonly Rule[]
  /** What a shortcut's `when` says. */
  holds(candidate: Candidate): boolean
  isThrottled(rule: Rule): boolean
}

// A binding can be reached in several ways. It is told by the one that came closest to firing.
const CLOSEST_FIRST: readonly Reason[] = [
  ...(['wins', 'throttled', 'passed', 'waiting', 'incomplete', 'outranked', 'repeat'] as const),
  ...(['composing', 'prevented', 'stopped', 'filtered', 'paused', 'recording'] as const),
  ...(['replaying', 'when', 'field', 'character-keys', 'hidden', 'inactive'] as const),
  ...(['elsewhere', 'disabled', 'too-slow', 'order', 'interrupted', 'near-miss'] as const),
]

/** Whether a binding would take a press now without calling its handler. */
export function isThrottled(core: Core, rule: Rule, lastFired?: number): boolean {
  const record = rule as BindingRecord
  const last = lastFired ?? record.lastFired ?? -Infinity
  return core.now() - last < (record.options.throttle ?? 0)
}

const handleOf = (rule: Rule): Verdict['binding'] => (rule as BindingRecord).handle
const nameOf = (scope: Scope | undefined): string | undefined =>
  (scope as LayerRecord | undefined)?.handle?.name

const isComplete = ({ entry, cursor }: Candidate): boolean =>
  endOf(entry) === cursor.node && !isPartial(cursor)

/** Gives a verdict on every binding that a key could have meant. It calls no code of the app's. */
export function judge(core: Core, hearing: Hearing): Ruling {
  const { stroke, trail, attempt, blocker, repeats } = hearing
  const waits = !!attempt && mustWait(core, attempt)
  const taken = attempt?.cursors ?? []
  // The trail also leads where routing went, and only the other ways lost to a sequence.
  const untaken = cursorsAfter(core.root, trail, stroke).filter(
    ({ node }) => !taken.some((cursor) => cursor.node === node),
  )
  const cursors = [...taken, ...untaken]
  const found = cursors.flatMap(candidatesAt).flatMap((candidate): [Candidate, Finding][] => {
    const finding = examine(core, hearing, candidate, waits)
    return finding ? [[candidate, finding]] : []
  })
  const verdicts = [...found, ...nearMisses(core.root, trail, stroke)]
    .map(([{ entry }, finding]): Verdict => {
      return { ...finding, binding: handleOf(entry.rule), shortcut: entry.text }
    })
    .sort((a, b) => CLOSEST_FIRST.indexOf(a.reason) - CLOSEST_FIRST.indexOf(b.reason))
  const seen = new Set<object>()
  return {
    key: nameKey(stroke.key, core.keyboard.platform),
    readings: readingsOf(stroke.key),
    blocker: repeats ? undefined : blocker,
    waits,
    verdicts: verdicts.filter(({ binding }) => !seen.has(binding) && seen.add(binding)),
  }
}

function examine(
  core: Core,
  hearing: Hearing,
  candidate: Candidate,
  waits: boolean,
): Finding | undefined {
  const { attempt, blocker, repeats } = hearing
  const { entry, cursor } = candidate
  const best = attempt?.winners[0]
  if (entry === (repeats ?? best?.entry) && (repeats || cursor === best?.cursor))
    return { reason: waits ? 'waiting' : hearing.isThrottled(entry.rule) ? 'throttled' : 'wins' }
  const unfit = misfit(entry, cursor)
  // Only a neighbour's `ignoreModifiers` led here. If it is close, it counts as a near miss.
  if (unfit === 'modifiers') return
  if (blocker) return { reason: blocker }
  if (hearing.passed?.includes(entry.rule)) return { reason: 'passed' }
  const away = whyAbsent(core, candidate)
  if (away) return away
  if (unfit) return { reason: unfit }
  if (!hearing.holds(candidate)) return { reason: 'when' }

  const rival = (best ?? attempt?.longer[0])?.entry.rule
  const outranked = (ground: Ground): Finding => ({
    reason: 'outranked',
    rival: rival && handleOf(rival),
    ground,
  })
  if (!attempt?.cursors.includes(cursor))
    return cursor.from ? { reason: 'interrupted' } : outranked('sequence')
  if (isComplete(candidate))
    return best ? outranked(groundOf(core, best, candidate)) : { reason: 'interrupted' }
  // A chord with no window is never waited for, and is none the worse for it.
  if (waits || deadlineOf(entry, cursor) === -Infinity) return { reason: 'incomplete' }
  if (attempt.aside) return { reason: 'outranked', ground: 'sequence' }
  if (hearing.gaveUp || !best) return { reason: hearing.gaveUp ?? 'interrupted' }
  return outranked(rival!.options.eager ? 'eager' : 'layer')
}

function whyAbsent(core: Core, { entry, cursor }: Candidate): Finding | undefined {
  const strokes = strokesOf(cursor)
  const reason = absence(core, entry, strokes)
  let scope: Scope | undefined = entry.rule.scope
  if (reason === 'inactive') while (scope?.active) scope = scope.parent
  if (reason === 'hidden')
    scope = strokes
      .map(({ place }) => orderOn(place.path, core.exclusives).hiderOf(entry.rule.scope))
      .find(Boolean)
  return reason && { reason, layer: nameOf(scope) }
}

/** Names the first difference between two candidates that routing has already ranked. */
function groundOf(core: Core, winner: Candidate, loser: Candidate): Ground {
  const { path } = winner.cursor.stroke.place
  const differs = (measure: (candidate: Candidate) => unknown): boolean =>
    measure(winner) !== measure(loser)
  if (orderOn(path, core.exclusives).compare(winner.entry.rule.scope, loser.entry.rule.scope))
    return 'layer'
  if (differs(({ cursor }) => cursor.node.keys[0] === 'Any')) return 'any'
  if (differs(({ entry }) => depthOf(entry.rule.options.target, path))) return 'target'
  if (differs(({ cursor }) => cursor.names.length)) return 'chord'
  return differs(({ cursor }) => cursor.rank) ? 'reading' : 'later'
}
