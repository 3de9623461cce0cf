import type { Keymap } from '../index'
import { hostOf } from '../keymap/plugin-host'
import type { KeyOutcome } from './explain/outcome'
import { watchKeys } from './explain/watch-keys'
import { toExplanation } from './explain/explanation'
import { withTitle } from './explain/sentences'

/** The options of `logKeys`. */
export interface LogKeysOptions {
  /** Gets the text for each key. `console.log` by default. */
  readonly log?: ((text: string) => void) | undefined
}

const MOST_CANDIDATES = 10

function textOf(outcome: KeyOutcome): string {
  const { key, summary, readings, candidates } = toExplanation(outcome)
  const others = candidates.filter(({ reason }) => reason !== 'wins')
  const lines = others
    .slice(0, MOST_CANDIDATES)
    .map(({ shortcut, binding, message }) => `${withTitle(shortcut, binding)}: ${message}`)
  if (others.length > lines.length) lines.push(`and ${others.length - lines.length} more`)
  if (readings.length) lines.unshift(`read as ${readings.map(({ step }) => step).join(', ')}`)
  return [`keychart: ${key && `${key} → `}${summary}`, ...lines].join('\n  ')
}

/** Writes each key to the console, with its explanation. Gives the function that stops it. */
export function logKeys(keymap: Keymap, options: LogKeysOptions = {}): () => void {
  const { log = (text): void => console.log(text) } = options
  const unlogged = new Map<number, KeyOutcome>()
  let inPassword = false

  // A key may be resolved several times on its way, and the keymap has no step that says "done".
  function flush(): void {
    // A key that breaks a sequence off is resolved before the keys that it settles.
    const outcomes = [...unlogged].sort(([a], [b]) => a - b)
    unlogged.clear()
    for (const [, outcome] of outcomes) {
      // One line for all of a password, or the lines would count its characters.
      if (!(outcome.secret && inPassword)) hostOf(keymap).effects.guard(() => log(textOf(outcome)))
      inPassword = !!outcome.secret
    }
  }

  const watch = watchKeys(keymap, {
    onOutcome(serial, outcome): void {
      if (!unlogged.size) queueMicrotask(flush)
      unlogged.set(serial, outcome)
    },
  })
  const unsubscribe = keymap.subscribe(flush)
  return () => {
    watch.stop()
    unsubscribe()
    flush()
  }
}
