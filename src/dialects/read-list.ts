import type { Alternatives, Key } from './key'
import { fail, slice, trim, type Piece } from './piece'

/** A dialect that puts one sign between keys. */
export interface ListGrammar {
  /** The signs between the keys of a step, between steps, and between alternatives. */
  readonly chord: string
  readonly step: string
  readonly alternative: string
  /** Makes the next sign part of a key. */
  readonly escape?: string
  readonly readKey: (piece: Piece) => Key
}

/** Reads keys and the signs between them. Where a key is due, a sign is that key: `a,,`, `ctrl++`. */
export function readList(source: Piece, grammar: ListGrammar): Alternatives {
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
