import { createScanner } from 'jsonc-parser'
import { excerpt, MAX_DEPTH } from '../limits'
import { KeybindingsError } from './decode-file'

/** A fault, and where in the text it is. */
export interface Fault {
  readonly offset: number
  readonly cause: string
}

/** Where one entry lies in the text. */
export interface Span {
  readonly start: number
  readonly end: number
}

interface Token extends Span {
  /** Its first character, which tells its kind. */
  readonly char: string
}

const NO_LIST = 'expected a list of keybindings that starts with "["'

/**
 * Cuts a file's list into entries before they are parsed, so that a missing bracket or quote in
 * one does not take the others with it.
 */
export function* splitEntries(text: string): Generator<Span | Fault> {
  const scan = scannerOf(text)
  let token = scan()
  if (!token) return
  if (token.char !== '[') {
    const offset = token.start
    while (scan());
    return yield { offset, cause: NO_LIST }
  }

  /** Moves past one value, and gives the offset of its end. */
  function skipValue(first: Token): number {
    const closers: string[] = []
    let last = first
    for (; token; token = scan()) {
      const { char } = token
      const startsEntry = char === '{' && closers.at(-1) === '}' && last.char !== ':'
      if (token !== first && (!closers.length || startsEntry)) break
      if (char === '{' || char === '[') closers.push(char === '{' ? '}' : ']')
      else if (closers.includes(char)) closers.length = closers.lastIndexOf(char)
      // The scanner also counts depth, but a closing bracket of the wrong kind lowers its count.
      if (closers.length > MAX_DEPTH) throw tooDeep()
      last = token
    }
    return last.end
  }

  /** Moves on to the next entry, and gives the text of what it passed. */
  function skipStrayFields(first: Token): string {
    let last = first
    while (token && token.char !== ']' && (token.char !== '{' || last.char === ':')) {
      last = token
      skipValue(token)
    }
    return text.slice(first.start, last.end)
  }

  // An entry is held back until the next one starts: a `"when"` that a stray brace cut off from
  // it would otherwise leave it always on.
  let held: Span | undefined
  let separated = true
  let closed = false
  token = scan()
  while (token) {
    const first: Token = token
    if (first.char === ',' || first.char === ']') {
      separated = true
      closed ||= first.char === ']'
      token = scan()
      continue
    }
    const { start } = first
    const end = skipValue(first)
    if (first.char === '{') {
      if (held) yield held
      held = { start, end }
      if (closed) yield { offset: start, cause: 'this entry comes after the closing "]"' }
      else if (!separated) yield { offset: start, cause: 'a comma is missing before this entry' }
      // An entry that never closed is reported for that, and its comma is inside it.
      separated = text[end - 1] !== '}'
      continue
    }
    const written = excerpt(text.slice(start, end).replace(/^"|"$/g, ''))
    const isField = token?.char === ':' || /^"?(?:when|args)\b/.test(text.slice(start, end))
    let cause = `expected an entry in braces but found ${written}`
    if (isField) cause = `${written} is outside the braces of an entry`
    // Fields that include a command are an entry of their own, which has lost its opening brace.
    if (isField && !skipStrayFields(first).includes('"command"') && held) {
      held = undefined
      cause += ', so that entry is skipped'
    }
    yield { offset: start, cause }
    separated = true
  }
  if (held) yield held
  if (!closed) yield { offset: text.length, cause: 'the file ends before the closing "]"' }
}

/** Gives the tokens of a text one by one, without comments, and refuses deep nesting. */
function scannerOf(text: string): () => Token | undefined {
  const scanner = createScanner(text, true)
  let depth = 0
  return () => {
    for (;;) {
      scanner.scan()
      const start = scanner.getTokenOffset()
      const char = text[start]
      if (char === undefined) return undefined
      if (char === '}' || char === ']') depth = Math.max(0, depth - 1)
      else if ((char === '{' || char === '[') && ++depth > MAX_DEPTH) throw tooDeep()
      const end = scanner.getPosition()
      // No-break spaces come with text copied from web pages, and VS Code reads them as spaces.
      if (text.slice(start, end).trim()) return { char, start, end }
    }
  }
}

const tooDeep = (): Error =>
  new KeybindingsError(`The keybindings file is nested deeper than ${MAX_DEPTH} levels.`)
