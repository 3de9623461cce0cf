// `J` and `gJ`.
import type { Buffer } from './buffer'
import { countBreaks, lineStarts } from './lines'
import type { Operator } from './operators'
import { linesOf } from './region'

/** Joins `count` lines from the cursor's on. With `asTheyAre`, as for `gJ`, it adds and removes no blanks. */
export function joinLines(buffer: Buffer, count: number, asTheyAre = false): boolean {
  const { text, cursor, options } = buffer
  const { breaks, after } = countBreaks(text, cursor, text.length, Math.max(count - 1, 1))
  if (breaks === 0) {
    if (count <= 2) return false
    // With a count that is too large Vim joins what there is, even a single line.
    buffer.history.open(cursor)
    buffer.moveTo(text.lineStart(cursor))
    return true
  }
  let isEmpty = text.isEmptyLine(text.lineEnd(cursor))
  let ending = text.at(text.lineEnd(cursor) - 1)
  const seams = lineStarts(text, cursor, after)
    .slice(1)
    .map((line) => {
      const to = asTheyAre ? line : text.skipBlanks(line)
      const hasText = !text.isLineEnd(to)
      const isSpaced =
        !asTheyAre && hasText && !isEmpty && text.at(to) !== ')' && !/[ \t]/.test(ending)
      const space = !isSpaced ? '' : options.joinspaces && /[.!?]/.test(ending) ? '  ' : ' '
      isEmpty &&= !hasText
      ending = hasText && line < after ? text.at(text.lineEnd(to) - 1) : ''
      return { from: line - 1, to, text: space }
    })
  const last = seams.at(-1)
  const tail = text.length - (last?.to ?? 0) + (last?.text.length ?? 0)
  buffer.replaceAll(seams)
  buffer.moveTo(text.length - tail)
  return true
}

export const joinSelection =
  (asTheyAre: boolean): Operator =>
  (buffer, region, command) => {
    const { from, to } = linesOf(buffer.text, region, command)
    joinLines(buffer, countBreaks(buffer.text, from, to).breaks + 1, asTheyAre)
  }
