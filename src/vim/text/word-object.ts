import type { TextObject } from './region'
import { BLANK, Walker } from './walker'
import { toNextWord, toPreviousWordEnd, toWordEnd, toWordStart } from './words'

function toRunStart(walker: Walker): void {
  const kind = walker.kind()
  while (walker.left()) {
    if (walker.kind() === kind) continue
    walker.forward()
    return
  }
}

function extendBack(walker: Walker, around: boolean): boolean {
  if (walker.backOverEnd() === 'edge') return false
  if (around === (walker.kind() === BLANK)) return toWordStart(walker, true) !== false
  if (!toPreviousWordEnd(walker, true)) return false
  walker.forwardOverEnd()
  return true
}

export const wordObject =
  (big: boolean): TextObject =>
  (buffer, { count = 1, mode }, around) => {
    const { text } = buffer
    const walker = new Walker(text, buffer.cursor, big)
    const endsOnWord = (): boolean => around === (walker.kind() === BLANK)
    let wantsBlanks = false
    let inclusive = true
    let found = true

    if (buffer.anchor === buffer.cursor) {
      toRunStart(walker)
      const start = walker.at
      if (endsOnWord()) found = toWordEnd(walker, true, true)
      else {
        toNextWord(walker, true)
        if (!walker.left()) walker.backOverEnd()
        wantsBlanks = around
      }
      if (found) buffer.anchor = start
      count--
    }

    for (; count > 0 && found; count--) {
      inclusive = true
      if (mode !== 'normal' && walker.at < buffer.anchor) found = extendBack(walker, around)
      else if (walker.forwardOverEnd() === 'edge') found = false
      else if (endsOnWord()) found = toWordEnd(walker, true, true)
      else {
        found = toNextWord(walker, true) || count === 1
        if (found) inclusive = walker.left()
      }
    }
    buffer.moveTo(walker.at)
    if (!found) return false

    // With no blanks after the word, `aw` takes those before it, unless they are the indent.
    if (wantsBlanks && (walker.kind() !== BLANK || !inclusive)) {
      const before = new Walker(text, buffer.anchor, big)
      if (before.left() && before.kind() === BLANK) {
        toRunStart(before)
        if (!text.isLineStart(before.at)) buffer.anchor = before.at
      }
    }
    return inclusive ? 'inclusive' : 'exclusive'
  }
