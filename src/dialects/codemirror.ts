import { readKey, readModifiers, shiftOf, type Alternatives, type Key, type Names } from './key'
import { matches, type Piece } from './piece'

const MODIFIERS: Names = {
  mod: 'Mod',
  c: 'Control',
  ctrl: 'Control',
  control: 'Control',
  a: 'Alt',
  alt: 'Alt',
  s: 'Shift',
  shift: 'Shift',
  m: 'Meta',
  meta: 'Meta',
  cmd: 'Meta',
}

/** `Mod-k Shift-Alt-a`, as CodeMirror 6 and ProseMirror write it. */
export function readCodeMirror(source: Piece): Alternatives {
  // A space at the very end may be the space bar, as in "Ctrl- ", which trimming has taken off.
  const hadSpace = /\w- $/.test(source.whole)
  const text = hadSpace ? `${source.text} ` : source.text
  return [matches({ ...source, text }, /\S+(?: $)?/g).map(readStep)]
}

function readStep(step: Piece): Key[] {
  const [modifiers, key] = readModifiers(step, /[^-]+-(?=.)/gy, MODIFIERS)
  return [...modifiers, ...shiftOf(key), readKey(key)]
}
