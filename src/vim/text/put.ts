import { fail, repeatText } from '../limits'
import type { Action } from './actions'
import { putBlock, replaceBlock } from './block'
import type { Buffer } from './buffer'
import { columnOf, indentOf, lastColumnOf, makeIndent, widthOf } from './columns'
import { lineStarts } from './lines'
import { contentOf, type Operator } from './operators'
import type { RegisterContent } from './registers'

export const readRegister = ({ registers }: Buffer, name: string | undefined): RegisterContent =>
  registers.read(name) ??
  fail(
    /[+*]/.test(name ?? '')
      ? 'The clipboard is empty, or the browser does not let it be read'
      : `Nothing in register ${name ?? '"'}`,
  )

/** Puts a register's content at the cursor. Gives the offset after it, where `gp` leaves the cursor. */
function putContent(
  buffer: Buffer,
  content: RegisterContent,
  after: boolean,
  count: number,
): number {
  const { text, cursor } = buffer
  const stepsOver = after && !text.isLineEnd(cursor)
  if (content.width !== undefined) {
    return putBlock(
      buffer,
      content,
      stepsOver ? lastColumnOf(text, cursor) + 1 : columnOf(text, cursor),
      count,
    )
  }
  const inserted = repeatText(content.text, count)
  if (content.linewise) {
    const start = buffer.insertLines(cursor, after, inserted)
    buffer.moveTo(text.firstNonBlank(start))
    const end = start + inserted.length
    return end > text.length ? text.lineStart(text.length) : end
  }
  if (!inserted) return cursor
  const at = stepsOver ? text.next(cursor) : cursor
  buffer.replace(at, at, inserted)
  buffer.moveTo(content.text.includes('\n') ? at : text.previous(at + inserted.length))
  return at + inserted.length
}

/** For `]p`: shifts lines so that the first has the indent of the cursor's line. */
function reindented({ text, cursor }: Buffer, content: RegisterContent): RegisterContent {
  if (!content.linewise) return content
  let difference: number | undefined
  const shifted = content.text.replace(/^(?!$)[ \t]*/gm, (blanks) => {
    difference ??= indentOf(text, cursor) - widthOf(text, blanks)
    return makeIndent(text, widthOf(text, blanks) + difference)
  })
  return { ...content, text: shifted }
}

export const put =
  (after: boolean, style?: 'cursor-after' | 'reindent'): Action =>
  (buffer, { register, count = 1 }) => {
    buffer.history.open(buffer.cursor)
    buffer.moveTo(buffer.cursor)
    const content = readRegister(buffer, register)
    const end = putContent(
      buffer,
      style === 'reindent' ? reindented(buffer, content) : content,
      after,
      count,
    )
    if (style === 'cursor-after') buffer.moveTo(end)
  }

/** Puts a register in place of the selection. `p` keeps what it replaced; `P` does not. */
export const putOverSelection =
  (keepsReplaced: boolean, cursorAfter = false): Operator =>
  (buffer, region, { register, count = 1 }) => {
    const { text, registers, marks } = buffer
    const content = readRegister(buffer, register)
    const { from, to, linewise, block } = region
    if (keepsReplaced) registers.deleted(undefined, contentOf(buffer, region))
    if (block) {
      const lines = lineStarts(text, from, to).length
      const after = text.length - to
      const isOneRow = !content.text.includes('\n') && content.width === undefined
      replaceBlock(
        buffer,
        region,
        block,
        () => (isOneRow ? repeatText(content.text, count) : ''),
        isOneRow,
      )
      if (isOneRow)
        return buffer.moveTo(
          Math.max(text.previous(buffer.cursor + content.text.length * count), buffer.cursor),
        )
      if (content.linewise && keepsReplaced && lines > 1) buffer.moveTo(text.length - after)
      return void putContent(buffer, content, content.linewise && keepsReplaced, count)
    }
    if (content.width !== undefined && !linewise) {
      buffer.replace(from, to, '')
      return void putContent(buffer, content, false, count)
    }
    const asLines = linewise || content.linewise
    const repeated = repeatText(
      linewise && !content.linewise ? `${content.text}\n` : content.text,
      count,
    )
    const inserted = linewise ? repeated.slice(0, -1) : asLines ? `\n${repeated}` : repeated
    buffer.replace(from, to, inserted)
    const end = from + inserted.length
    // `gv` then selects the new text.
    marks.set('<', from)
    marks.set('>', inserted ? text.previous(end) : from)
    if (cursorAfter)
      buffer.moveTo(linewise ? (text.adjacentLine(end, 1) ?? text.lineStart(end)) : end)
    else if (asLines) buffer.moveTo(text.firstNonBlank(linewise ? from : from + 1))
    else if (inserted && !inserted.includes('\n')) buffer.moveTo(text.previous(end))
  }
