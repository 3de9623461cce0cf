/** One step, in terms that every library can write. `key` is a W3C key value, letters in lower case. */
export interface Chord {
  readonly key: string
  readonly control?: boolean
  readonly alt?: boolean
  readonly meta?: boolean
  readonly shift?: boolean
}

export type Shortcut = readonly Chord[]

/** A library under test. Each runs in a page of its own, since some listen as soon as they load. */
export interface Library {
  /** Whether a sequence is timed. A library that has none gets their keys as one chord. */
  readonly sequences: boolean
  /** Writes the shortcuts as its docs say to. Gives the part that is timed, which gives the undo. */
  prepare(shortcuts: readonly Shortcut[], fire: (index: number) => void): () => () => void
}

/** Joins a chord's modifiers, under the names given, to its key. */
export const joined = (chord: Chord, names: string, key = chord.key): string =>
  names
    .split(' ')
    .filter((_, i) => [chord.control, chord.alt, chord.meta, chord.shift][i])
    .concat(key)
    .join('+')

export const W3C = 'Control Alt Meta Shift'
export const SHORT = 'ctrl alt meta shift'

/** The key names of Mousetrap and hotkeys-js. */
export const shortName = (key: string): string => key.replace('Arrow', '').toLowerCase()

/** Whether Shift is down for a chord on a US keyboard. */
export const needsShift = ({ shift, key }: Chord): boolean =>
  !!shift || /^[~!@#$%^&*()_+{}|:"<>?]$/.test(key)
