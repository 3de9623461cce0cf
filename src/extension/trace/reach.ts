import { ALT, CONTROL, META, modifierNames, SHIFT } from '../../parser/step'
import type { Candidate } from '../../routing/attempt'
import { entriesBelow } from '../../routing/below'
import { follow, isPartial, type Cursor } from '../../routing/cursor'
import type { Stroke } from '../../routing/stroke'
import { goesOn, type Node } from '../../routing/trie'
import type { Finding } from './ruling'

/**
 * Where the last keys lead in the index, whether or not any binding was there for them. Routing
 * forgets a dead end, but that is just where a sequence that did not fire is to be found.
 */
export type Trail = readonly Cursor[]

export const cursorsAfter = (root: Node, trail: Trail, stroke: Stroke): Cursor[] =>
  [...trail, undefined].flatMap((cursor) => follow(root, cursor, stroke))

export function extendTrail(root: Node, trail: Trail, stroke: Stroke): Trail {
  const cursors = [...(stroke.key.modifier ? trail : []), ...cursorsAfter(root, trail, stroke)]
  const open = cursors.filter((cursor) => goesOn(cursor.node) || isPartial(cursor))
  return [...new Map(open.map((cursor) => [cursor.node, cursor])).values()]
}

/** Every shortcut that a cursor completes or begins. */
export const candidatesAt = (cursor: Cursor): Candidate[] =>
  [...cursor.node.ends, ...entriesBelow(cursor.node)].map((entry) => ({ entry, cursor }))

/** The shortcuts that one modifier more or less would match, or Control in place of Meta. */
export function nearMisses(root: Node, trail: Trail, stroke: Stroke): [Candidate, Finding][] {
  return stroke.key.readings.flatMap((reading) => {
    if (reading.key === 'Any') return []
    const swaps = [CONTROL, META].includes(reading.mods & (CONTROL | META)) ? [CONTROL | META] : []
    return [CONTROL, ALT, SHIFT, META, ...swaps].flatMap((change) => {
      const readings = [{ ...reading, mods: reading.mods ^ change }]
      const [missing] = modifierNames(change & ~reading.mods)
      const [extra] = modifierNames(change & reading.mods)
      // A modifier that went into typing the character is down, and so is not missing.
      if (change & ~reading.mods & stroke.key.mods) return []
      return cursorsAfter(root, trail, { ...stroke, key: { ...stroke.key, readings } })
        .filter((cursor) => !cursor.extra && !isPartial(cursor))
        .flatMap(candidatesAt)
        .map((candidate): [Candidate, Finding] => [
          candidate,
          { reason: 'near-miss', missing, extra },
        ])
    })
  })
}
