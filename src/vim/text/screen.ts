// The commands that depend on what is on screen: display rows, `H`, `M`, `L` and scrolling.
import type { Action } from './actions'
import type { Buffer } from './buffer'
import { columnOf, offsetAtColumn } from './columns'
import type { VimRange } from './editor'
import { lineAbove, lineBelow, lineNumbered } from './lines'
import { restAt, toLine, wantedColumn, type Motion } from './motions'

/** The height of a terminal's Vim window, for an editor that does not tell its own. */
const DEFAULT_ROWS = 23

/** The display rows of a text: its lines, as the editor wraps them. */
function rowsOf(buffer: Buffer): {
  rowAt(offset: number): VimRange
  /** The row some rows below or above, or the last there is, and how far that is. */
  step(offset: number, rows: number): { row: VimRange; distance: number }
  viewport(): { top: number; rows: number }
  scroll(rows: number): void
} {
  const { text } = buffer
  const view = buffer.view()
  let line: { from: number; to: number; starts: readonly number[] } | undefined

  function rowAt(offset: number): VimRange {
    if (!line || offset < line.from || offset > line.to) {
      const range = { from: text.lineStart(offset), to: text.lineEnd(offset) }
      line = { ...range, starts: view.rowStarts?.(range) ?? [] }
    }
    const from = line.starts.findLast((start) => start <= offset) ?? line.from
    return { from, to: line.starts.find((start) => start > offset) ?? line.to }
  }

  function step(offset: number, rows: number): { row: VimRange; distance: number } {
    let row = rowAt(offset)
    let distance = 0
    for (
      ;
      distance < Math.abs(rows) && (rows > 0 ? row.to < text.length : row.from > 0);
      distance++
    ) {
      row = rowAt(rows < 0 ? row.from - 1 : text.isLineEnd(row.to) ? row.to + 1 : row.to)
    }
    return { row, distance }
  }

  function viewport(): { top: number; rows: number } {
    return (
      view.viewport?.() ?? {
        top: step(buffer.cursor, 1 - DEFAULT_ROWS).row.from,
        rows: DEFAULT_ROWS,
      }
    )
  }

  return { rowAt, step, viewport, scroll: (rows) => view.scroll?.(rows) }
}

/** The last offset that the cursor can have in a row. A wrapped row's end is the next one's start. */
const lastIn = ({ text }: Buffer, { to }: VimRange): number =>
  text.isLineEnd(to) ? to : text.previous(to)

/** `gj` and `gk` */
export const byRows =
  (direction: 1 | -1): Motion =>
  (buffer, command) => {
    const { text, cursor } = buffer
    const rows = rowsOf(buffer)
    const count = command.count ?? 1
    const { row, distance } = rows.step(cursor, direction * count)
    if (distance === 0) return false
    const inRow = wantedColumn(buffer, command) - columnOf(text, rows.rowAt(cursor).from)
    buffer.wantedColumn = columnOf(text, row.from) + inRow
    const at = offsetAtColumn(text, text.lineStart(row.from), buffer.wantedColumn)
    buffer.cursor = restAt(buffer, command, Math.min(at, lastIn(buffer, row)))
    return distance === count && 'exclusive'
  }

/** `g0`, `g^`, `gm` and `g$` */
export const inRow =
  (place: 'start' | 'text' | 'middle' | 'end'): Motion =>
  (buffer, command) => {
    const { text } = buffer
    const { row } = rowsOf(buffer).step(
      buffer.cursor,
      place === 'end' ? (command.count ?? 1) - 1 : 0,
    )
    const last = lastIn(buffer, row)
    const middle = text.previous(((row.from + row.to) >> 1) + 1)
    const at = { start: row.from, text: text.skipBlanks(row.from), middle, end: last }[place]
    buffer.moveTo(text.onCharacter(Math.min(at, last)))
    return place === 'end' ? 'inclusive' : 'exclusive'
  }

/** `H`, `M` and `L` */
export const onScreen =
  (place: 'top' | 'middle' | 'bottom'): Motion =>
  (buffer, { count = 1 }) => {
    const { text } = buffer
    const rows = rowsOf(buffer)
    const { top, rows: height } = rows.viewport()
    const { row: bottom, distance } = rows.step(top, height - 1)
    let at = rows.step(top, distance >> 1).row.from
    if (place === 'top') at = count > 1 ? (lineBelow(text, top, count - 1) ?? top) : top
    if (place === 'bottom')
      at = count > 1 ? (lineAbove(text, bottom.from, count - 1) ?? 0) : bottom.from
    at = Math.max(Math.min(at, bottom.from), rows.rowAt(top).from)
    // The start of a wrapped line may be off screen, and going there would scroll.
    if (text.lineStart(at) >= rows.rowAt(top).from) return toLine(buffer, at)
    buffer.moveTo(at)
    return 'linewise'
  }

const toRow = (buffer: Buffer, { from }: VimRange): void =>
  buffer.moveTo(buffer.text.isLineStart(from) ? buffer.text.firstNonBlank(from) : from)

/** `<C-d>` and `<C-u>`. A count sets how far they go from then on. */
export const scrollHalfPage =
  (direction: 1 | -1): Action =>
  (buffer, { count }) => {
    const rows = rowsOf(buffer)
    const height = rows.viewport().rows
    if (count) buffer.scrollRows = Math.min(count, height)
    const amount = direction * (buffer.scrollRows ?? Math.max(height >> 1, 1))
    const { row, distance } = rows.step(buffer.cursor, amount)
    if (distance === 0) return false
    rows.scroll(amount)
    toRow(buffer, row)
  }

/** `<C-f>` and `<C-b>`, which keep two rows on screen. */
export const scrollPage =
  (direction: 1 | -1): Action =>
  (buffer, { count = 1 }) => {
    const rows = rowsOf(buffer)
    const { top, rows: height } = rows.viewport()
    const page = Math.max(height - 2, 1)
    const { row, distance } = rows.step(top, direction * page * count)
    if (distance === 0) return false
    rows.scroll(direction * distance)
    const showsEnd = rows.step(top, height).distance < height
    if (direction < 0) toRow(buffer, rows.step(row.from, height - 1).row)
    else toRow(buffer, showsEnd ? rows.rowAt(buffer.text.length) : row)
  }

/** `<C-e>` and `<C-y>`, which move the cursor only if it would leave the screen. */
export const scrollRows =
  (direction: 1 | -1): Action =>
  (buffer, command) => {
    const { text, cursor } = buffer
    const rows = rowsOf(buffer)
    rows.scroll(direction * (command.count ?? 1))
    const { top, rows: height } = rows.viewport()
    const [first, last] = [rows.rowAt(top), rows.step(top, height - 1).row]
    const row = cursor < first.from ? first : cursor > lastIn(buffer, last) ? last : undefined
    if (!row) return
    buffer.wantedColumn = wantedColumn(buffer, command)
    const at = offsetAtColumn(text, text.lineStart(row.from), buffer.wantedColumn)
    buffer.cursor = Math.max(Math.min(at, lastIn(buffer, row)), row.from)
  }

/** `zt`, `zz` and `zb`: `share` is how far down the screen the cursor goes, from 0 to 1. */
export const scrollCursorTo =
  (share: number, toText: boolean): Action =>
  (buffer, command) => {
    const { text } = buffer
    if (command.count) {
      buffer.jumpTo(
        offsetAtColumn(text, lineNumbered(text, command.count), wantedColumn(buffer, command)),
      )
    }
    if (toText) toLine(buffer, buffer.cursor)
    const rows = rowsOf(buffer)
    const { top, rows: height } = rows.viewport()
    let above = 0
    for (let row = rows.rowAt(buffer.cursor); row.from > top && above < height; above++) {
      row = rows.rowAt(row.from - 1)
    }
    rows.scroll(above - Math.floor((height - 1) * share))
  }
