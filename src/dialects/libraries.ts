// The libraries that put one sign between keys, another between steps and a third between alternatives.
import { readKey, type Alternatives, type Key, type Names } from './key'
import { fail, slice, trim, type Piece } from './piece'

/** A dialect that puts one sign between keys. */
interface ListGrammar {
  /** The signs between the keys of a step, between steps, and between alternatives. */
  readonly chord: string
  readonly step: string
  readonly alternative: string
  /** Makes the next sign part of a key. */
  readonly escape?: string
  readonly readKey: (piece: Piece) => Key
}

/** Reads keys and the signs between them. Where a key is due, a sign is that key: `a,,`, `ctrl++`. */
function readList(source: Piece, grammar: ListGrammar): Alternatives {
  const { chord, step, alternative, escape, readKey } = grammar
  const { text } = source
  const signs = chord + step + alternative
  const alternatives: Alternatives = [[[]]]
  for (let at = 0; ;) {
    while (/\s/.test(text.charAt(at))) at++
    if (text[at] === escape && at + 1 < text.length) at++
    let end = at + 1
    while (end < text.length && !signs.includes(text[end]!)) end++
    const steps = alternatives.at(-1)!
    steps.at(-1)!.push(readKey(trim(slice(source, at, end))))

    const sign = text[end]
    if (!sign) return alternatives
    at = end + 1
    if (at === text.length)
      return alternative.includes(sign)
        ? alternatives
        : fail(slice(source, end), `no key after "${sign}"`)
    if (alternative.includes(sign)) alternatives.push([[]])
    else if (step.includes(sign)) steps.push([])
  }
}

/** GitHub's hotkey: `g c,Control+/`. A comma separates alternatives only straight after a key. */
export const readGithub = (source: Piece): Alternatives =>
  readList(source, { chord: '+', step: ' ', alternative: ',', readKey })

// hotkeys-js matches key codes, so "{" is only another name for the "[" key.
const HOTKEYS_JS_NAMES: Names = {
  '*': 'Any',
  '{': '[',
  '}': ']',
  num_multiply: '[NumpadMultiply]',
  num_subtract: '[NumpadSubtract]',
  num_decimal: '[NumpadDecimal]',
  num_divide: '[NumpadDivide]',
  num_enter: '[NumpadEnter]',
}

/** `ctrl+a+s, ⌘+r`. It has no sequences. */
export const readHotkeysJs = (source: Piece): Alternatives =>
  readList(source, {
    chord: '+',
    step: '',
    alternative: ',',
    readKey: (key) => readKey(key, HOTKEYS_JS_NAMES),
  })

// react-hotkeys-hook matches `event.code`, less any "Key", "Digit" or "Numpad".
const POSITION =
  /^(?:backquote|minus|equal|bracket(?:left|right)|backslash|semicolon|quote|comma|period|slash|intl\w+|(?:shift|control|alt|meta)(?:left|right))$/i

const HOOK_NAMES: Names = {
  '*': 'Any',
  osleft: '[MetaLeft]',
  osright: '[MetaRight]',
  add: '[NumpadAdd]',
  subtract: '[NumpadSubtract]',
  multiply: '[NumpadMultiply]',
  divide: '[NumpadDivide]',
  decimal: '[NumpadDecimal]',
}

const readCode = (piece: Piece): Key =>
  readKey(
    piece,
    POSITION.test(piece.text) ? { [piece.text.toLowerCase()]: `[${piece.text}]` } : HOOK_NAMES,
  )

/** `ctrl+s, g>h`. */
export const readReactHotkeysHook = (source: Piece): Alternatives =>
  readList(source, { chord: '+', step: '>', alternative: ',', readKey: readCode })

const readKeyOrCode = (piece: Piece): Key =>
  readKey(
    piece,
    /^@\w\w+$/.test(piece.text) ? { [piece.text.toLowerCase()]: `[${piece.text.slice(1)}]` } : {},
  )

/** `control > y, r`. Its ">" is a chord that is pressed in order, and it has no alternatives. */
export const readKeystrokes = (source: Piece): Alternatives =>
  readList(source, {
    chord: '+>',
    step: ',',
    alternative: '',
    escape: '\\',
    readKey: readKeyOrCode,
  })
