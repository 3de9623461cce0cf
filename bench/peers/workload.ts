import type { Chord, Shortcut } from './library'

const LETTERS = [...'abcdefghijklmnopqrstuvwxy']
const NAMED = 'ArrowUp ArrowDown ArrowLeft ArrowRight Home End PageUp PageDown Enter Tab Backspace'
const KEYS = [
  ...LETTERS.filter((letter) => letter !== 'k'),
  ...NAMED.split(' '),
  ...Array.from({ length: 12 }, (_, i) => `F${i + 1}`),
  ...'0123456789',
]

/** Bound at every size, and first in each list. */
export const MATCHING: Shortcut = [{ key: 'k', control: true }]
/** Bound at every size, and second in each list. A quarter of all bindings share its first step. */
export const SEQUENCE: Shortcut = [{ key: 'g' }, { key: 'z' }]
export const UNBOUND: Shortcut = [{ key: 'z' }]

const chords: Chord[] = Array.from({ length: 16 }, (_, bits) => bits)
  .filter((bits) => bits & 7)
  .flatMap((bits) =>
    KEYS.map((key) => ({
      key,
      control: !!(bits & 1),
      alt: !!(bits & 2),
      meta: !!(bits & 4),
      shift: !!(bits & 8),
    })),
  )

/** The `n`th sequence after `first`. All have one length, so that none is the start of another. */
const sequence = (first: string, n: number, length: number): Shortcut => [
  { key: first },
  ...Array.from({ length }, (_, i) => ({ key: LETTERS[Math.floor(n / 25 ** i) % 25]! })),
]

/** Distinct shortcuts: a quarter start with `g`, and the rest are chords for as long as those last. */
export function shortcutsOf(count: number): Shortcut[] {
  const shortcuts = [MATCHING, SEQUENCE]
  const length = count > 20_000 ? 4 : 3
  for (let n = 0; n < count / 4 - 1; n++) shortcuts.push(sequence('g', n, length))
  shortcuts.push(...chords.slice(0, count - shortcuts.length).map((chord) => [chord]))
  for (let n = 0; shortcuts.length < count; n++)
    shortcuts.push(sequence('abcdef'[n % 6]!, Math.floor(n / 6), length - 1))
  return shortcuts
}
