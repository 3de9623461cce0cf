import type { Binding, Keymap, ReplayDifference } from '../../index'
import { watchKeys, type KeyWatch } from '../explain/watch-keys'
import { toExplanation, type Explanation } from '../explain/explanation'

/** One key in the timeline. */
export interface Row {
  readonly serial: number
  readonly explanation: Explanation
  /** How many more candidates there were than are kept. */
  readonly more: number
  readonly repeats: number
  readonly secret: boolean
}

/** What the panel remembers of the keys. */
export interface History extends KeyWatch {
  /** Newest first. */
  rows(): Row[]
  countOf(binding: Binding): number
  lastFired(): Binding | undefined
  /** Where the last replay differed from its recording, in order. */
  differences(): readonly ReplayDifference[]
  setDifferences(differences: readonly ReplayDifference[]): void
  clear(): void
}

const MOST_CANDIDATES = 20

/** A modifier that did nothing needs no row of its own, once a key has come with it. */
const isPartOf = (modifier: Row | undefined, { explanation: { key } }: Row): boolean =>
  !!modifier?.explanation.key &&
  !modifier.explanation.candidates.length &&
  key !== modifier.explanation.key &&
  key.includes('+') &&
  modifier.explanation.key
    .split('+')
    .every((name) => /^(Control|Alt|Shift|Meta)$/.test(name) && key.split('+').includes(name))

export function createHistory(
  keymap: Keymap,
  limit: number,
  isInPanel: () => boolean,
  onChange: () => void,
): History {
  const rows = new Map<number, Row>()
  let counts = new WeakMap<Binding, number>()
  let newest: Row | undefined
  let lastFired: Binding | undefined
  let differences: readonly ReplayDifference[] = []

  const watch = watchKeys(keymap, {
    onOutcome(serial, outcome): void {
      const secret = !!outcome.secret
      // One row for all of a password, or the rows would count its characters.
      if (secret && newest?.secret) return
      // The Shift of a Shift+Tab through the panel would push the app's keys out.
      if (outcome.key === 'Shift' && !outcome.bindings.length && isInPanel()) return
      const bindings = outcome.bindings.slice(0, MOST_CANDIDATES)
      const row = {
        serial,
        explanation: toExplanation({ ...outcome, bindings }),
        more: outcome.bindings.length - bindings.length,
        repeats: rows.get(serial)?.repeats ?? 0,
        secret,
      }
      if (!rows.has(serial)) {
        if (newest && isPartOf(rows.get(newest.serial), row)) rows.delete(newest.serial)
        newest = row
      }
      rows.set(serial, row)
      if (rows.size > limit) rows.delete(rows.keys().next().value!)
      onChange()
    },
    onRepeat(serial): void {
      const row = rows.get(serial)
      if (row) rows.set(serial, { ...row, repeats: row.repeats + 1 })
      onChange()
    },
    onFire(binding): void {
      counts.set(binding, (counts.get(binding) ?? 0) + 1)
      lastFired = binding
      onChange()
    },
  })

  return {
    ...watch,
    rows: () => [...rows.values()].reverse(),
    countOf: (binding) => counts.get(binding) ?? 0,
    lastFired: () => lastFired,
    differences: () => differences,
    setDifferences(next): void {
      differences = next
      onChange()
    },
    clear(): void {
      rows.clear()
      differences = []
      counts = new WeakMap()
      newest = undefined
      onChange()
    },
  }
}
