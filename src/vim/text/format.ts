import { type Buffer } from './buffer'
import { widthOf } from './columns'
import type { Operator } from './operators'
import { linesOf } from './region'
import type { Text } from './text'

const DEFAULT_WIDTH = 79

/** The indent and comment or list sign that begin a line, by Vim's default `comments`. */
const LEADER = /^[ \t]*(?:\/\/+|\/\*+|%|(?:>[ \t]*)*>|[#*-](?=[ \t]|$))[ \t]*/

const leaderOf = (line: string): string => LEADER.exec(line)?.[0] ?? ''
const isBlankLine = (line: string): boolean => !line.slice(leaderOf(line).length).trim()

/** What begins the later lines of a paragraph: the comment sign again, or blanks in place of a dash. */
function continuation(text: Text, line: string): string {
  const leader = leaderOf(line)
  if (!leader) return text.options.autoindent ? (/^[ \t]*/.exec(line)?.[0] ?? '') : ''
  return leader.replace('-', ' ').replace(/\/\*+/, ' *')
}

function wrap(text: Text, paragraph: string, width: number): string[] {
  const next = continuation(text, paragraph)
  const leader = leaderOf(paragraph) || (/^[ \t]*/.exec(paragraph)?.[0] ?? '')
  const lines: string[] = []
  let line = leader
  let hasWord = false
  for (const [, blanks = '', word = ''] of paragraph
    .slice(leader.length)
    .matchAll(/([ \t]*)([^ \t]*)/g)) {
    if (hasWord && word && widthOf(text, line + blanks + word) > width) {
      lines.push(line)
      line = next + word
    } else line += blanks + word
    hasWord = true
  }
  return [...lines, line]
}

/** Breaks the cursor's line where the text up to the cursor is wider than `textwidth`, as typing does. */
export function wrapAtCursor(buffer: Buffer): void {
  const { text, cursor, options, insert } = buffer
  const start = text.lineStart(cursor)
  const line = text.slice(start, cursor)
  const wrapped = wrap(text, line, options.textwidth).join('\n')
  if (wrapped === line) return
  let same = 0
  while (line[same] === wrapped[same]) same++
  buffer.replace(start + same, cursor, wrapped.slice(same))
  buffer.moveTo(start + wrapped.length)
  insert.start = Math.min(insert.start ?? cursor, buffer.cursor)
}

function formatLines(text: Text, lines: readonly string[]): string[] {
  const paragraphs: string[] = []
  /** The sign that a line must begin with to continue the paragraph, if one is open. */
  let sign: string | undefined
  for (const line of lines) {
    const leader = leaderOf(line)
    if (!isBlankLine(line) && leader.trim() === sign) {
      const previous = paragraphs.pop() ?? ''
      const rest = line.slice(leader.length).trimStart()
      paragraphs.push(
        previous + (/[ \t]$/.test(previous) || rest.startsWith(')') ? '' : ' ') + rest,
      )
    } else {
      paragraphs.push(line)
      sign = isBlankLine(line) ? undefined : continuation(text, line).trim()
    }
  }
  const width = text.options.textwidth || DEFAULT_WIDTH
  return paragraphs.flatMap((paragraph) => wrap(text, paragraph, width))
}

/** The characters that formatting keeps in order, by which `gw` finds its place again. */
const wordCharacters = (lines: string): number =>
  lines
    .split('\n')
    .reduce((sum, line) => sum + line.slice(leaderOf(line).length).replace(/\s/g, '').length, 0)

/** `gq`, and `gw`, which leaves the cursor on the character that it was on. */
export const format =
  (keepsCursor: boolean): Operator =>
  (buffer, region, command) => {
    const { text } = buffer
    const { from, to } = linesOf(text, region, command)
    const origin = buffer.origin
    const old = text.slice(from, to)
    const formatted = formatLines(text, old.split('\n')).join('\n')
    buffer.moveTo(origin)
    buffer.replace(from, to, formatted)
    buffer.marks.set('[', from)
    const end = from + formatted.length
    if (!keepsCursor) return buffer.moveTo(text.firstNonBlank(region.stopsShort ? end + 1 : end))
    if (origin < from || origin > to)
      return buffer.moveTo(origin < from ? origin : origin + end - to)
    // The cursor keeps its distance from the word character before it.
    const before = old.slice(0, origin - from + 1)
    const wanted = wordCharacters(before)
    let [low, high] = [0, formatted.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (wordCharacters(formatted.slice(0, middle)) < wanted) low = middle + 1
      else high = middle
    }
    const at = wanted ? from + low - 1 + (before.length - before.trimEnd().length) : origin
    buffer.moveTo(text.previous(Math.min(at, end) + 1))
  }
