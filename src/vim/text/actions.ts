import type { Command, Outcome } from '../grammar/editing'
import type { Buffer } from './buffer'
import { columnOf, indentOf, makeIndent, offsetAtColumn } from './columns'
import { swapCase } from './letter-case'
import { countBreaks, lineNumberOf, lineStarts } from './lines'
import type { Operator } from './operators'
import { linesOf, selectAgain } from './region'
import type { Text } from './text'

export type Action = (buffer: Buffer, command: Command) => Outcome

const afterCursor = ({ text, cursor }: Buffer): number =>
  text.isLineEnd(cursor) ? cursor : text.next(cursor)

const insertAt =
  (place: (buffer: Buffer) => number): Action =>
  (buffer) => {
    buffer.moveTo(place(buffer))
    return 'insert'
  }

export const insert = insertAt(({ cursor }) => cursor)
export const append = insertAt(afterCursor)
export const insertAtStart = insertAt(({ text, cursor }) => text.skipBlanks(text.lineStart(cursor)))
export const insertAtColumnOne = insertAt(({ text, cursor }) => text.lineStart(cursor))
/** `gi`, which `.` repeats as `i`. */
export const insertWhereLeft: Action = (buffer, command) => {
  if (!command.repeated) buffer.moveTo(buffer.marks.get('^') ?? buffer.cursor)
  return 'insert'
}
export const appendAtEnd = insertAt(({ text, cursor }) => text.lineEnd(cursor))

export const openLine =
  (below: boolean): Action =>
  (buffer) => {
    const { text, cursor, options } = buffer
    const indent = options.autoindent ? makeIndent(text, indentOf(text, cursor)) : ''
    buffer.moveTo(buffer.insertLines(cursor, below, `${indent}\n`) + indent.length)
    buffer.insert.hasAutoIndent = indent !== ''
    return 'insert'
  }

/** The offset up to `count` characters along the line, and how many were missing. */
function along(text: Text, offset: number, count: number): [number, number] {
  for (; count > 0 && !text.isLineEnd(offset); count--) offset = text.next(offset)
  return [offset, count]
}

export const replaceCharacters: Action = (buffer, { count = 1, character = '' }) => {
  const { text, cursor } = buffer
  const [end, missing] = along(text, cursor, count)
  if (missing) return false
  const inserted = character === '\n' ? character : character.repeat(count)
  buffer.replace(cursor, end, inserted)
  buffer.moveTo(character === '\n' ? cursor + 1 : text.previous(cursor + inserted.length))
}

export const swapCharacters: Action = (buffer, { count = 1 }) => {
  const { text, cursor } = buffer
  const [end] = along(text, cursor, count)
  if (end === cursor) return false
  buffer.replace(cursor, end, swapCase(text.slice(cursor, end)))
  buffer.moveTo(end)
}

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

/** `o`, and `O` outside a block. */
export const swapEnds: Action = (buffer) => {
  const { anchor } = buffer
  buffer.anchor = buffer.cursor
  buffer.moveTo(anchor)
}

/** `O`, which in a block goes to the other corner of the cursor's line. */
export const swapCorners: Action = (buffer, command) => {
  const { text, anchor, cursor } = buffer
  if (command.mode !== 'visual-block') return swapEnds(buffer, command)
  buffer.anchor = offsetAtColumn(text, text.lineStart(anchor), columnOf(text, cursor))
  buffer.moveTo(offsetAtColumn(text, text.lineStart(cursor), columnOf(text, anchor)))
}

/** `gv`. In a visual mode it swaps the selection with the previous one. */
export const reselect: Action = (buffer) => {
  const { marks, lastSelection } = buffer
  const [anchor, cursor] = [marks.get('<'), marks.get('>')]
  if (!lastSelection || anchor === undefined || cursor === undefined) return false
  buffer.endSelection()
  buffer.anchor = anchor
  buffer.cursor = lastSelection.toLineEnd ? buffer.text.lineEnd(cursor) : cursor
  buffer.wantedColumn = lastSelection.toLineEnd ? Infinity : undefined
  return (buffer.selecting = lastSelection.mode)
}

/** `3v` selects three times as much as the last visual change did, or else three characters or lines. */
export const selectCounted: Action = (buffer, { mode, count = 1 }) => {
  const { lastExtent: last = { mode, breaks: 0, columns: 0 } } = buffer
  const growsDown =
    last.mode === 'visual-line' ||
    last.breaks > 0 ||
    (!!buffer.lastExtent && last.mode === 'visual-block')
  const growsAcross = last.mode === 'visual-block' || (last.mode === 'visual' && last.breaks === 0)
  selectAgain(buffer, {
    mode: last.mode,
    breaks: growsDown ? (last.breaks + 1) * count - 1 : 0,
    columns: growsAcross ? (last.columns + 1) * count - 1 : last.columns,
  })
  return last.mode
}

/** `<C-g>` */
export const showPosition: Action = (buffer) => {
  const { text, cursor } = buffer
  const [line, lines] = [lineNumberOf(text, cursor), lineNumberOf(text, text.length)]
  buffer.message = `line ${line} of ${lines} --${Math.floor((100 * line) / lines)}%-- col ${columnOf(text, cursor) + 1}`
}

/** `ga` */
export const showCharacter: Action = (buffer) => {
  const character = buffer.text.isLineEnd(buffer.cursor) ? '' : buffer.text.character(buffer.cursor)
  const codes = [...character].map((part) => part.codePointAt(0) ?? 0)
  buffer.message = character
    ? `<${character}> ${codes.map((code) => `${code}, Hex ${code.toString(16)}`).join('; ')}`
    : 'NUL'
}
