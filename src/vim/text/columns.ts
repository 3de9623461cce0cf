import type { Text } from './text'

const TAB_STOP = 8
const WIDE =
  /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u

/** How many screen cells a character takes when it starts in a column. */
export const widthAt = (character: string, column: number): number =>
  character === '\t'
    ? TAB_STOP - (column % TAB_STOP)
    : character > '~' && WIDE.test(character)
      ? 2
      : 1

/** The screen column where the character at an offset starts. */
export function columnOf(text: Text, offset: number): number {
  let column = 0
  for (let at = text.lineStart(offset); at < offset; at = text.next(at)) {
    column += widthAt(text.character(at), column)
  }
  return column
}

/** The character of a line that covers a screen column, or the line's end if it is too short. */
export function offsetAtColumn(text: Text, lineStart: number, wanted: number): number {
  if (wanted === Infinity) return text.lineEnd(lineStart)
  let at = lineStart
  for (let column = 0; !text.isLineEnd(at); at = text.next(at)) {
    column += widthAt(text.character(at), column)
    if (column > wanted) break
  }
  return at
}

const byteLength = (text: string): number => new TextEncoder().encode(text).length

/** Runs an edit, and keeps a place at its column. Vim counts that column in UTF-8 bytes. */
export function keepColumn(text: Text, offset: number, edit: () => void): number {
  const line = text.lineStart(offset)
  const before = text.slice(line, offset)
  edit()
  if (text.slice(line, offset) === before) return text.previous(Math.min(offset, text.length) + 1)
  let at = line
  for (let left = byteLength(before); !text.isLineEnd(at); at = text.next(at)) {
    if ((left -= byteLength(text.character(at))) < 0) break
  }
  return at
}
