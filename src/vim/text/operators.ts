import type { Command, Outcome } from '../grammar/editing'
import { graphemes } from '../graphemes'
import { checkGrowth, fail } from '../limits'
import { blockContent, blockRows, insertInBlock, replaceBlock } from './block'
import type { Buffer, Replacement } from './buffer'
import { columnOf, indentOf, keepColumn, makeIndent, shiftWidth, widthAt } from './columns'
import { lineStarts } from './lines'
import { linesOf, spansLines, wholeLines, type Region } from './region'
import { isReadOnlyRegister, type RegisterContent } from './registers'
import { detach } from './text'

/** Works on a region, with the cursor at its start. */
export type Operator = (buffer: Buffer, region: Region, command: Command) => Outcome

/** Vim's rule: a deletion with one of these motions goes to `"1` even if it is within a line. */
const ALWAYS_NUMBERED = /^[%()`/?nN{}*#]$/

export function contentOf({ text }: Buffer, region: Region): RegisterContent {
  const { from, to, linewise, block } = region
  if (block) return blockContent(text, region, block)
  return { text: detach(text.slice(from, to)) + (linewise ? '\n' : ''), linewise }
}

function writable(register: string | undefined): string | undefined {
  return isReadOnlyRegister(register)
    ? fail(`The register ${register} cannot be written`)
    : register
}

function keepDeleted(buffer: Buffer, region: Region, { register, motion = '' }: Command): void {
  buffer.checkWritable()
  buffer.registers.deleted(
    writable(register),
    contentOf(buffer, region),
    ALWAYS_NUMBERED.test(motion),
  )
}

export const yank: Operator = (buffer, region, { register }) => {
  const { text, marks } = buffer
  const { from, to, block, start } = region
  buffer.registers.yanked(writable(register), contentOf(buffer, region))
  marks.set('[', block ? start : from)
  const end = (block && blockRows(text, region, block).at(-1)?.to) ?? to
  marks.set(']', end > from && !region.linewise ? text.previous(end) : end)
}

export const remove: Operator = (buffer, region, command) => {
  const { text } = buffer
  if (text.length === 0) return
  if (region.empty) return void buffer.history.open(buffer.cursor)
  if (region.block) {
    keepDeleted(buffer, region, command)
    return replaceBlock(buffer, region, region.block, () => '')
  }
  // Vim's rule: a deletion over several lines that would leave only blanks takes the lines.
  const leavesBlanks =
    command.mode === 'normal' &&
    !command.force &&
    text.isInIndent(region.from) &&
    text.isLineEnd(text.skipBlanks(region.to)) &&
    spansLines(text, region.from, region.to)
  const { from, to, linewise } = leavesBlanks ? wholeLines(text, region.from, region.to) : region
  if (from === to && !linewise) return
  keepDeleted(buffer, { ...region, from, to, linewise }, command)
  if (!linewise) return buffer.replace(from, to, '')
  buffer.deleteLines(from, to)
  buffer.moveTo(text.firstNonBlank(Math.min(from, text.length)))
}

export const change: Operator = (buffer, region, command) => {
  const { text, options } = buffer
  const { from, to, linewise, block } = region
  if (text.length > 0 && (from < to || linewise)) keepDeleted(buffer, region, command)
  if (block) {
    const lines = lineStarts(text, from, to).length
    replaceBlock(buffer, region, block, () => '')
    return insertInBlock(buffer, lines, block.left, false)
  }
  const start = linewise && options.autoindent ? text.skipBlanks(from) : from
  buffer.replace(start, to, '')
  buffer.moveTo(start)
  buffer.insert.hasAutoIndent = start > from
  return 'insert'
}

/** Changes the indent of the lines of a region by some levels. Empty lines stay empty. */
export function shiftLines(buffer: Buffer, { from, to }: Region, levels: number): void {
  const { text } = buffer
  const amount = levels * shiftWidth(text)
  const lines = lineStarts(text, from, to).filter((line) => !text.isLineEnd(line))
  checkGrowth(amount * lines.length)
  // With `shiftround`, the part of a level that a line is off counts as its first level.
  const round = levels > 0 ? Math.floor : Math.ceil
  const startingIndent = (line: number): number =>
    text.options.shiftround
      ? round(indentOf(text, line) / shiftWidth(text)) * shiftWidth(text)
      : indentOf(text, line)
  buffer.replaceAll(
    lines.map((line) => ({
      from: line,
      to: text.skipBlanks(line),
      text: makeIndent(text, startingIndent(line) + amount),
    })),
  )
}

export const shift =
  (direction: 1 | -1): Operator =>
  (buffer, region, command) => {
    const { text, marks } = buffer
    const levels = direction * (command.mode === 'normal' ? 1 : (command.count ?? 1))
    if (!region.block) {
      const lines = linesOf(text, region, command)
      const after = text.length - lines.to
      shiftLines(buffer, lines, levels)
      marks.set(']', text.onCharacter(text.length - after))
      marks.noteChange(lines.from, false)
      return buffer.moveTo(text.firstNonBlank(lines.from))
    }
    // In a block, the blanks at its left edge grow or shrink.
    const rows = blockRows(text, region, region.block).filter(
      ({ from, gap }) => !gap && !text.isEmptyLine(from),
    )
    checkGrowth(levels * shiftWidth(text) * rows.length)
    buffer.replaceAll(
      rows.map(({ from, outsideLeft }): Replacement => {
        const to = text.skipBlanks(from)
        const width = columnOf(text, to) - columnOf(text, from) + levels * shiftWidth(text)
        return { from, to, text: ' '.repeat(Math.max(width, to > from ? outsideLeft : 0)) }
      }),
    )
  }

/** An operator that rewrites the text of its region. */
export const rewrite =
  (convert: (text: string, command: Command) => string): Operator =>
  (buffer, region, command) => {
    const { text, cursor } = buffer
    const ranges = region.block ? blockRows(text, region, region.block) : [region]
    const edit = (): void =>
      buffer.replaceAll(
        ranges.map(({ from, to }) => ({ from, to, text: convert(text.slice(from, to), command) })),
      )
    if (cursor === region.from) edit()
    else buffer.moveTo(keepColumn(text, cursor, edit))
  }

/** Makes an operator take whole lines, as `S` and `R` do in the visual modes. */
export const onLines =
  (operator: Operator): Operator =>
  (buffer, region, command) => {
    const { text, anchor, origin } = buffer
    // `u` returns to the cursor as it is here, so it is put where `V` and the operator would have it.
    if (!command.repeated) buffer.moveTo(Math.min(text.lineStart(anchor), origin))
    return operator(buffer, linesOf(text, region, command), command)
  }

/** For `X`, `Y`, `D` and `C`, which take whole lines except from a block. The last two take it to the line ends. */
export const onLinesOrBlock =
  (operator: Operator, toLineEnds: boolean): Operator =>
  (buffer, region, command) => {
    const { block } = region
    if (!block) return onLines(operator)(buffer, region, command)
    return operator(
      buffer,
      toLineEnds ? { ...region, block: { ...block, right: Infinity } } : region,
      command,
    )
  }

const replaceEach = rewrite((text, { character = '' }) =>
  text.replace(/[^\n]+/g, (line) => character.repeat(graphemes(line).length)),
)

/** `r` on a selection. */
export const replaceSelection: Operator = (buffer, region, command) => {
  const { character = '' } = command
  if (!region.block) return replaceEach(buffer, region, command)
  const width = widthAt(buffer.text, character, 0)
  replaceBlock(buffer, region, region.block, ({ filled }) =>
    character === '\n' ? character : character.repeat(Math.floor(filled / width)),
  )
}

/** `I` and `A` on a selection. */
export const insertAtSelection =
  (after: boolean): Operator =>
  (buffer, region, command) => {
    const { text } = buffer
    const { from, to, block, linewise } = region
    if (block) {
      const lines = lineStarts(text, from, to).length
      return insertInBlock(buffer, lines, after ? block.right + 1 : block.left, after, block.left)
    }
    const last = Math.max(buffer.anchor, buffer.origin)
    if (!after) buffer.moveTo(text.lineStart(from))
    else if (linewise) buffer.moveTo(text.isLineEnd(last) ? last : text.next(last))
    else buffer.moveTo(text.isLineStart(to) && command.mode === 'visual' && to > from ? to - 1 : to)
    return 'insert'
  }
