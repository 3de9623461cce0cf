import { absence, type World } from './absence'
import { entriesBelow, longerGroups } from './below'
import { deadlineOf, follow, isPartial, misfit, strokesOf, type Cursor } from './cursor'
import { byRecency, type Entry } from './rule'
import { depthOf, orderOn } from './scope'
import type { Stroke } from './stroke'
import { goesOn } from './trie'

/** A shortcut that the keys so far complete, or begin. */
export interface Candidate {
  readonly entry: Entry
  readonly cursor: Cursor
}

/** One key, matched after those that are pending. Chords and sequences alike take this form. */
export interface Attempt {
  readonly stroke: Stroke
  /** The pending attempt that this key continues, or fails. */
  readonly before: Attempt | undefined
  readonly cursors: readonly Cursor[]
  /** The shortcuts that are complete, best first. */
  readonly winners: readonly Candidate[]
  /** The shortcuts that need more keys: one for each group of like ones. */
  readonly longer: readonly Candidate[]
  /** Keys that came after this one, to be matched afresh once it is settled. */
  readonly rest: readonly Stroke[]
  /** A modifier that fires a binding of its own while a sequence stays pending. */
  readonly aside?: boolean
}

/** Whether a candidate is there, `when` included. */
export const isLive = (world: World, { entry, cursor }: Candidate, quiet?: boolean): boolean =>
  !!entry.node && fits(world, entry, cursor) && world.ask(entry, cursor.stroke.event, quiet)

const fits = (world: World, entry: Entry, cursor: Cursor): boolean =>
  !misfit(entry, cursor) && !absence(world, entry, strokesOf(cursor))

/** Matches a key, from the start or after a pending attempt. */
export function attempt(world: World, stroke: Stroke, before?: Attempt, quiet?: boolean): Attempt {
  const cursors = stroke.blocked
    ? []
    : before
      ? before.cursors
          // A chord that nobody waited for is a fresh match, and has to compete as one.
          .filter((at) => !isPartial(at) || before.longer.some(({ cursor }) => cursor === at))
          .flatMap((cursor) => follow(world.root, cursor, stroke))
      : follow(world.root, undefined, stroke)
  const complete: Candidate[] = []
  for (const cursor of cursors)
    if (!isPartial(cursor)) for (const entry of cursor.node.ends) complete.push({ entry, cursor })
  let winners = complete.filter((candidate) => isLive(world, candidate, quiet))
  if (winners.length > 1) winners = ranked(world, winners, stroke.place.path)
  const longer = longerFrom(world, cursors, world.now(), quiet)
  const found: Attempt = { stroke, before, cursors, winners, longer, rest: [] }
  if (!before || !stroke.key.modifier || winners.length || longer.length) return found
  return { ...attempt(world, stroke, undefined, quiet), longer: [], aside: true }
}

/** Best first, and each binding once. */
function ranked(world: World, candidates: Candidate[], path: readonly object[]): Candidate[] {
  const order = orderOn(path, world.exclusives)
  const isAny = ({ cursor }: Candidate): number => +(cursor.node.keys[0] === 'Any')
  const depth = ({ entry }: Candidate): number => depthOf(entry.rule.options.target, path)
  const seen = new Set<object>()
  return candidates
    .sort(
      (a, b) =>
        order.compare(a.entry.rule.scope, b.entry.rule.scope) ||
        isAny(a) - isAny(b) ||
        depth(a) - depth(b) ||
        b.cursor.names.length - a.cursor.names.length ||
        a.cursor.rank - b.cursor.rank ||
        byRecency(a.entry, b.entry) ||
        b.entry.rule.entries.indexOf(b.entry) - a.entry.rule.entries.indexOf(a.entry),
    )
    .filter(({ entry }) => !seen.has(entry.rule) && seen.add(entry.rule))
}

/** One live shortcut from each group that still waits for more keys at the time `now`. */
export function longerFrom(
  world: World,
  cursors: readonly Cursor[],
  now: number,
  quiet?: boolean,
): Candidate[] {
  const longer: Candidate[] = []
  for (const cursor of cursors) {
    const { node, stroke } = cursor
    const groups = goesOn(node) ? longerGroups(node) : []
    for (const group of isPartial(cursor)
      ? [...node.ends.map((end) => [end]), ...groups]
      : groups) {
      const last = group.at(-1)
      if (!last || deadlineOf(last, cursor) <= now || !fits(world, last, cursor)) continue
      const entry = group.findLast(
        (member) => member.node && world.ask(member, stroke.event, quiet),
      )
      if (entry) longer.push({ entry, cursor })
    }
  }
  return longer
}

/** Every shortcut that an attempt still waits for. For display, since it grows with the bindings. */
export const everyLonger = (world: World, { longer }: Attempt, now: number): Candidate[] =>
  [...new Set(longer.map(({ cursor }) => cursor))].flatMap((cursor) =>
    [...(isPartial(cursor) ? cursor.node.ends : []), ...entriesBelow(cursor.node)]
      .map((entry) => ({ entry, cursor }))
      .filter((found) => deadlineOf(found.entry, cursor) > now && isLive(world, found, true)),
  )

/** Whether to wait for more keys: a longer shortcut is in reach, and the winner does not cut it off. */
export function mustWait(world: World, { winners: [winner], longer, stroke }: Attempt): boolean {
  if (!winner || !longer.length) return longer.length > 0
  const { scope, options } = winner.entry.rule
  const order = orderOn(stroke.place.path, world.exclusives)
  return !options.eager && longer.some(({ entry }) => order.compare(entry.rule.scope, scope) <= 0)
}

/** An attempt that waits no longer: its best binding that is still there fires, and `rest` follows. */
export const settled = (
  world: World,
  pending: Attempt,
  rest: readonly Stroke[],
  quiet?: boolean,
): Attempt => ({
  ...pending,
  winners: pending.winners.filter((winner) => isLive(world, winner, quiet)),
  longer: [],
  rest,
})
