import { tinykeys } from 'tinykeys'
import { joined, needsShift, W3C, type Chord, type Library } from '../library'

// It wants every modifier that is down to be written, so symbols are written as on a US keyboard.
const textOf = (chord: Chord): string => joined({ ...chord, shift: needsShift(chord) }, W3C)

export const library: Library = {
  sequences: true,
  prepare(shortcuts, fire) {
    const bindings = Object.fromEntries(
      shortcuts.map((shortcut, i) => [shortcut.map(textOf).join(' '), () => fire(i)]),
    )
    return () => tinykeys(window, bindings)
  },
}
