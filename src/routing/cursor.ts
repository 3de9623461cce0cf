import type { Key } from '../parser/reading'
import type { Entry } from './rule'
import type { Stroke } from './stroke'
import { edgesOf, type Node } from './trie'

/** One way through the index that the keys so far could have taken. */
export interface Cursor {
  readonly node: Node
  /** The step before. */
  readonly from: Cursor | undefined
  /** The key that led here. */
  readonly stroke: Stroke
  /** The keys of this step that are down, in order, and the names that they go by in it. */
  readonly members: readonly Stroke[]
  readonly names: readonly string[]
  /** More modifiers were down than the step has. */
  readonly extra: boolean
  /** The sum of the ranks of the readings so far. */
  readonly rank: number
}

const DEFAULT_TIMEOUT = 1000
// A match with extra modifiers comes after every reading that has none.
const LOOSE_RANK = 3

/** Whether the step is a chord that still lacks some of its keys. */
export const isPartial = (cursor: Cursor): boolean => cursor.names.length < cursor.node.keys.length

const accepts = (node: Node, mods: number): boolean =>
  (node.loose ? mods & node.mods : mods) === node.mods

/** Whether any shortcut starts with this key. Most keys are typing, and stop here. */
export const leadsAnywhere = ({ edges }: Node, { readings }: Key): boolean =>
  readings.some(({ key, mods }) => edges?.get(key)?.some((node) => accepts(node, mods)))

/** Where a key leads from the start, or from a cursor. */
export function follow(root: Node, at: Cursor | undefined, stroke: Stroke): Cursor[] {
  const cursors: Cursor[] = []
  const chord = at && isPartial(at) ? at.node : undefined
  const from = chord ? at!.from : at
  const edges = edgesOf(from?.node ?? root)
  for (const { key, mods, rank } of stroke.key.readings)
    for (const node of edges?.get(key) ?? []) {
      if (!accepts(node, mods) || (chord && node !== chord)) continue
      const extra = mods !== node.mods && key !== 'Any'
      const members: Stroke[] = []
      const names: string[] = []
      if (node.keys.length > 1)
        for (const other of stroke.others) {
          const name = other.key.readings.find(
            (read) => read.key !== key && node.keys.includes(read.key) && !names.includes(read.key),
          )?.key
          if (name && names.push(name)) members.push(other)
        }
      members.push(stroke)
      names.push(key)
      const sum = (from?.rank ?? 0) + rank + (extra ? LOOSE_RANK : 0)
      cursors.push({ node, from, stroke, members, names, extra, rank: sum })
    }
  return cursors
}

/** Why the way that the keys came does not suit a binding's options, if it does not. */
export function misfit(
  entry: Entry,
  cursor?: Cursor,
): 'modifiers' | 'too-slow' | 'order' | undefined {
  const { ignoreModifiers, ordered, within, timeout = DEFAULT_TIMEOUT } = entry.rule.options
  for (; cursor; cursor = cursor.from) {
    const { node, from, stroke, members, names } = cursor
    if (cursor.extra && !ignoreModifiers) return 'modifiers'
    if (from && stroke.time - from.stroke.time >= timeout) return 'too-slow'
    if (node.keys.length < 2) continue
    if (names.length > 1 && stroke.time - members[0]!.time >= within!) return 'too-slow'
    if (ordered && names.some((name, i) => name !== entry.steps[node.depth]!.keys[i]))
      return 'order'
  }
}

/** When a binding stops waiting for the key after this cursor. */
export function deadlineOf(entry: Entry, cursor: Cursor): number {
  const { within, timeout = DEFAULT_TIMEOUT } = entry.rule.options
  if (!isPartial(cursor)) return cursor.stroke.time + timeout
  // A chord with no window holds nothing up: it fires whenever its last key joins the others.
  if (cursor.members.some((member) => member.up) || (within === undefined && !cursor.from))
    return -Infinity
  return Math.min(
    cursor.members[0]!.time + (within ?? Infinity),
    (cursor.from?.stroke.time ?? Infinity) + timeout,
  )
}

/** The key that completed each step. */
export const strokesOf = (cursor: Cursor | undefined): Stroke[] =>
  cursor ? [...strokesOf(cursor.from), cursor.stroke] : []
