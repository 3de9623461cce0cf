import { isEscaped } from './brackets'
import { isBlank, type Text } from './text'
import type { TextObject } from './text-object'

function nextQuote(text: Text, from: number, quote: string, escapes: boolean): number | undefined {
  for (let at = from; !text.isLineEnd(at); at++) {
    if (text.at(at) === quote) return at
    if (escapes && text.at(at) === '\\' && !text.isLineEnd(at + 1)) at++
  }
  return undefined
}

function findPair(text: Text, cursor: number, quote: string): [number, number] | undefined {
  const pairFrom = (from: number): [number, number] | undefined => {
    const open = nextQuote(text, from, quote, false)
    const close = open === undefined ? undefined : nextQuote(text, open + 1, quote, true)
    return open === undefined || close === undefined ? undefined : [open, close]
  }
  if (text.at(cursor) === quote) {
    // Only counting from the start of the line tells whether this quote opens or closes.
    let pair = pairFrom(text.lineStart(cursor))
    while (pair && pair[1] < cursor) pair = pairFrom(pair[1] + 1)
    return pair && pair[0] <= cursor ? pair : undefined
  }
  let at = cursor
  while (!text.isLineStart(at) && (text.at(--at) !== quote || isEscaped(text, at)));
  return pairFrom(at)
}

export const quoteObject =
  (quote: string): TextObject =>
  (buffer, { count = 1, mode }, around) => {
    const { text, anchor, cursor } = buffer
    const [low, high] = [Math.min(anchor, cursor), Math.max(anchor, cursor)]
    const pair = text.lineEnd(low) >= high && findPair(text, cursor, quote)
    if (!pair) return false
    let [from, to] = [pair[0], pair[1] + 1]
    const fillsQuotes = low < high && low === from + 1 && text.next(high) === to - 1
    if (around && isBlank(text.at(to))) to = text.skipBlanks(to)
    else if (around) while (isBlank(text.at(from - 1))) from--
    else if (count < 2 && !fillsQuotes) [from, to] = [from + 1, to - 1]
    buffer.anchor = from
    buffer.moveTo(mode === 'normal' ? to : text.previous(to))
    return 'exclusive'
  }
