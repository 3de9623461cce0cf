import type { Command, Mode } from '../grammar/editing'
import type { Buffer, Extent } from './buffer'
import { columnOf, lastColumnOf, offsetAtColumn } from './columns'
import { countBreaks, lineBelow } from './lines'
import type { MotionType } from './motions'
import type { Text } from './text'

/** The first and last screen columns of a block. After `$`, `right` is Infinity. */
export interface Columns {
  readonly left: number
  readonly right: number
}

/** What an operator works on. Whole lines and blocks reach from the first line's start to the last's end. */
export interface Region {
  readonly from: number
  readonly to: number
  readonly linewise: boolean
  readonly block?: Columns
  /** Where the operator starts, which is where most of them leave the cursor. */
  readonly start: number
  /** The motion went nowhere. */
  readonly empty?: boolean
  /** The motion ended at the start of the line after the region. */
  readonly stopsShort?: boolean
}

/**
 * Puts the anchor at one end of an object and the cursor at the other, or extends the selection
 * between them. `around` is the `a` of `aw`. Returns false if there is no such object.
 */
export type TextObject = (buffer: Buffer, command: Command, around: boolean) => MotionType | false

export const wholeLines = (text: Text, start: number, end: number): Region => ({
  from: text.lineStart(start),
  to: text.lineEnd(end),
  linewise: true,
  start,
})

/** The lines that a region touches. A selection that ends on a line break does not touch the next. */
export function linesOf(text: Text, region: Region, { mode }: Command): Region {
  const endsInside = region.linewise || region.block || mode === 'normal'
  return wholeLines(
    text,
    region.start,
    endsInside ? region.to : Math.max(region.to - 1, region.from),
  )
}

export const spansLines = (text: Text, from: number, to: number): boolean =>
  countBreaks(text, from, to, 1).breaks > 0

function blockRegion({ text, anchor, cursor, wantedColumn }: Buffer): Region {
  const left = Math.min(columnOf(text, anchor), columnOf(text, cursor))
  const right =
    wantedColumn === Infinity
      ? Infinity
      : Math.max(lastColumnOf(text, anchor), lastColumnOf(text, cursor))
  const { from, to } = wholeLines(text, Math.min(anchor, cursor), Math.max(anchor, cursor))
  return {
    from,
    to,
    linewise: false,
    block: { left, right },
    start: offsetAtColumn(text, from, left),
  }
}

/** The region between the anchor and where a motion or an object left the cursor. */
export function motionRegion(buffer: Buffer, type: MotionType, force?: string): Region {
  const { text, anchor, cursor } = buffer
  const start = Math.min(anchor, cursor)
  let end = Math.max(anchor, cursor)
  if (force === 'V') type = 'linewise'
  else if (force === 'v') type = type === 'exclusive' ? 'inclusive' : 'exclusive'
  else if (force) return blockRegion(buffer)
  if (type === 'linewise') return wholeLines(text, start, end)
  // Vim's rule: a motion that stops before a line's first character leaves that line alone.
  const stopsShort = type === 'exclusive' && end > start && text.isLineStart(end)
  if (type === 'inclusive') end = text.isLineEnd(end) ? end : text.next(end)
  else if (stopsShort) {
    end--
    if (text.isInIndent(start)) return { ...wholeLines(text, start, end), stopsShort }
  }
  const empty = type !== 'inclusive' && start === end
  return { from: start, to: end, linewise: false, start, empty, stopsShort }
}

export function selectedRegion(buffer: Buffer, mode: Mode): Region {
  const { text, anchor, cursor } = buffer
  if (mode === 'visual-block') return blockRegion(buffer)
  const end = Math.max(anchor, cursor)
  if (mode === 'visual-line') return wholeLines(text, Math.min(text.lineStart(anchor), cursor), end)
  const start = Math.min(anchor, cursor)
  const to = Math.min(text.next(end), text.length)
  return { from: start, to, linewise: false, start, empty: start === to }
}

export function measureSelection(buffer: Buffer, mode: Mode): Extent {
  const { text, anchor, cursor } = buffer
  const [start, end] = [Math.min(anchor, cursor), Math.max(anchor, cursor)]
  const { breaks } = countBreaks(text, start, end)
  if (buffer.wantedColumn === Infinity) return { mode, breaks, columns: Infinity }
  if (mode === 'visual-line') return { mode, breaks, columns: 0 }
  const block = mode === 'visual-block' && blockRegion(buffer).block
  if (block) return { mode, breaks, columns: block.right - block.left }
  return { mode, breaks, columns: lastColumnOf(text, end) - (breaks ? 0 : columnOf(text, start)) }
}

/** Selects as much from the cursor on as an earlier selection held. */
export function selectAgain(buffer: Buffer, { mode, breaks, columns }: Extent): void {
  const { text, cursor } = buffer
  const line = lineBelow(text, cursor, breaks) ?? text.lineStart(cursor)
  const column = columns + (breaks && mode === 'visual' ? 0 : columnOf(text, cursor))
  buffer.anchor = cursor
  buffer.cursor = offsetAtColumn(text, line, column)
  buffer.wantedColumn = column
}

/** The region that `.` applies a visual command to. A block keeps its width where its last line is short. */
export function repeatedRegion(buffer: Buffer, extent: Extent): Region {
  const left = columnOf(buffer.text, buffer.cursor)
  selectAgain(buffer, extent)
  const region = { ...selectedRegion(buffer, extent.mode), start: buffer.anchor }
  return region.block ? { ...region, block: { left, right: left + extent.columns } } : region
}
