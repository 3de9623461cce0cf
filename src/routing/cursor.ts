// Follows keystrokes through the index, and checks their timing, order and modifiers.
import type { Key } from '../parser/reading'
import type { Node, Shortcut } from './bindings'
import type { HeldKey, Keystroke } from './keystroke'
import { edgesOf, longerShortcuts } from './trie'

/** One way through the index that the keys so far could have taken. */
export interface Cursor {
  readonly node: Node
  /** The step before. */
  readonly from: Cursor | undefined
  /** The key that led here. */
  readonly keystroke: Keystroke
  /** The keys of this step that are down, in order, and the names that the step has for them. */
  readonly members: readonly HeldKey[]
  readonly names: readonly string[]
  /** More modifiers were down than the step has. */
  readonly extra: boolean
  /** The sum of the ranks of the readings so far. The lower sum is the more exact match. */
  readonly rank: number
}

/** A shortcut that the keys so far complete, or begin. */
export interface Candidate {
  readonly shortcut: Shortcut
  readonly cursor: Cursor
}

const DEFAULT_TIMEOUT = 1000
// A match with extra modifiers comes after every reading that has none.
const LOOSE_RANK = 3

/** Whether the step is a chord that still lacks some of its keys. */
export const isPartial = (cursor: Cursor): boolean => cursor.names.length < cursor.node.keys.length

/** Whether one of the step's keys has come up. A chord cannot be completed after that. */
export const hasLostKey = ({ members }: Cursor): boolean => members.some(({ up }) => up)

/** Whether the modifiers that are down suit a step. A `loose` one allows more than its own. */
export const acceptsModifiers = (node: Node, mods: number, loose = node.loose): boolean =>
  (loose ? mods & node.mods : mods) === node.mods

/** Whether any shortcut starts with this key. Most keys are typing, and stop here. */
export const startsShortcut = ({ edges }: Node, { readings }: Key): boolean =>
  readings.some(({ key, mods }) => edges?.get(key)?.some((node) => acceptsModifiers(node, mods)))

/** Where a key leads from the start of the index, or from a cursor. */
export function follow(root: Node, at: Cursor | undefined, keystroke: Keystroke): Cursor[] {
  const cursors: Cursor[] = []
  const chord = at && isPartial(at) ? at.node : undefined
  const from = chord ? at!.from : at
  const edges = edgesOf(from?.node ?? root)
  for (const { key, mods, rank } of keystroke.key.readings)
    for (const node of edges?.get(key) ?? []) {
      if (!acceptsModifiers(node, mods) || (chord && node !== chord)) continue
      const extra = mods !== node.mods && key !== 'Any'
      const members: HeldKey[] = []
      const names: string[] = []
      if (node.keys.length > 1)
        for (const other of keystroke.others) {
          const name = other.key.readings.find(
            (read) => read.key !== key && node.keys.includes(read.key) && !names.includes(read.key),
          )?.key
          if (name && names.push(name)) members.push(other)
        }
      members.push(keystroke)
      names.push(key)
      const sum = (from?.rank ?? 0) + rank + (extra ? LOOSE_RANK : 0)
      cursors.push({ node, from, keystroke, members, names, extra, rank: sum })
    }
  return cursors
}

/** The key that completed each step. */
export const keystrokesOf = (cursor: Cursor | undefined): Keystroke[] =>
  cursor ? [...keystrokesOf(cursor.from), cursor.keystroke] : []

/** Every shortcut that a cursor completes or begins. The list grows with the bindings. */
export const candidatesAt = (cursor: Cursor): Candidate[] =>
  [...cursor.node.ends, ...longerShortcuts(cursor.node)].map((shortcut) => ({ shortcut, cursor }))

/** Why the way that the keys were pressed does not suit the binding's options, if it does not. */
export function whyNoMatch({
  shortcut,
  cursor: last,
}: Candidate): 'modifiers' | 'too-slow' | 'order' | undefined {
  const { ignoreModifiers, ordered, within = Infinity } = shortcut.binding.options
  for (let cursor: Cursor | undefined = last; cursor; cursor = cursor.from) {
    const { node, from, keystroke, members, names } = cursor
    if (cursor.extra && !ignoreModifiers) return 'modifiers'
    if (from && keystroke.time >= stepDeadline({ shortcut, cursor: from })) return 'too-slow'
    if (node.keys.length < 2) continue
    if (names.length > 1 && keystroke.time - members[0]!.time >= within) return 'too-slow'
    if (ordered && names.some((name, i) => name !== shortcut.steps[node.depth]!.keys[i]))
      return 'order'
  }
}

/** Until when a sequence waits for its next step. */
export const stepDeadline = ({ shortcut, cursor }: Candidate): number =>
  cursor.keystroke.time + (shortcut.binding.options.timeout ?? DEFAULT_TIMEOUT)

/** Until when a chord waits for the rest of its keys. */
export function chordDeadline({ shortcut, cursor }: Candidate): number {
  const { within } = shortcut.binding.options
  // `a+b` without `within` does not make `a` wait: it fires whenever `b` joins a held `a`.
  if (hasLostKey(cursor) || (within === undefined && !cursor.from)) return -Infinity
  return Math.min(
    cursor.members[0]!.time + (within ?? Infinity),
    cursor.from ? stepDeadline({ shortcut, cursor: cursor.from }) : Infinity,
  )
}

/** Until when a shortcut that has begun waits for its next key. */
export const deadlineOf = (candidate: Candidate): number =>
  (isPartial(candidate.cursor) ? chordDeadline : stepDeadline)(candidate)
