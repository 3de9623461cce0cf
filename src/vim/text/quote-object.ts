import { isEscaped } from './brackets'
import { isBlank, type Text } from './text'
import type { TextObject } from './region'

type Pair = readonly [open: number, close: number]

function nextQuote(text: Text, from: number, quote: string, escapes = false): number | undefined {
  for (let at = from; !text.isLineEnd(at); at++) {
    if (text.at(at) === quote) return at
    if (escapes && text.at(at) === '\\' && !text.isLineEnd(at + 1)) at++
  }
  return undefined
}

function previousQuote(text: Text, before: number, quote: string): number | undefined {
  for (let at = before; !text.isLineStart(at);) {
    if (text.at(--at) === quote && !isEscaped(text, at)) return at
  }
  return undefined
}

function pairFrom(text: Text, from: number, quote: string): Pair | undefined {
  const open = nextQuote(text, from, quote)
  const close = open === undefined ? undefined : nextQuote(text, open + 1, quote, true)
  return open === undefined || close === undefined ? undefined : [open, close]
}

/** Only counting from the start of the line tells whether a quote opens or closes. */
function pairWith(text: Text, at: number, quote: string): Pair | undefined {
  let pair = pairFrom(text, text.lineStart(at), quote)
  while (pair && pair[1] < at) pair = pairFrom(text, pair[1] + 1, quote)
  return pair && pair[0] <= at ? pair : undefined
}

function pairAround(text: Text, cursor: number, quote: string): Pair | undefined {
  if (text.at(cursor) === quote) return pairWith(text, cursor, quote)
  return pairFrom(text, previousQuote(text, cursor, quote) ?? cursor, quote)
}

/** The string that a selection grows to, in the direction of its cursor. */
function pairAhead(text: Text, cursor: number, quote: string, forward: boolean): Pair | undefined {
  const beyond = (at: number): number | undefined =>
    forward ? nextQuote(text, at + 1, quote, true) : previousQuote(text, at, quote)
  const near = text.isLineEnd(cursor) && forward ? undefined : beyond(cursor)
  if (near === undefined) return undefined
  if (text.at(cursor) !== quote) return pairWith(text, near, quote)
  const far = beyond(near) ?? cursor
  return [Math.min(near, far), Math.max(near, far)]
}

export const quoteObject =
  (quote: string): TextObject =>
  (buffer, { count = 1, mode }, around) => {
    const { text, anchor, cursor } = buffer
    const [low, high] = [Math.min(anchor, cursor), Math.max(anchor, cursor)]
    const grows = low < high
    const forward = cursor >= anchor
    if (grows && text.lineEnd(low) < high) return false
    const pair = grows ? pairAhead(text, cursor, quote, forward) : pairAround(text, cursor, quote)
    if (!pair) return false

    let [from, to] = [pair[0], pair[1] + 1]
    const fillsQuotes = grows && text.at(low - 1) === quote && text.at(text.next(high)) === quote
    if (around && isBlank(text.at(to))) to = text.skipBlanks(to)
    else if (around) while (isBlank(text.at(from - 1))) from--
    else if (count < 2 && !fillsQuotes) [from, to] = [from + 1, to - 1]
    if (mode !== 'normal') to = text.previous(to)

    // A selection that already holds a quote, or starts just inside one, keeps its fixed end.
    const outside = forward ? low - 1 : text.next(high)
    const keepsAnchor =
      grows &&
      !fillsQuotes &&
      (text.at(outside) === quote || text.slice(low, high + 1).includes(quote))
    if (!keepsAnchor) buffer.anchor = forward ? from : to
    buffer.moveTo(forward ? to : from)
    return 'exclusive'
  }
