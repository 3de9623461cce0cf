import { getHotkeyManager, HotkeyManager } from '@tanstack/hotkeys'
import { joined, type Chord, type Library } from '../library'

const textOf = (chord: Chord): string =>
  joined(chord, 'Control Alt Meta Shift', chord.key[1] ? chord.key : chord.key.toUpperCase())

export const library: Library = {
  sequences: true,
  prepare(shortcuts, fire) {
    const bindings = shortcuts.map(
      (shortcut, i) =>
        [shortcut[1] ? shortcut.map(textOf) : textOf(shortcut[0]!), () => fire(i)] as const,
    )
    return () => {
      const manager = getHotkeyManager()
      for (const [keys, handler] of bindings) manager.register(keys as never, handler)
      return () => HotkeyManager.resetInstance()
    }
  },
}
