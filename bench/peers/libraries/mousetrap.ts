import Mousetrap from 'mousetrap'
import { joined, SHORT, shortName, type Chord, type Library } from '../library'

const NAMES: Record<string, string> = { '+': 'plus', Delete: 'del', Insert: 'ins' }

const textOf = (chord: Chord): string =>
  joined(chord, SHORT, NAMES[chord.key] ?? shortName(chord.key))

export const library: Library = {
  // It ends a sequence on a 10 ms timer, so of two that come back to back it fires only one.
  sequences: false,
  prepare(shortcuts, fire) {
    const bindings = shortcuts.map(
      (shortcut, i) => [shortcut.map(textOf).join(' '), () => fire(i)] as const,
    )
    return () => {
      for (const [keys, handler] of bindings) Mousetrap.bind(keys, handler)
      return () => Mousetrap.reset()
    }
  },
}
