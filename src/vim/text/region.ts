import type { Buffer } from './buffer'
import { columnOf, offsetAtColumn, widthAt } from './columns'
import { countBreaks, lineBelow } from './lines'
import type { Reach } from './motions'
import type { Text } from './text'

/** What an operator works on. Whole lines reach from the first's start to the last's end. */
export interface Region {
  readonly from: number
  readonly to: number
  readonly linewise: boolean
  /** Where the operator starts, which is where most of them leave the cursor. */
  readonly start: number
  /** The motion went nowhere. */
  readonly empty?: boolean
}

export const wholeLines = (text: Text, start: number, end: number): Region => ({
  from: text.lineStart(start),
  to: text.lineEnd(end),
  linewise: true,
  start,
})

export const spansLines = (text: Text, from: number, to: number): boolean =>
  countBreaks(text, from, to, 1).breaks > 0

/** The region between the anchor and where a motion or an object left the cursor. */
export function motionRegion({ text, anchor, cursor }: Buffer, reach: Reach): Region {
  const start = Math.min(anchor, cursor)
  let end = Math.max(anchor, cursor)
  if (reach === 'linewise') return wholeLines(text, start, end)
  if (reach === 'inclusive') end = text.isLineEnd(end) ? end : text.next(end)
  else if (end > start && text.isLineStart(end)) {
    // Vim's rule: a motion that stops before a line's first character leaves that line alone.
    end--
    if (text.isInIndent(start)) return wholeLines(text, start, end)
  }
  return {
    from: start,
    to: end,
    linewise: false,
    start,
    empty: reach === 'exclusive' && start === end,
  }
}

export function selectedRegion({ text, anchor, cursor }: Buffer, linewise: boolean): Region {
  const end = Math.max(anchor, cursor)
  if (linewise) return wholeLines(text, Math.min(text.lineStart(anchor), cursor), end)
  const start = Math.min(anchor, cursor)
  const to = Math.min(text.next(end), text.length)
  return { from: start, to, linewise, start, empty: start === to }
}

/** The size of a selection, by which `.` selects as much again. */
export interface Extent {
  readonly breaks: number
  /** On one line, the columns covered after the first; on several, the column where it ends. */
  readonly columns: number
}

export function measureSelection(buffer: Buffer, linewise: boolean): Extent {
  const { text, anchor, cursor } = buffer
  const [start, end] = [Math.min(anchor, cursor), Math.max(anchor, cursor)]
  const { breaks } = countBreaks(text, start, end)
  if (buffer.wantedColumn === Infinity) return { breaks, columns: Infinity }
  if (linewise) return { breaks, columns: 0 }
  const column = columnOf(text, end)
  const lastCell = column + widthAt(text.character(end), column) - 1
  return { breaks, columns: lastCell - (breaks ? 0 : columnOf(text, start)) }
}

export function selectAgain(buffer: Buffer, { breaks, columns }: Extent): void {
  const { text, cursor } = buffer
  const line = lineBelow(text, cursor, breaks) ?? text.lineStart(cursor)
  buffer.anchor = cursor
  buffer.cursor = offsetAtColumn(text, line, columns + (breaks ? 0 : columnOf(text, cursor)))
}
