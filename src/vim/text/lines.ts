import type { Text } from './text'

const BLOCK = 16_384

/** Walks over up to `most` line breaks. Returns how many it met, and the offset after the last. */
export function countBreaks(
  text: Text,
  from: number,
  to: number,
  most = Infinity,
): { breaks: number; after: number } {
  let breaks = 0
  let after = from
  for (
    let start = from, size = 128;
    start < to && breaks < most;
    size = Math.min(size * 2, BLOCK)
  ) {
    const block = text.slice(start, Math.min(start + size, to))
    for (let at = -1; breaks < most && (at = block.indexOf('\n', at + 1)) >= 0; breaks++) {
      after = start + at + 1
    }
    start += size
  }
  return { breaks, after }
}

/** The start of the line that many below, or of the last line. From the last line there is none. */
export function lineBelow(text: Text, offset: number, count: number): number | undefined {
  if (count === 0) return text.lineStart(offset)
  const { breaks, after } = countBreaks(text, offset, text.length, count)
  return breaks > 0 ? after : undefined
}

/** The start of the line that many above, or of the first line. From the first there is none. */
export function lineAbove(text: Text, offset: number, count: number): number | undefined {
  let line = text.adjacentLine(offset, -1)
  while (line && --count > 0) line = text.lineStart(line - 1)
  return line
}

/** The start of a line by its number, from 1, or of the last line. */
export const lineNumbered = (text: Text, number: number): number =>
  countBreaks(text, 0, text.length, number - 1).after

/** The number of the line that holds an offset, from 1. */
export const lineNumberOf = (text: Text, offset: number): number =>
  countBreaks(text, 0, offset).breaks + 1

/** The start of each line from the one that holds an offset to the one that holds another. */
export function lineStarts(text: Text, from: number, to: number): number[] {
  const first = text.lineStart(from)
  const part = text.slice(first, to)
  const starts = [first]
  for (let at = -1; (at = part.indexOf('\n', at + 1)) >= 0;) starts.push(first + at + 1)
  return starts
}
