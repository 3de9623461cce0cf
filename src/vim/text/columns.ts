import { graphemes } from '../graphemes'
import { checkGrowth } from '../limits'
import type { Text } from './text'

const WIDE =
  /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u

/** How many screen cells a character takes when it starts in a column. */
export const widthAt = (
  { options: { tabstop } }: Text,
  character: string,
  column: number,
): number =>
  character === '\t'
    ? tabstop - (column % tabstop)
    : character > '~' && WIDE.test(character)
      ? 2
      : 1

/** The screen column where the character at an offset starts. */
export function columnOf(text: Text, offset: number): number {
  let column = 0
  for (let at = text.lineStart(offset); at < offset; at = text.next(at)) {
    column += widthAt(text, text.character(at), column)
  }
  return column
}

/** The last screen column that the character at an offset covers. */
export function lastColumnOf(text: Text, offset: number): number {
  const column = columnOf(text, offset)
  return column + widthAt(text, text.character(offset), column) - 1
}

/** The character of a line that covers a screen column, or the line's end if it is too short. */
export function offsetAtColumn(text: Text, lineStart: number, wanted: number): number {
  if (wanted === Infinity) return text.lineEnd(lineStart)
  let at = lineStart
  for (let column = 0; !text.isLineEnd(at); at = text.next(at)) {
    column += widthAt(text, text.character(at), column)
    if (column > wanted) break
  }
  return at
}

/** The screen columns that a string takes from the start of a line. */
export const widthOf = (text: Text, line: string): number =>
  graphemes(line).reduce((column, character) => column + widthAt(text, character, column), 0)

/** The width of the indent of the line that holds an offset. */
export const indentOf = (text: Text, offset: number): number =>
  columnOf(text, text.skipBlanks(text.lineStart(offset)))

/** The blanks that make an indent of some width: spaces, or with `noexpandtab` tabs first. */
export function makeIndent({ options: { expandtab, tabstop } }: Text, width: number): string {
  if (width <= 0) return ''
  checkGrowth(width)
  const tabs = expandtab ? 0 : Math.floor(width / tabstop)
  return '\t'.repeat(tabs) + ' '.repeat(width - tabs * tabstop)
}

export const shiftWidth = ({ options }: Text): number => options.shiftwidth || options.tabstop

const byteLength = (text: string): number => new TextEncoder().encode(text).length

/** Runs an edit, and keeps a place at its column. Vim counts that column in UTF-8 bytes. */
export function keepColumn(text: Text, offset: number, edit: () => void): number {
  const line = text.lineStart(offset)
  const before = text.slice(line, offset)
  edit()
  if (text.slice(line, offset) === before) return text.previous(Math.min(offset, text.length) + 1)
  let at = Math.min(line, text.length)
  for (let left = byteLength(before); !text.isLineEnd(at); at = text.next(at)) {
    if ((left -= byteLength(text.character(at))) < 0) break
  }
  return at
}
