import { createKeymap } from 'keychart'
import { joined, W3C, type Library, type Shortcut } from '../library'

export const textOf = (shortcut: Shortcut): string =>
  shortcut.map((chord) => joined(chord, W3C)).join(' ')

export const library: Library = {
  sequences: true,
  prepare(shortcuts, fire) {
    const bindings = shortcuts.map((shortcut, i) => [textOf(shortcut), () => fire(i)] as const)
    return () => {
      const keymap = createKeymap()
      for (const [keys, handler] of bindings) keymap.bind(keys, handler)
      return keymap.dispose
    }
  },
}
