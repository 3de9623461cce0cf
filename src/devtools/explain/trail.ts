import {
  ALT,
  candidatesAt,
  CONTROL,
  follow,
  hasLonger,
  isPartial,
  META,
  modifierNames,
  SHIFT,
  type Candidate,
  type Cursor,
  type Keystroke,
  type Node,
} from '../../keymap/plugin-host'
import type { Finding } from './outcome'

/**
 * Where the last keys lead in the index, whether or not any binding could fire for them. Routing
 * forgets a dead end, but that is just where a sequence that did not fire is to be found.
 */
export type Trail = readonly Cursor[]

export const cursorsAfter = (index: Node, trail: Trail, keystroke: Keystroke): Cursor[] =>
  [...trail, undefined].flatMap((cursor) => follow(index, cursor, keystroke))

export function extendTrail(index: Node, trail: Trail, keystroke: Keystroke): Trail {
  const cursors = [
    ...(keystroke.key.modifier ? trail : []),
    ...cursorsAfter(index, trail, keystroke),
  ]
  const open = cursors.filter((cursor) => hasLonger(cursor.node) || isPartial(cursor))
  return [...new Map(open.map((cursor) => [cursor.node, cursor])).values()]
}

/** The shortcuts that one modifier more or less would match, or Control in place of Meta. */
export function nearMisses(
  index: Node,
  trail: Trail,
  keystroke: Keystroke,
): [Candidate, Finding][] {
  const { key } = keystroke
  return key.readings.flatMap((reading) => {
    if (reading.key === 'Any') return []
    const swaps = [CONTROL, META].includes(reading.mods & (CONTROL | META)) ? [CONTROL | META] : []
    return [CONTROL, ALT, SHIFT, META, ...swaps].flatMap((change) => {
      const readings = [{ ...reading, mods: reading.mods ^ change }]
      const [missing] = modifierNames(change & ~reading.mods)
      const [extra] = modifierNames(change & reading.mods)
      // A modifier that went into typing the character is down, and so is not missing.
      if (change & ~reading.mods & key.mods) return []
      return cursorsAfter(index, trail, { ...keystroke, key: { ...key, readings } })
        .filter((cursor) => !cursor.extra && !isPartial(cursor))
        .flatMap(candidatesAt)
        .map((candidate): [Candidate, Finding] => [
          candidate,
          { reason: 'near-miss', missing, extra },
        ])
    })
  })
}
