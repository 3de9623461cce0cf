import type { Key } from '../parser/reading'
import { familyOf, shiftedIn, usLevels, type Levels } from './known-layouts'

/** What is known of the user's layout. An event only tells what its key typed this time. */
export interface Layout {
  /** What each key types alone, from the browser's layout map. Empty outside Chromium. */
  map: ReadonlyMap<string, string>
  /** What each key typed in earlier presses, by level as in `Levels`. */
  readonly seen: Map<string, string[]>
  /** The cache of `unshiftedOf`. */
  unshifted?: string | undefined
  /** The last `Key` that was read for each `event.key`, and what else it was read from. */
  read?: Map<string, readonly [key: Key, code: string, keyCode: number, others: number]> | undefined
}

/** Empties the caches. Call it when anything changes that reading a key depends on. */
export function forgetReadings(layout: Layout): void {
  layout.read = layout.unshifted = undefined
}

/** Takes the browser's map. An equal one keeps the old one's identity, so that no screen renders. */
export function adopt(layout: Layout, map: Layout['map']): void {
  if ([...map].join() === [...layout.map].join()) return
  layout.map = map
  forgetReadings(layout)
}

/** Notes what a key typed on one level. */
export function learn(layout: Layout, code: string, level: number, typed: string): void {
  const levels = layout.seen.get(code) ?? []
  if (levels[level] === typed) return
  forgetReadings(layout)
  // The same key typed something else before, so the user has switched layouts.
  if (levels[level]) {
    layout.seen.clear()
    levels.length = 0
  }
  levels[level] = typed
  layout.seen.set(code, levels)
}

// A press is newer than the map, which browsers do not update when the layout changes.
const baseOf = ({ map, seen }: Layout, code: string): string | undefined =>
  seen.get(code)?.[0] ?? map.get(code)

/** All that the keys are known to type alone, as one string. */
export const unshiftedOf = (layout: Layout): string =>
  (layout.unshifted ??= [...layout.map, ...layout.seen]
    .map(([code]) => baseOf(layout, code))
    .join(''))

/**
 * What a key types on each level: from earlier presses, the browser's map and the layout's family.
 * Where none of them tells what the key types alone, the event may. `likeUs` says that it agrees
 * with the US layout, and `unshifted` is its character if that looks like the key's own.
 */
export function levelsOf(
  layout: Layout,
  code: string,
  likeUs: boolean,
  unshifted?: string,
): Levels {
  const known = unshiftedOf(layout)
  const family = familyOf(known)
  const levels: (string | undefined)[] = [...(layout.seen.get(code) ?? [])]
  const base = (levels[0] =
    baseOf(layout, code) ?? (family ? unshifted : likeUs ? usLevels(code)[0] : undefined))
  // Most layouts agree on the digits and differ above them. An unshifted "=" shows a US digit row.
  if (base && (family || /\D/.test(base) || known.includes('=')))
    levels[1] ??= shiftedIn(family, base)
  return levels
}

/** Asks for the browser's layout map. Only Chromium has one, and it refuses in some frames. */
export function requestLayoutMap(receive: (map: ReadonlyMap<string, string>) => void): void {
  type WithKeyboard = { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } }
  ;(globalThis.navigator as WithKeyboard | undefined)?.keyboard?.getLayoutMap?.().then(
    (map) => receive(new Map(map)),
    () => {},
  )
}
