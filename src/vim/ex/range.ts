import { columnOf, offsetAtColumn } from '../text/columns'
import { fail } from '../limits'
import { splitPattern } from '../pattern/parse-pattern'
import type { Buffer } from '../text/buffer'
import { countBreaks } from '../text/lines'
import { markOffset } from '../text/mark-commands'
import type { Text } from '../text/text'

// A line is known by the offset of its start, so that `:global` need not count lines for each command.

/** The line 0 of `:move 0`, which is above the first. */
export const BEFORE_FIRST = -1

/** The lines that a command applies to. */
export interface LineRange {
  readonly first: number
  readonly last: number
  /** How many addresses were typed. With none, the range is the cursor's line. */
  readonly given: number
  /** The later line was typed first. `first` and `last` are in order all the same. */
  readonly isBackwards?: boolean
}

/** For a command that is only read, or that uses no lines. */
export const NO_RANGE: LineRange = { first: 0, last: 0, given: 0 }

const invalid = (): never => fail('Invalid range')

/** The line some lines below or above another. With `clamps`, the last line stands for any beyond it. */
export function stepLines(text: Text, line: number, count: number, clamps = false): number {
  if (count > 0) {
    const steps = line === BEFORE_FIRST ? count - 1 : count
    const { breaks, after } = countBreaks(text, Math.max(line, 0), text.length, steps)
    return breaks === steps || clamps ? after : invalid()
  }
  for (; count < 0; count++) {
    if (line === BEFORE_FIRST) return clamps ? line : invalid()
    line = text.adjacentLine(line, -1) ?? BEFORE_FIRST
  }
  return line
}

function searchLine(buffer: Buffer, source: string, forward: boolean, line: number): number {
  const { text, searches } = buffer
  const query = searches.useAndRemember({ source })
  const origin = Math.max(line, 0)
  const edge = line === BEFORE_FIRST ? line : forward ? text.lineEnd(line) : line
  const { match } = searches.nearest(query, origin, forward, ({ from }) =>
    forward ? from > edge : from < edge,
  )
  return text.lineStart(match.from)
}

/** Reads an address such as `12`, `.+2`, `'a` or `/end/-1`, and gives its line and the rest of the input. */
export function readAddress(
  buffer: Buffer,
  input: string,
  current: number,
  clamps = false,
): [number | undefined, string] {
  const { text } = buffer
  let rest = input.trimStart()
  let line: number | undefined
  const [base = ''] = /^(?:\d+|[.$]|'.)/.exec(rest) ?? []
  rest = rest.slice(base.length)
  if (base === '.') line = current
  else if (base === '$') line = text.lineStart(text.length)
  else if (base[0] === "'") line = text.lineStart(markOffset(buffer, base.slice(1)))
  else if (base) line = stepLines(text, BEFORE_FIRST, +base, clamps)
  for (;;) {
    const [step, sign, digits] = /^\s*(?:([+-])(\d*)|(?=\d)()(\d+))/.exec(rest) ?? []
    if (step && (sign || line !== undefined)) {
      const count = sign ? (sign === '-' ? -1 : 1) * (digits ? +digits : 1) : +step
      line = stepLines(text, line ?? current, count, clamps)
      rest = rest.slice(step.length)
    } else if (/^[/?]/.test(rest)) {
      const [source, after = ''] = splitPattern(rest.slice(1), rest.charAt(0))
      line = searchLine(buffer, source, rest[0] === '/', line ?? current)
      rest = after
    } else if (/^\\[/?]/.test(rest)) {
      line = searchLine(buffer, '', rest[1] === '/', line ?? current)
      rest = rest.slice(2)
    } else return [line, rest.trimStart()]
  }
}

/** Reads the range at the start of a command line, and gives it with the rest of the line. */
export function readRange(buffer: Buffer, input: string): [LineRange, string] {
  const { text } = buffer
  let current = text.lineStart(buffer.cursor)
  let rest = input
    .replace(/^[\s:]+/, '')
    .replace(/^%/, '1,$$')
    .replace(/^\*/, "'<,'>")
  // A line number alone goes as far as it can; one before a command must exist.
  const clamps = /^[\d\s+.$-]*$/.test(rest)
  const lines: number[] = []
  for (let hasMore = true; hasMore;) {
    const [line, after] = readAddress(buffer, rest, current, clamps)
    hasMore = /^[,;]/.test(after)
    if (line !== undefined || hasMore || lines.length > 0) lines.push(line ?? current)
    if (after[0] === ';' && line !== undefined) {
      current = line
      buffer.moveTo(offsetAtColumn(text, Math.max(line, 0), columnOf(text, buffer.cursor)))
    }
    rest = hasMore ? after.slice(1) : after
  }
  const [a = current, b = a] = lines.slice(-2)
  return [
    { first: Math.min(a, b), last: Math.max(a, b), given: lines.length, isBackwards: a > b },
    rest.replace(/^[\s:]+/, ''),
  ]
}
