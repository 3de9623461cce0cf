// `f`, `F`, `t`, `T`, `;` and `,`.
import type { Buffer, Find } from './buffer'
import type { Motion, MotionType } from './motions'

function seek(
  buffer: Buffer,
  find: Find,
  count: number,
  skipAdjacent: boolean,
): MotionType | false {
  const { text } = buffer
  const { character, forward, till } = find
  let at = buffer.cursor
  for (let skip = skipAdjacent; count > 0; skip = false) {
    if (forward ? text.isLineEnd(at) : text.isLineStart(at)) return false
    at = forward ? text.next(at) : text.previous(at)
    if (!skip && !text.isLineEnd(at) && text.character(at).startsWith(character)) count--
  }
  buffer.moveTo(till ? (forward ? text.previous(at) : text.next(at)) : at)
  return forward ? 'inclusive' : 'exclusive'
}

export const findCharacter =
  (forward: boolean, till: boolean): Motion =>
  (buffer, { count = 1, character = '', repeated }) => {
    if (!repeated) buffer.lastFind = { character, forward, till }
    return seek(buffer, { character, forward, till }, count, false)
  }

export const findAgain =
  (reverse: boolean): Motion =>
  (buffer, { count = 1 }) => {
    const last = buffer.lastFind
    if (!last) return false
    // Without the skip, `;` after `t` would never leave the spot.
    return seek(
      buffer,
      { ...last, forward: last.forward !== reverse },
      count,
      last.till && count === 1,
    )
  }
