import { excerpt } from '../limits'

/** Thrown for text that is no `when` clause. The message gives the position and the cause. */
export class WhenError extends Error {
  override readonly name = 'WhenError'

  constructor(
    /** The text that was refused. */
    readonly text: string,
    /** Where the fault starts, counted from 0. */
    readonly position: number,
    /** What is wrong, without the text and the position. */
    readonly reason: string,
  ) {
    super(`Invalid "when" clause ${excerpt(text)} at position ${position}: ${reason}.`)
  }
}

/** A piece of a `when` clause. A string's `text` is without its quotes. */
export interface Token {
  readonly kind: 'operator' | 'word' | 'string' | 'pattern' | 'end'
  readonly text: string
  readonly start: number
  readonly end: number
}

const SPACE = /\s*/y
const OPERATOR = /[=!]==?|=~|[<>]=?|&&|\|\||[!()]/y
// `<` and `>` belong to names, as in `vim.use<C-d>`, so `a>1` is one name, as it is in VS Code.
const WORD_END = /[\s()!=&|'~`{}]|[<>]=(?![=~])|$/g
const PATTERN_END = /\s|&&|\|\||$/g
const FLAGS = /[a-z]*/y

const HINTS = new Map([
  ['=', 'write "==" to compare, or "=~" to match a pattern'],
  ['&', 'write "&&" for "and"'],
  ['|', 'write "||" for "or"'],
])

/** The first token of a clause at or after `from`. */
export function scanWhen(text: string, from: number): Token {
  const start = endOf(SPACE, text, from)
  const token = (kind: Token['kind'], end: number, quotes = 0): Token => ({
    kind,
    text: text.slice(start + quotes, end - quotes),
    start,
    end,
  })
  const first = text[start]
  if (first === undefined) return token('end', start)
  if (first === '/') return token('pattern', endOfPattern(text, start))
  if (first === "'") {
    const close = text.indexOf("'", start + 1)
    if (close < 0) throw new WhenError(text, start, 'the quote is never closed')
    return token('string', close + 1, 1)
  }
  const operatorEnd = endOf(OPERATOR, text, start)
  if (operatorEnd > start) return token('operator', operatorEnd)
  const wordEnd = startOf(WORD_END, text, start)
  if (wordEnd > start) return token('word', wordEnd)
  throw new WhenError(text, start, HINTS.get(first) ?? `unexpected "${first}"`)
}

function endOfPattern(text: string, start: number): number {
  let inClass = false
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at]
    if (char === '\\') at++
    else if (char === '[' || char === ']') inClass = char === '['
    else if (char === '/' && !inClass) {
      // VS Code forgives slashes that are not escaped, as in `/file:///`.
      const lastSlash = text.slice(at, startOf(PATTERN_END, text, at)).lastIndexOf('/')
      return endOf(FLAGS, text, at + lastSlash + 1)
    }
  }
  throw new WhenError(text, start, 'the pattern has no closing "/"')
}

function endOf(sticky: RegExp, text: string, from: number): number {
  sticky.lastIndex = from
  return sticky.test(text) ? sticky.lastIndex : from
}

function startOf(global: RegExp, text: string, from: number): number {
  global.lastIndex = from
  return global.exec(text)?.index ?? text.length
}
