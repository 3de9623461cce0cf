import type { Key } from '../parser/reading'

/** What a key types: alone, and with Shift. */
export type Levels = readonly [base?: string | undefined, shifted?: string | undefined]

/** What is known of the user's layout. An event only tells what its key typed this time. */
export interface Layout {
  /** From the browser, where it gives one. */
  map: ReadonlyMap<string, string>
  /** From earlier presses. */
  readonly seen: Map<string, string[]>
  /** How each position was read last, and from what. See `forgetReadings`. */
  read?:
    Map<string, readonly [key: Key, value: string, keyCode: number, others: number]> | undefined
}

const US_CODES =
  'Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote'
const US_BASE = ";=,-./`[\\]'0123456789"
const US_SHIFTED = ':+<_>?~{|}")!@#$%^&*('

/** What a digit or punctuation key types on the US layout. */
export function usLevels(code: string): Levels {
  const at = /^Digit\d$/.test(code) ? 11 + +code[5]! : US_CODES.split(' ').indexOf(code)
  return [US_BASE[at], US_SHIFTED[at]]
}

/** The US character of a punctuation key's `keyCode`. Firefox has three numbers of its own. */
export const usPunctuation = (keyCode: number): string | undefined =>
  ({ 59: ';', 61: '=', 173: '-' })[keyCode] ??
  (keyCode < 193
    ? US_BASE[keyCode - 186]
    : keyCode > 218 && keyCode < 223
      ? US_BASE[keyCode - 212]
      : undefined)

/** To be called when anything changes that reading a key depends on. */
export function forgetReadings(layout: Layout): void {
  layout.read = undefined
}

/** Takes the browser's map. An equal one keeps the old one's identity, so that no screen renders. */
export function adopt(layout: Layout, map: Layout['map']): void {
  if ([...map].join() === [...layout.map].join()) return
  layout.map = map
  forgetReadings(layout)
}

/** Notes what a key typed. */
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

/** Both levels of a key: from the user's layout, or else from the US one if `typed` agrees. */
export function levelsOf(layout: Layout, code: string, typed: string | undefined): Levels {
  const [seen, shifted] = layout.seen.get(code) ?? []
  // A press is newer than the map, which browsers do not update when the layout changes.
  const base = seen ?? layout.map.get(code)
  const us = usLevels(code)
  const agrees = (base ?? us[0]) === us[0] && (shifted ?? us[1]) === us[1] && us.includes(typed)
  return agrees ? us : [base, shifted]
}

/** Asks for the browser's layout map. Only Chromium has one, and it refuses in some frames. */
export function requestLayoutMap(receive: (map: ReadonlyMap<string, string>) => void): void {
  type WithKeyboard = { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } }
  ;(globalThis.navigator as WithKeyboard | undefined)?.keyboard?.getLayoutMap?.().then(
    (map) => receive(new Map(map)),
    () => {},
  )
}
