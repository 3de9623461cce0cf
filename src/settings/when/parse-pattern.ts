import { MAX_DEPTH, MAX_PATTERN_SIZE } from '../limits'

/** A part of a pattern. `size` counts its steps, with repeats written out. */
export type PatternNode = { readonly size: number } & (
  | { readonly kind: 'character' | 'anchor'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly PatternNode[] }
  | { readonly kind: 'repeat'; readonly body: PatternNode; min: number; max: number }
  | { readonly kind: 'look'; readonly body: PatternNode; behind: boolean; negated: boolean }
)

/** A regular expression that can be matched without backtracking. */
export interface Pattern {
  readonly root: PatternNode
  readonly flags: string
}

const GROUP = /\((?:\?(?:<?[=!]|:|<[^>]+>))?/y
const ANCHOR = /[$^]|\\[bB]/y
const BACKREFERENCE = /\\(?:[1-9]|k<)/y
const REPEAT = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y
const CHARACTER =
  /\[(?:\\.|[^\\\]])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|0[0-7]{0,2}|[^c])|./sy
// What only the `u` flag reads as one character.
const UNICODE_CHARACTER =
  /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[\u{10000}-\u{10ffff}]/uy

/** Reads the structure of a JavaScript regular expression, or calls `fail` with the reason. */
export function parsePattern(
  source: string,
  writtenFlags: string,
  fail: (reason: string) => never,
): Pattern {
  const tooLarge = (): never =>
    fail(`the pattern is longer than ${MAX_PATTERN_SIZE} once its repeats are written out`)
  if (source.length > MAX_PATTERN_SIZE) tooLarge()
  if (/[^gimsuy]/.test(writtenFlags)) fail('a pattern can have only the flags i, m, s and u')
  // `g` and `y` would make one test depend on the last. VS Code drops them too.
  const flags = writtenFlags.replace(/[gy]/g, '')
  try {
    new RegExp(source, flags)
  } catch (error) {
    fail(`the pattern is invalid (${(error as Error).message.split(': ').pop()})`)
  }
  let at = 0

  function read(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = at
    const found = sticky.exec(source)
    if (found) at = sticky.lastIndex
    return found
  }

  function choice(depth: number): PatternNode {
    if (depth > MAX_DEPTH) fail(`the pattern's groups are nested deeper than ${MAX_DEPTH}`)
    const options: PatternNode[] = []
    do {
      const parts: PatternNode[] = []
      while (at < source.length && !'|)'.includes(source[at]!)) parts.push(repeated(atom(depth)))
      options.push({ kind: 'sequence', parts, size: sizeOf(parts) })
    } while (source[at++] === '|')
    return { kind: 'choice', parts: options, size: sizeOf(options) + options.length }
  }

  function atom(depth: number): PatternNode {
    const opening = read(GROUP)?.[0]
    if (opening) {
      if (source[at] === '?') fail('a pattern cannot set flags inside a group')
      const body = choice(depth + 1)
      if (!/[=!]$/.test(opening)) return body
      const [behind, negated] = [opening.includes('<'), opening.includes('!')]
      return { kind: 'look', body, behind, negated, size: body.size + 1 }
    }
    if (read(BACKREFERENCE))
      fail('a pattern cannot use backreferences, which can take exponential time to match')
    const anchor = read(ANCHOR)
    if (anchor) return { kind: 'anchor', source: anchor[0], size: 1 }
    const [character] = (flags.includes('u') && read(UNICODE_CHARACTER)) || read(CHARACTER)!
    // A backslash comes alone from a `\c` with no letter after it, and stands for itself.
    return { kind: 'character', source: character === '\\' ? '\\\\' : character, size: 1 }
  }

  function repeated(body: PatternNode): PatternNode {
    const found = read(REPEAT)
    if (!found) return body
    const [, sign, least, comma, most] = found
    const min = sign ? Number(sign === '+') : Number(least)
    const max = sign === '?' ? 1 : sign || (comma && !most) ? Infinity : Number(most || least)
    const size = body.size * Math.max(1, max === Infinity ? min : max) + 1
    return size > MAX_PATTERN_SIZE ? tooLarge() : { kind: 'repeat', body, min, max, size }
  }

  const root = choice(0)
  return root.size - 1 > MAX_PATTERN_SIZE ? tooLarge() : { root, flags }
}

const sizeOf = (nodes: readonly PatternNode[]): number =>
  nodes.reduce((sum, node) => sum + node.size, 0)
