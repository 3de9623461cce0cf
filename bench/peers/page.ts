// Runs in the browser, beside one library.
import { dispatch, recordedSpecs, specsOf, type Recorded } from './events'
import type { Chord, Library } from './library'
import { MATCHING, SEQUENCE, shortcutsOf, UNBOUND } from './workload'

const PRESSES = {
  unbound: [UNBOUND, -1],
  matching: [MATCHING, 0],
  sequence: [SEQUENCE, 1],
} as const
export type Press = keyof typeof PRESSES

export interface RecordedPress {
  readonly expected: string | null
  readonly events: readonly Recorded[]
}

export interface Page {
  /** Replaces the bindings with `count` new ones, and gives the ms that binding took. */
  bind(count: number): number
  /** The µs of one press and release: over about `ms`, or with 0, of a single one. Throws unless just the right handler fired. */
  time(press: Press, ms: number): number | undefined
  /** Which of the presses fire anything but the shortcut that is expected. */
  misses(names: readonly string[], presses: readonly RecordedPress[]): number[]
}

const chordNamed = (name: string): Chord => ({
  key: name === 'Plus' ? '+' : name.at(-1)!,
  control: name.includes('Control+'),
  shift: name.includes('Shift+'),
})

export function createPage(library: Library): Page {
  let undo: (() => void) | undefined
  let prepared: { count: number; bind: () => () => void } | undefined
  let fired: number[] = []
  const fire = (index: number): void => void fired.push(index)

  return {
    bind(count) {
      undo?.()
      // Prepared once, so that no library pays for collecting the bench's own garbage.
      if (prepared?.count !== count)
        prepared = { count, bind: library.prepare(shortcutsOf(count), fire) }

      const start = performance.now()
      undo = prepared.bind()
      return performance.now() - start
    },
    time(press, ms) {
      if (press === 'sequence' && !library.sequences) return
      const [shortcut, index] = PRESSES[press]
      const specs = specsOf(shortcut)
      const batch = ms ? 10 : 1
      const start = performance.now()
      let [rounds, elapsed] = [0, 0]
      fired = []
      for (; !rounds || elapsed < ms; rounds += batch, elapsed = performance.now() - start)
        for (let i = 0; i < batch; i++) dispatch(specs)
      if (fired.length !== (index < 0 ? 0 : rounds) || fired.some((other) => other !== index))
        throw new Error(`${rounds} ${press} presses fired ${fired.length} handlers.`)
      return (elapsed * 1000) / rounds
    },
    misses(names, presses) {
      undo?.()
      const shortcuts = names.map((name) => [chordNamed(name)])
      undo = library.prepare(shortcuts, fire)()
      return presses.flatMap(({ expected, events }, at) => {
        fired = []
        dispatch(recordedSpecs(events))
        // No library is marked down for a key that an earlier press left stuck.
        for (const type of ['blur', 'focus']) window.dispatchEvent(new Event(type))
        return fired.map((index) => names[index]).join() === (expected ?? '') ? [] : [at]
      })
    },
  }
}
