import { findUnmatched, partnerOf } from './brackets'
import { isBlank, type Text } from './text'
import type { TextObject } from './region'
import { Walker } from './walker'

const isIndent = (text: Text, offset: number): boolean =>
  isBlank(text.at(offset)) && text.isInIndent(offset)

/** The first and last characters between two brackets, less the indent of the closing one. */
function inside(text: Text, open: number, close: number): [number, number, boolean] {
  const first = new Walker(text, open)
  const last = new Walker(text, close)
  first.forwardOverEnd()
  last.backOverEnd()
  let closesOwnLine = text.isLineStart(close)
  while (isIndent(text, last.at)) {
    closesOwnLine = true
    if (last.backOverEnd() !== 'character') break
  }
  return [first.at, last.at, closesOwnLine]
}

export const bracketObject =
  (bracket: string): TextObject =>
  (buffer, { count = 1, mode }, around) => {
    const { text } = buffer
    const low = Math.min(buffer.anchor, buffer.cursor)
    const high = Math.max(buffer.anchor, buffer.cursor)
    let open: number | undefined = low
    if (low === high) {
      if (bracket === '{' && isIndent(text, open)) open = text.skipBlanks(open)
      if (text.at(open) === bracket) open++
    }
    // Outside any block, the next one is meant.
    const direction = findUnmatched(text, open, bracket, -1) === undefined ? 1 : -1
    while (count-- > 0 && open !== undefined) open = findUnmatched(text, open, bracket, direction)

    while (open !== undefined) {
      const close = findUnmatched(text, open, partnerOf(bracket), 1, { skipStrings: true })
      if (close === undefined) break
      const [first, last, closesOwnLine] = around ? [open, close, false] : inside(text, open, close)
      const visual = mode !== 'normal'
      if (visual && !around && first >= low && last <= high && first !== last) {
        // The selection covers this block already, so it grows to the next.
        const before = new Walker(text, low)
        before.backOverEnd()
        const outer = findUnmatched(text, before.at, bracket, -1, { skipStrings: true })
        open = outer === open ? undefined : outer
        continue
      }
      const end = new Walker(text, last)
      if (closesOwnLine && !visual) end.forwardOverEnd()
      else if (closesOwnLine && !text.isLineEnd(last)) end.forward()
      const isEmpty = !visual && !closesOwnLine && last < first
      buffer.anchor = first
      buffer.moveTo(isEmpty ? first : end.at)
      return isEmpty || closesOwnLine ? 'exclusive' : 'inclusive'
    }
    return false
  }
