import type { Motion } from './motions'
import type { TextObject } from './region'
import { isBlank, type Text } from './text'

const isSpace = (text: Text, at: number): boolean => isBlank(text.at(at)) || text.isLineEnd(at)

/** A sentence starts after a `.`, `!` or `?` with blanks behind it, and at and after empty lines. */
function startsSentence(text: Text, at: number): boolean {
  if (text.isEmptyLine(at)) return at === 0 || !text.isEmptyLine(at - 1)
  if (isSpace(text, at) || !isSpace(text, at - 1)) return false
  let before = at - 1
  for (; isSpace(text, before); before--) if (before < 0 || text.isEmptyLine(before)) return true
  while (`)]"'`.includes(text.at(before))) before--
  return '.!?'.includes(text.at(before))
}

/** The nearest start of a sentence beyond an offset, or else that end of the text. */
function nextStart(text: Text, at: number, direction: 1 | -1): number {
  const { length } = text
  do at += direction
  while (at > 0 && at < length && !startsSentence(text, at))
  return Math.max(Math.min(at, length), 0)
}

/** `(` and `)` */
export const sentence =
  (direction: 1 | -1): Motion =>
  (buffer, { count = 1, operator }) => {
    const { text } = buffer
    let at = buffer.cursor
    while (count-- > 0) {
      at = nextStart(text, at, direction)
      // Going back, a run of empty lines is met at its last.
      while (
        direction < 0 &&
        text.isEmptyLine(at) &&
        text.isEmptyLine(at + 1) &&
        at + 1 < buffer.cursor
      )
        at++
      if (count > 0 && at === (direction > 0 ? text.length : 0)) return false
    }
    buffer.moveTo(at === text.length && !operator ? text.onCharacter(at) : at)
    return 'exclusive'
  }

/** The end of the sentence that holds an offset, without the blanks after it. */
function sentenceEnd(text: Text, at: number): number {
  let end = nextStart(text, at, 1)
  while (end > at + 1 && isSpace(text, end - 1)) end--
  return end
}

/** Whether an offset is in the blanks between two sentences. */
function isBetween(text: Text, at: number): boolean {
  const next = text.skipBlanks(at)
  return (
    isBlank(text.at(at)) &&
    (text.isLineEnd(next) ? sentenceEnd(text, at - 1) <= at : startsSentence(text, next))
  )
}

/** `is` and `as`. For `is` a count takes the blanks between sentences as one each. */
export const sentenceObject: TextObject = (buffer, { count = 1, mode }, around) => {
  const { text, cursor, anchor } = buffer
  if (cursor < anchor) {
    while (count-- > 0) buffer.moveTo(nextStart(text, buffer.cursor, -1))
    return 'inclusive'
  }
  const grows = cursor > anchor
  let at = grows ? text.next(cursor) : cursor
  if (grows && text.isLineEnd(at) && at < text.length) at++
  let inBlanks = isBetween(text, at)
  const startsInBlanks = inBlanks
  let from = at
  if (inBlanks) while (isBlank(text.at(from - 1))) from--
  else if (!startsSentence(text, at)) from = nextStart(text, at, -1)

  let to = at
  for (
    let parts = around ? count * 2 : count;
    parts > 0 && to < text.length;
    parts--, inBlanks = !inBlanks
  ) {
    if (!inBlanks)
      to = sentenceEnd(text, text.isLineEnd(to) && to > at ? nextStart(text, to, 1) : to)
    else if (isSpace(text, to)) {
      to = nextStart(text, to, 1)
      if (text.isLineStart(to)) to--
    }
  }
  // With no blanks after the sentence, `as` takes those before it.
  if (around && !startsInBlanks && !isBlank(text.at(to - 1)))
    while (isBlank(text.at(from - 1))) from--

  if (!grows) buffer.anchor = from
  if (mode !== 'normal') {
    buffer.moveTo(Math.max(text.previous(to), from))
    return 'inclusive'
  }
  // A sentence that ends its line reaches to the next, so that one which fills lines takes them whole.
  buffer.moveTo(text.isLineEnd(to) && to < text.length ? to + 1 : to)
  return 'exclusive'
}
