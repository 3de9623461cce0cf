import type { Text } from './text'

const BRACKETS = '()[]{}<>'

export const partnerOf = (bracket: string): string => BRACKETS[BRACKETS.indexOf(bracket) ^ 1] ?? ''

export function isEscaped(text: Text, offset: number): boolean {
  let start = offset
  while (text.at(start - 1) === '\\') start--
  return (offset - start) % 2 === 1
}

function hasPairedQuotes(text: Text, offset: number): boolean {
  const line = text.slice(text.lineStart(offset), text.lineEnd(offset))
  return line.replace(/\\.|'"'|[^"]/g, '').length % 2 === 0
}

/** How far it is to the other quote of a literal such as `'('` or `'\)'`, or 0. */
function literalWidth(text: Text, offset: number, direction: 1 | -1): number {
  if (text.isLineEnd(offset + direction)) return 0
  const backslash = offset + (direction > 0 ? 1 : -2)
  if (text.at(backslash) === '\\' && text.at(offset + 3 * direction) === "'") return 3
  return text.at(offset + 2 * direction) === "'" ? 2 : 0
}

/**
 * The nearest `bracket` beyond an offset that has no partner on the way. With `skipStrings`, those
 * in double quotes and in character literals do not count.
 */
export function findUnmatched(
  text: Text,
  offset: number,
  bracket: string,
  direction: 1 | -1,
  { skipStrings = false, escaped = false } = {},
): number | undefined {
  const partner = partnerOf(bracket)
  const { length } = text
  let depth = 0
  let inString = false
  let quotesCount: boolean | undefined
  for (let at = offset + direction; at >= 0 && at < length; at += direction) {
    const unit = text.at(at)
    if (unit === '\n') {
      inString = false
      quotesCount = undefined
    } else if (unit === bracket || unit === partner) {
      // Asked as late as can be, since it reads the whole line.
      if (inString && (quotesCount ??= hasPairedQuotes(text, at))) continue
      if (isEscaped(text, at) !== escaped) continue
      if (unit === partner) depth++
      else if (depth-- === 0) return at
    } else if (skipStrings && unit === '"') {
      if (!isEscaped(text, at)) inString = !inString
    } else if (skipStrings && unit === "'") at += direction * literalWidth(text, at, direction)
  }
  return undefined
}

/** `%`: the partner of the first bracket at or after an offset on its line. */
export function findPartner(text: Text, offset: number): number | undefined {
  for (let at = text.onCharacter(offset); !text.isLineEnd(at); at++) {
    const index = BRACKETS.indexOf(text.at(at))
    // `%` does not go by angle brackets, which are more often comparisons.
    if (index < 0 || index > 5) continue
    const rules = { skipStrings: true, escaped: isEscaped(text, at) }
    return findUnmatched(text, at, partnerOf(text.at(at)), index % 2 ? -1 : 1, rules)
  }
  return undefined
}
