import type { Keymap } from '../index'
import { callGuarded } from '../extension/host'
import type { Ruling } from '../extension/trace/ruling'
import { watchKeys } from '../extension/trace/watch-keys'
import { toExplanation } from './explanation'
import { withTitle } from './sentences'

/** The options of `logKeys`. */
export interface LogKeysOptions {
  /** Gets the text for each key. `console.log` by default. */
  readonly log?: ((text: string) => void) | undefined
}

const MOST_CANDIDATES = 10

function textOf(ruling: Ruling): string {
  const { key, summary, readings, candidates } = toExplanation(ruling)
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
  const unsaid = new Map<number, Ruling>()
  let inPassword = false

  // A key may be ruled on several times on its way, and the keymap has no step that says "done".
  function flush(): void {
    // A key that breaks a sequence off is ruled on before the keys that it settles.
    const rulings = [...unsaid].sort(([a], [b]) => a - b)
    unsaid.clear()
    for (const [, ruling] of rulings) {
      // One line for all of a password, or the lines would count its characters.
      if (!(ruling.secret && inPassword)) callGuarded(keymap, () => log(textOf(ruling)))
      inPassword = !!ruling.secret
    }
  }

  const watch = watchKeys(keymap, {
    onRuling(serial, ruling): void {
      if (!unsaid.size) queueMicrotask(flush)
      unsaid.set(serial, ruling)
    },
  })
  const unsubscribe = keymap.subscribe(flush)
  return () => {
    watch.stop()
    unsubscribe()
    flush()
  }
}
