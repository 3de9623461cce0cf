import { readKey, readModifier, shiftOf, type Alternatives, type Key, type Names } from './key'
import { fail, matches, slice, type Piece } from './piece'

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
  const prefixes = matches(step, /[^-]+-(?=.)/gsy)
  const key = slice(
    step,
    prefixes.reduce((length, { text }) => length + text.length, 0),
  )
  if (/.-$/.test(key.text)) fail(slice(key, key.text.length - 1), 'no key after "-"')
  const modifiers = prefixes.map((prefix) => readModifier(slice(prefix, 0, -1), MODIFIERS))
  return [...modifiers, ...shiftOf(key), readKey(key)]
}
