import { segment, standsAlone } from '../graphemes'
import type { Options } from './options'
import type { PendingEdits } from './pending-edits'

const WINDOW = 256
const LONGEST_READ = 65_536

export const isBlank = (character: string): boolean => character === ' ' || character === '\t'

/**
 * Reads a text through a small window, so that the cost of a command follows the distance that it
 * covers. An offset at a line's end is Vim's position after the last character.
 */
export class Text {
  private window = ''
  private windowStart = 0

  constructor(
    private readonly source: Pick<PendingEdits, 'length' | 'slice'>,
    readonly options: Options,
  ) {}

  get length(): number {
    return this.source.length()
  }

  /** Call when the text may have changed. */
  invalidate(): void {
    this.window = ''
  }

  slice(from: number, to: number): string {
    const start = Math.max(from, 0)
    const end = Math.min(to, this.length)
    return start < end ? this.source.slice(start, end) : ''
  }

  /** One UTF-16 unit. Beyond either end of the text, a line break. */
  at(offset: number): string {
    const unit = this.window[offset - this.windowStart]
    if (unit !== undefined) return unit
    if (offset < 0 || offset >= this.length) return '\n'
    this.windowStart = Math.max(offset - WINDOW, 0)
    this.window = this.slice(this.windowStart, offset + WINDOW)
    return this.window[offset - this.windowStart] ?? '\n'
  }

  isLineStart(offset: number): boolean {
    return this.at(offset - 1) === '\n'
  }

  isLineEnd(offset: number): boolean {
    return this.at(offset) === '\n'
  }

  isEmptyLine(offset: number): boolean {
    return this.isLineEnd(offset) && this.isLineStart(offset)
  }

  lineStart(offset: number): number {
    for (let end = offset, size = 64; end > 0; size = Math.min(size * 2, LONGEST_READ)) {
      const start = Math.max(end - size, 0)
      const found = this.slice(start, end).lastIndexOf('\n')
      if (found >= 0) return start + found + 1
      end = start
    }
    return 0
  }

  lineEnd(offset: number): number {
    const { length } = this
    for (let start = offset, size = 64; start < length; size = Math.min(size * 2, LONGEST_READ)) {
      const found = this.slice(start, start + size).indexOf('\n')
      if (found >= 0) return start + found
      start += size
    }
    return length
  }

  /** The start of the next line (1) or the previous one (-1), if there is one. */
  adjacentLine(offset: number, direction: 1 | -1): number | undefined {
    const edge = direction > 0 ? this.lineEnd(offset) + 1 : this.lineStart(offset) - 1
    if (edge < 0 || edge > this.length) return undefined
    return direction > 0 ? edge : this.lineStart(edge)
  }

  areOnOneLine(a: number, b: number): boolean {
    for (let at = Math.min(a, b); at < Math.max(a, b); at++) if (this.isLineEnd(at)) return false
    return true
  }

  skipBlanks(offset: number): number {
    while (isBlank(this.at(offset))) offset++
    return offset
  }

  /** Whether only blanks come before an offset on its line. */
  isInIndent(offset: number): boolean {
    while (isBlank(this.at(offset - 1))) offset--
    return this.isLineStart(offset)
  }

  /** The first character of a line that is not blank, or else its last. */
  firstNonBlank(offset: number): number {
    return this.onCharacter(this.skipBlanks(this.lineStart(offset)))
  }

  /** Steps back from a line's end, where normal mode never rests. */
  onCharacter(offset: number): number {
    return this.isLineEnd(offset) && !this.isLineStart(offset) ? this.previous(offset) : offset
  }

  /** The grapheme at an offset. */
  character(offset: number): string {
    const end = this.next(offset)
    return end === offset + 1 ? this.at(offset) : this.slice(offset, end)
  }

  /** The end of the grapheme that starts at an offset. */
  next(offset: number): number {
    if (this.isPlainBreak(offset + 1)) return offset + 1
    for (let size = 16; ; size *= 4) {
      const { length } = segment(this.slice(offset, offset + size)).containing(0)?.segment ?? ' '
      // A window can end in half a surrogate pair that would have continued the grapheme.
      if (length < size - 1) return offset + length
    }
  }

  /** The start of the grapheme that holds the unit before an offset. */
  previous(offset: number): number {
    let start = offset - 1
    while (start > offset - WINDOW && !this.isPlainBreak(start)) start--
    if (start === offset - 1) return start
    const around = segment(this.slice(start, offset + 1))
    return start + (around.containing(offset - 1 - start)?.index ?? 0)
  }

  private isPlainBreak(offset: number): boolean {
    const before = this.at(offset - 1)
    const after = this.at(offset)
    return before === '\n' || after === '\n' || (standsAlone(before) && standsAlone(after))
  }
}

/**
 * A copy of a part of a string. Engines make a slice point into the whole, so a word in the undo
 * history would keep a whole version of a large text alive.
 */
export const detach = (part: string): string => ` ${part}`.slice(1)

export function breaksIn(text: string): number {
  let count = 0
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++
  return count
}
