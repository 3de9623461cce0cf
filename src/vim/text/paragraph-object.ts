import type { Buffer } from './buffer'
import type { Text } from './text'
import type { TextObject } from './region'

const isBlankLine = (text: Text, line: number): boolean => text.isLineEnd(text.skipBlanks(line))

/** The furthest line of a run of blank lines, or of a run of lines with text. */
function endOfRun(text: Text, line: number, direction: 1 | -1): number {
  const blank = isBlankLine(text, line)
  for (;;) {
    const next = text.adjacentLine(line, direction)
    if (next === undefined || isBlankLine(text, next) !== blank) return line
    line = next
  }
}

function endOfNextRun(text: Text, line: number, direction: 1 | -1): number | undefined {
  const next = text.adjacentLine(line, direction)
  return next === undefined ? undefined : endOfRun(text, next, direction)
}

function extend(buffer: Buffer, count: number, around: boolean, direction: 1 | -1): boolean {
  const { text } = buffer
  buffer.moveTo(text.lineStart(buffer.cursor))
  while (count-- > 0) {
    const line = endOfNextRun(text, buffer.cursor, direction)
    if (line === undefined) return false
    buffer.moveTo((around ? endOfNextRun(text, line, direction) : line) ?? line)
  }
  return true
}

export const paragraphObject: TextObject = (buffer, { count = 1, mode }, around) => {
  const { text } = buffer
  const line = text.lineStart(buffer.cursor)
  const anchorLine = text.lineStart(buffer.anchor)
  if (line !== anchorLine) {
    const extended = extend(buffer, count, around, line < anchorLine ? -1 : 1)
    return extended && (mode === 'visual' ? 'inclusive' : 'linewise')
  }

  const startsBlank = isBlankLine(text, line)
  let first = endOfRun(text, line, -1)
  let last = endOfRun(text, line, 1)
  for (let runs = (around ? count * 2 : count) - 1; runs > 0; runs--) {
    const next = endOfNextRun(text, last, 1)
    if (next !== undefined) last = next
    else if (!around || startsBlank || runs > 1) return false
    // With no blank lines after the paragraph, `ap` takes those before it.
    else first = endOfNextRun(text, first, -1) ?? first
  }
  if (mode === 'visual-line' && first === line)
    return extend(buffer, count, around, 1) && 'linewise'
  if (mode === 'normal' || first !== anchorLine) buffer.anchor = first
  buffer.moveTo(last)
  return 'linewise'
}
