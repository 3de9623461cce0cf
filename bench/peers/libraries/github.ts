import { install, uninstall } from '@github/hotkey'
import { joined, needsShift, W3C, type Chord, type Library } from '../library'

// Its docs say to include Shift if it would be held, so symbols are written as on a US keyboard.
function textOf(chord: Chord): string {
  const shift = needsShift(chord)
  const key = shift && !chord.key[1] ? chord.key.toUpperCase() : chord.key
  return joined({ ...chord, shift }, W3C, key === '+' ? 'Plus' : key)
}

export const library: Library = {
  sequences: true,
  prepare(shortcuts, fire) {
    // It binds elements. Making them is the page's work, and is not timed.
    const bindings = shortcuts.map((shortcut, i) => {
      const button = document.createElement('button')
      button.addEventListener('click', () => fire(i))
      return [button, shortcut.map(textOf).join(' ')] as const
    })
    return () => {
      for (const [button, keys] of bindings) install(button, keys)
      return () => bindings.forEach(([button]) => uninstall(button))
    }
  },
}
