// What operators do to a block selection.
import { graphemes } from '../graphemes'
import { checkGrowth } from '../limits'
import type { Buffer, Replacement } from './buffer'
import { columnOf, offsetAtColumn, widthAt, widthOf } from './columns'
import { lineStarts } from './lines'
import type { Columns, Region } from './region'
import type { RegisterContent } from './registers'
import type { Text } from './text'

/** The part of one line that a block touches. */
export interface BlockRow {
  readonly from: number
  readonly to: number
  /** The columns of a tab or wide character that stick out of the block on each side. */
  readonly outsideLeft: number
  readonly outsideRight: number
  /** The columns of the block that the line fills. */
  readonly filled: number
  /** The columns between the end of a short line and the block. */
  readonly gap: number
}

const spaces = (count: number): string => ' '.repeat(Math.max(count, 0))

function rowOf(text: Text, line: number, { left, right }: Columns): BlockRow {
  const from = offsetAtColumn(text, line, left)
  const first = columnOf(text, from)
  let [to, column] = [from, first]
  for (; !text.isLineEnd(to) && column <= right; to = text.next(to)) {
    column += widthAt(text, text.character(to), column)
  }
  const outsideRight = Math.max(column - right - 1, 0)
  return {
    from,
    to,
    outsideLeft: from < to ? left - first : 0,
    outsideRight,
    filled: Math.max(column - outsideRight - left, 0),
    gap: from < to ? 0 : left - first,
  }
}

export const blockRows = (text: Text, { from, to }: Region, block: Columns): BlockRow[] =>
  lineStarts(text, from, to).map((line) => rowOf(text, line, block))

/** A tab or wide character that is only partly in the block counts as spaces. */
export function blockContent(text: Text, region: Region, block: Columns): RegisterContent {
  const rows = blockRows(text, region, block)
  const widest = rows.reduce((most, { filled }) => Math.max(most, filled), 0)
  const width = block.right === Infinity ? widest : block.right - block.left + 1
  const lines = rows.map(({ from, to, outsideLeft, outsideRight, filled, gap }) => {
    // After `$`, Vim also counts the line break of the longest line.
    if (gap > 0) return spaces(block.right === Infinity ? width + 1 : width)
    const start = outsideLeft ? text.next(from) : from
    const end = outsideRight ? text.previous(to) : to
    if (start > end) return spaces(filled)
    const before = outsideLeft ? columnOf(text, start) - block.left : 0
    return (
      spaces(before) +
      text.slice(start, end) +
      spaces(outsideRight ? block.right + 1 - columnOf(text, end) : 0)
    )
  })
  return { text: lines.join('\n'), linewise: false, width }
}

/** Replaces what the block covers of each line. With `atLineEnds`, a line that ends at its left edge counts too. */
export function replaceBlock(
  buffer: Buffer,
  region: Region,
  block: Columns,
  textFor: (row: BlockRow) => string,
  atLineEnds = false,
): void {
  const rows = blockRows(buffer.text, region, block).filter(
    ({ from, to, gap }) => from < to || (atLineEnds && !gap),
  )
  buffer.replaceAll(
    rows.map((row) => ({
      ...row,
      text: spaces(row.outsideLeft) + textFor(row) + spaces(row.outsideRight),
    })),
  )
  buffer.moveTo(offsetAtColumn(buffer.text, region.from, block.left))
}

/** The edit that puts text at a screen column of a line. It fills a short line, and splits a tab. */
function insertAtColumn(text: Text, line: number, column: number, inserted: string): Replacement {
  if (column === Infinity)
    return { from: text.lineEnd(line), to: text.lineEnd(line), text: inserted }
  const at = offsetAtColumn(text, line, column)
  const start = columnOf(text, at)
  const splitsTab = start < column && text.at(at) === '\t'
  const rest = splitsTab ? start + widthAt(text, '\t', start) - column : 0
  return {
    from: at,
    to: splitsTab ? at + 1 : at,
    text: spaces(column - start) + inserted + spaces(rest),
  }
}

/**
 * Starts the insert mode of `I`, `A` and `c` at a column of the block's first line. When it ends,
 * the other lines get the same text: with `fillsShortLines` all of them, or else those that reach the column.
 */
export function insertInBlock(
  buffer: Buffer,
  lines: number,
  column: number,
  fillsShortLines: boolean,
  endColumn?: number,
): 'insert' {
  const { text } = buffer
  const line = text.lineStart(buffer.cursor)
  if (fillsShortLines && column !== Infinity) {
    const { from, to, text: padding } = insertAtColumn(text, line, column, '')
    if (from === to && padding) buffer.replace(from, to, padding)
  }
  const start = offsetAtColumn(text, line, column)
  const [lineEnd, length] = [text.lineEnd(line), text.length]
  buffer.moveTo(start)
  buffer.insert.finishBlock = (): void => {
    const added = text.length - length
    // Nothing is repeated once the typing has left the line.
    if (added <= 0 || text.lineEnd(line) !== lineEnd + added || buffer.cursor > lineEnd + added)
      return
    const typed = text.slice(start, start + added)
    checkGrowth(added * lines)
    const edits: Replacement[] = []
    for (
      let next = text.adjacentLine(line, 1), left = lines - 1;
      next !== undefined && left > 0;
      left--
    ) {
      const reaches = columnOf(text, text.lineEnd(next)) >= column
      if (reaches || fillsShortLines) edits.push(insertAtColumn(text, next, column, typed))
      next = text.adjacentLine(next, 1)
    }
    buffer.replaceAll(edits)
    if (endColumn !== undefined) buffer.moveTo(offsetAtColumn(text, line, endColumn))
  }
  return 'insert'
}

/** Puts a block at a column, from the cursor's line down. Gives the offset after its last row. */
export function putBlock(
  buffer: Buffer,
  { text: rows, width = 0 }: RegisterContent,
  column: number,
  count: number,
): number {
  const { text } = buffer
  const first = text.lineStart(buffer.cursor)
  const edits: Replacement[] = []
  let line: number | undefined = first
  checkGrowth(count * (rows.length + width * rows.split('\n').length))
  for (const row of rows.split('\n')) {
    const padded =
      row + spaces(width - (row.includes('\t') ? graphemes(row).length : widthOf(text, row)))
    // The last copy is padded only where text follows it.
    const isAtEnd = line === undefined || text.isLineEnd(offsetAtColumn(text, line, column))
    const copies = padded.repeat(count - 1) + (isAtEnd ? row : padded)
    if (line === undefined)
      edits.push({ from: text.length, to: text.length, text: `\n${spaces(column)}${copies}` })
    else edits.push(insertAtColumn(text, line, column, copies))
    line = line === undefined ? line : text.adjacentLine(line, 1)
  }
  const length = text.length
  buffer.replaceAll(edits)
  buffer.moveTo(offsetAtColumn(text, first, column))
  return (edits.at(-1)?.to ?? 0) + text.length - length
}
