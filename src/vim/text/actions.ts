import type { Command, Outcome } from '../grammar/editing'
import type { Buffer } from './buffer'
import { columnOf, indentOf, makeIndent } from './columns'
import { swapCase } from './letter-case'
import { lineNumberOf } from './lines'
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
export function along(text: Text, offset: number, count: number): [number, number] {
  for (; count > 0 && !text.isLineEnd(offset); count--) offset = text.next(offset)
  return [offset, count]
}

export const swapCharacters: Action = (buffer, { count = 1 }) => {
  const { text, cursor } = buffer
  const [end] = along(text, cursor, count)
  if (end === cursor) return false
  buffer.replace(cursor, end, swapCase(text.slice(cursor, end)))
  buffer.moveTo(end)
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
