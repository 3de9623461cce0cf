import type { VimCommand, VimCommands } from '../grammar/commands'
import { repeatText } from '../limits'
import type { Buffer } from './buffer'
import { keepColumn } from './columns'
import { swapCase } from './letter-case'
import { countBreaks } from './lines'
import type { Clip } from './registers'
import type { Text } from './text'

export type Action = (buffer: Buffer, command: VimCommand) => ReturnType<VimCommands['run']>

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
export const appendAtEnd = insertAt(({ text, cursor }) => text.lineEnd(cursor))

export const openLine =
  (below: boolean): Action =>
  (buffer) => {
    const at = below ? buffer.text.lineEnd(buffer.cursor) : buffer.text.lineStart(buffer.cursor)
    buffer.replace(at, at, '\n')
    buffer.moveTo(below ? at + 1 : at)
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

export function joinLines(buffer: Buffer, count: number): boolean {
  const { text, cursor } = buffer
  const { breaks, after } = countBreaks(text, cursor, text.length, Math.max(count - 1, 1))
  if (breaks === 0) {
    if (count <= 2) return false
    // With a count that is too large Vim joins what there is, even a single line.
    buffer.history.open(cursor)
    buffer.moveTo(text.lineStart(cursor))
    return true
  }
  const from = text.lineEnd(cursor)
  // The last line's first character decides on the space; the rest of it can stay where it is.
  const end = text.skipBlanks(after)
  const to = text.isLineEnd(end) ? end : text.next(end)
  let joined = ''
  let seam = 0
  let isEmpty = text.isLineStart(from)
  let ending = text.at(from - 1)
  for (const line of text.slice(from + 1, to).split('\n')) {
    const rest = line.replace(/^[ \t]+/, '')
    const spaced = rest && !isEmpty && rest[0] !== ')' && ending !== ' ' && ending !== '\t'
    seam = joined.length
    joined += spaced ? ` ${rest}` : rest
    isEmpty &&= !rest
    ending = rest.slice(-1)
  }
  buffer.replace(from, to, joined)
  buffer.moveTo(from + seam)
  return true
}

function putClip(buffer: Buffer, clip: Clip, after: boolean, count: number): void {
  const { text, cursor } = buffer
  const inserted = repeatText(clip.text, count)
  if (clip.linewise) {
    const at = after ? text.lineEnd(cursor) : text.lineStart(cursor)
    buffer.replace(at, at, after ? `\n${inserted.slice(0, -1)}` : inserted)
    buffer.moveTo(text.firstNonBlank(after ? at + 1 : at))
  } else if (inserted) {
    const at = after ? afterCursor(buffer) : cursor
    buffer.replace(at, at, inserted)
    buffer.moveTo(clip.text.includes('\n') ? at : text.previous(at + inserted.length))
  }
}

export const put =
  (after: boolean): Action =>
  (buffer, { register, count = 1 }) => {
    const clip = buffer.registers.read(register)
    buffer.history.open(buffer.cursor)
    buffer.moveTo(buffer.cursor)
    if (!clip) return false
    putClip(buffer, clip, after, count)
  }

export const undo: Action = (buffer, { count = 1 }) => {
  while (count-- > 0) {
    const revision = buffer.history.back()
    buffer.moveTo(revision?.cursor ?? buffer.cursor)
    if (!revision) return false
    for (const { from, removed, inserted } of revision.changes.toReversed()) {
      buffer.write(from, from + inserted.length, removed)
    }
  }
}

export const redo: Action = (buffer, { count = 1 }) => {
  const { text } = buffer
  while (count-- > 0) {
    const revision = buffer.history.forward()
    buffer.moveTo(buffer.cursor)
    if (!revision) return false
    const line = text.lineStart(revision.cursor)
    const top = revision.changes.reduce((least, { from }) => Math.min(least, from), line)
    const kept = keepColumn(text, revision.cursor, () => {
      for (const { from, removed, inserted } of revision.changes) {
        buffer.write(from, from + removed.length, inserted)
      }
    })
    // The cursor returns to its old line and column, if that line is still there.
    buffer.moveTo(top < line ? text.firstNonBlank(Math.min(top, text.length)) : kept)
  }
}
