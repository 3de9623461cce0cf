// What a key does. These functions change nothing: the dispatcher's chart asks them, and acts.
import { whyBlocked, type EnvironmentView, type RegistryView } from './blocked'
import {
  deadlineOf,
  follow,
  hasLostKey,
  isPartial,
  keystrokesOf,
  whyNoMatch,
  type Candidate,
  type Cursor,
} from './cursor'
import type { Keystroke } from './keystroke'
import { rank, waitsForLonger } from './precedence'
import { hasLonger, longerGroups } from './trie'

/** All that one key matches, after the keys that are pending. */
interface Matches {
  readonly keystroke: Keystroke
  /** The pending step that this key follows. */
  readonly before: Resolution | undefined
  /** Where the key leads in the index. */
  readonly cursors: readonly Cursor[]
  /** The shortcuts that are complete, best first. */
  readonly winners: readonly Candidate[]
  /** The shortcuts that need more keys. One stands for each group of like ones. */
  readonly longer: readonly Candidate[]
  /** After a fall back: the keys that came after this one, which are matched afresh next. */
  readonly retry: readonly Keystroke[]
  /** The key is a modifier that is no part of the pending sequence, which therefore stays pending. */
  readonly keepsSequence?: boolean
}

export interface Resolution extends Matches {
  /**
   * - `fire`: the first winner takes the key.
   * - `wait`: the key begins or continues a longer shortcut, and is now pending.
   * - `fall back`: the pending sequence has failed. The resolution is that of its longest bound
   *   prefix, whose winner fires, or else that of its first key, which is dropped.
   * - `nothing`: the key changes nothing.
   */
  readonly type: 'fire' | 'wait' | 'fall back' | 'nothing'
}

/** Resolves a key, from the start or after the keys that are `pending`. */
export function resolve(
  registry: RegistryView,
  environment: EnvironmentView,
  pending: Resolution | undefined,
  keystroke: Keystroke,
): Resolution {
  const matches = match(registry, environment, pending, keystroke)
  // The Shift that goes down for the second step of `g Shift+i` must not break that sequence.
  const keepsSequence =
    pending && keystroke.key.modifier && !matches.winners.length && !matches.longer.length
  return decide(
    registry,
    environment,
    keepsSequence
      ? { ...match(registry, environment, undefined, keystroke), longer: [], keepsSequence }
      : matches,
  )
}

/** Resolves the pending keys again, when time has passed or bindings have changed. */
export function resolvePending(
  registry: RegistryView,
  environment: EnvironmentView,
  pending: Resolution,
  now: number,
): Resolution {
  const longer = findLonger(registry, environment, pending.cursors, now)
  return longer.length ? { ...pending, longer } : fallBack(registry, environment, pending, [])
}

/** Resolves a key whose winner passed. A binding that was added since the keydown gets no turn. */
export function resolvePassed(
  registry: RegistryView,
  environment: EnvironmentView,
  passed: Resolution,
): Resolution {
  const layers = new Set(passed.longer.map(({ shortcut }) => shortcut.binding.layer))
  return decide(registry, environment, {
    ...passed,
    winners: passed.winners.slice(1).filter((winner) => canFire(registry, environment, winner)),
    longer: findLonger(
      registry,
      environment,
      layers.size ? passed.cursors : [],
      environment.now(),
    ).filter(({ shortcut }) => layers.has(shortcut.binding.layer)),
  })
}

/** Whether a candidate is still bound, matches, is not blocked, and has a `when` that holds. */
export const canFire = (
  registry: RegistryView,
  environment: EnvironmentView,
  candidate: Candidate,
): boolean =>
  !!candidate.shortcut.node &&
  isInReach(registry, environment, candidate) &&
  environment.when(candidate.shortcut, candidate.cursor.keystroke.event)

const isInReach = (
  registry: RegistryView,
  environment: EnvironmentView,
  candidate: Candidate,
): boolean =>
  !whyNoMatch(candidate) &&
  !whyBlocked(registry, environment, candidate.shortcut, keystrokesOf(candidate.cursor))

function decide(
  registry: RegistryView,
  environment: EnvironmentView,
  matches: Matches,
): Resolution {
  const { keystroke, before, cursors, winners, longer, retry, keepsSequence } = matches
  const waits = winners[0]
    ? waitsForLonger(registry, winners[0].shortcut, longer, keystroke.place.path)
    : longer.length
  if (!waits && !winners[0] && before)
    return fallBack(registry, environment, before, [keystroke, ...retry])
  const type = waits ? 'wait' : winners[0] ? 'fire' : retry.length ? 'fall back' : 'nothing'
  return { type, keystroke, before, cursors, winners, longer, retry, keepsSequence }
}

/** Goes back from `step` to the last one that completed a shortcut, or else to the first. */
function fallBack(
  registry: RegistryView,
  environment: EnvironmentView,
  step: Resolution,
  retry: readonly Keystroke[],
): Resolution {
  const winners = step.winners.filter((winner) => canFire(registry, environment, winner))
  return winners.length || !step.before
    ? { ...step, type: 'fall back', winners, longer: [], retry }
    : fallBack(registry, environment, step.before, [step.keystroke, ...retry])
}

function match(
  registry: RegistryView,
  environment: EnvironmentView,
  before: Resolution | undefined,
  keystroke: Keystroke,
): Matches {
  const cursors = keystroke.blocked
    ? []
    : before
      ? openCursors(before).flatMap((cursor) => follow(registry.index, cursor, keystroke))
      : follow(registry.index, undefined, keystroke)
  const complete: Candidate[] = []
  for (const cursor of cursors)
    if (!isPartial(cursor))
      for (const shortcut of cursor.node.ends) complete.push({ shortcut, cursor })
  const live = complete.filter((candidate) => canFire(registry, environment, candidate))
  const winners = rank(registry, live, keystroke.place.path)
  const longer = findLonger(registry, environment, cursors, environment.now())
  return { keystroke, before, cursors, winners, longer, retry: [] }
}

/**
 * The cursors that the next key may continue. Half a chord counts only while a binding waits for it
 * and its keys are down. Otherwise its last key is matched from the start, like any other key.
 */
const openCursors = ({ cursors, longer }: Resolution): Cursor[] =>
  cursors.filter(
    (at) => !isPartial(at) || (!hasLostKey(at) && longer.some(({ cursor }) => cursor === at)),
  )

/** One shortcut from each group that still waits for more keys at the time `now`. */
function findLonger(
  registry: RegistryView,
  environment: EnvironmentView,
  cursors: readonly Cursor[],
  now: number,
): Candidate[] {
  const longer: Candidate[] = []
  for (const cursor of cursors) {
    const { node, keystroke } = cursor
    const groups = hasLonger(node) ? longerGroups(node) : []
    const chords = isPartial(cursor) ? node.ends.map((end) => [end]) : []
    for (const group of chords.concat(groups)) {
      const sample = group[0] && { shortcut: group.at(-1)!, cursor }
      if (!sample || deadlineOf(sample) <= now || !isInReach(registry, environment, sample))
        continue
      const shortcut = group.findLast((one) => one.node && environment.when(one, keystroke.event))
      if (shortcut) longer.push({ shortcut, cursor })
    }
  }
  return longer
}

/** Whether a shortcut that the pending keys begin can still be completed. */
export const isStillWaiting = (
  registry: RegistryView,
  environment: EnvironmentView,
  candidate: Candidate,
): boolean => deadlineOf(candidate) > environment.now() && canFire(registry, environment, candidate)
