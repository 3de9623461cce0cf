import hotkeys from 'hotkeys-js'
import { joined, shortName, type Chord, type Library } from '../library'

// It goes by keyCode, so a symbol is written as Shift and the key that has it on a US keyboard.
const [SHIFTED, PLAIN] = ['~!@#$%^&*()_+{}|:"<>?', "`1234567890-=[]\\;',./"]

function textOf(chord: Chord): string {
  const plain = chord.key[1] ? undefined : PLAIN[SHIFTED.indexOf(chord.key)]
  const key = shortName(plain ?? chord.key)
  return joined({ ...chord, shift: !!(chord.shift || plain) }, 'ctrl alt command shift', key)
}

export const library: Library = {
  sequences: false,
  prepare(shortcuts, fire) {
    const bindings = shortcuts.map(
      (shortcut, i) => [shortcut.map(textOf).join('+'), () => fire(i)] as const,
    )
    return () => {
      for (const [keys, handler] of bindings) hotkeys(keys, handler)
      return () => hotkeys.unbind()
    }
  },
}
