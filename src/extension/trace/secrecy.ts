import type { Attempt } from '../../routing/attempt'
import type { Stroke } from '../../routing/stroke'
import type { Key, Place } from '../../parser/reading'

// Even Shift and Backspace tell something of a password. These few keys tell nothing.
const HARMLESS = /^(Enter|Tab|Escape|F\d+)$/

export const isSecret = (key: Key, place: Place | undefined): boolean =>
  !!place?.secret && !HARMLESS.test(key.name)

/** All the keys that a verdict on this one could give away: those held with it, and earlier steps. */
export const keysBehind = (stroke: Stroke, before: Attempt | undefined): Stroke[] => [
  stroke,
  ...(stroke.others ?? []).filter(({ key }) => !key.modifier),
  ...(before ? keysBehind(before.stroke, before.before) : []),
]
