import { isVisual, type Command } from '../grammar/editing'
import { findPartner, findUnmatched } from './brackets'
import type { Buffer } from './buffer'
import { columnOf, lastColumnOf, offsetAtColumn } from './columns'
import { countBreaks, lineAbove, lineBelow, lineNumbered } from './lines'
import { isBlank } from './text'
import { Walker } from './walker'
import { toNextWord, toPreviousWordEnd, toWordEnd, toWordStart } from './words'

/**
 * How an operator treats the place where a motion ends. `exact` is `exclusive` without Vim's rule
 * for a motion that ends at the start of a line.
 */
export type MotionType = 'exclusive' | 'exact' | 'inclusive' | 'linewise'

/** Moves the cursor, and returns false if it fails. */
export type Motion = (buffer: Buffer, command: Command) => MotionType | false

/** Where a move to an offset leaves the cursor: in normal mode, never after a line's last character. */
export const restAt = ({ text }: Buffer, { mode }: Command, offset: number): number =>
  mode === 'normal' ? text.onCharacter(offset) : offset

export const left: Motion = (buffer, { count = 1, operator }) => {
  const walker = new Walker(buffer.text, buffer.cursor)
  while (count-- > 0 && walker.left());
  if (walker.at === buffer.cursor) return operator ? 'exclusive' : false
  buffer.moveTo(walker.at)
  return 'exclusive'
}

export const right: Motion = (buffer, command) => {
  const { text, cursor } = buffer
  let at = cursor
  for (let n = command.count ?? 1; n > 0 && !text.isLineEnd(at); n--) at = text.next(at)
  if (!command.operator) at = restAt(buffer, command, at)
  if (at === cursor) return command.operator ? 'exclusive' : false
  buffer.moveTo(at)
  return 'exclusive'
}

/** With an operator, a line break counts as a character. */
function acrossWithOperator(buffer: Buffer, { count = 1 }: Command, forward: boolean): MotionType {
  const walker = new Walker(buffer.text, buffer.cursor)
  while (count-- > 0 && walker[forward ? 'forward' : 'back']() !== 'edge');
  buffer.moveTo(walker.at)
  return forward ? 'exclusive' : 'exact'
}

/** Space and Backspace, which carry on into the next line or the previous one. */
export const across =
  (forward: boolean): Motion =>
  (buffer, command) => {
    if (command.operator) return acrossWithOperator(buffer, command, forward)
    const walker = new Walker(buffer.text, buffer.cursor)
    const step = command.mode === 'normal' ? 'OverEnd' : ''
    for (let n = command.count ?? 1; n > 0; n--) {
      if (walker[`${forward ? 'forward' : 'back'}${step}`]() === 'edge') break
    }
    const at = restAt(buffer, command, walker.at)
    if (at === buffer.cursor) return false
    buffer.moveTo(at)
    return 'exclusive'
  }

/** The screen column that a move up or down aims for. On a tab the cursor is at its end. */
export function wantedColumn(buffer: Buffer, { mode }: Command): number {
  const { text, cursor, anchor } = buffer
  const atTabEnd = mode === 'normal' || (isVisual(mode) && cursor > anchor)
  return (
    buffer.wantedColumn ??
    (atTabEnd && text.at(cursor) === '\t' ? lastColumnOf : columnOf)(text, cursor)
  )
}

const vertical =
  (findLine: typeof lineBelow): Motion =>
  (buffer, command) => {
    const line = findLine(buffer.text, buffer.cursor, command.count ?? 1)
    if (line === undefined) return false
    buffer.wantedColumn = wantedColumn(buffer, command)
    buffer.cursor = restAt(buffer, command, offsetAtColumn(buffer.text, line, buffer.wantedColumn))
    return 'linewise'
  }

export const up = vertical(lineAbove)
export const down = vertical(lineBelow)

export function toLine(buffer: Buffer, line: number | undefined): MotionType | false {
  if (line === undefined) return false
  buffer.moveTo(buffer.text.firstNonBlank(line))
  return 'linewise'
}

export const nextLine: Motion = (buffer, { count = 1 }) =>
  toLine(buffer, lineBelow(buffer.text, buffer.cursor, count))

export const previousLine: Motion = (buffer, { count = 1 }) =>
  toLine(buffer, lineAbove(buffer.text, buffer.cursor, count))

export const firstLine: Motion = (buffer, { count = 1 }) =>
  toLine(buffer, lineNumbered(buffer.text, count))

export const lastLine: Motion = (buffer, command) =>
  command.count ? firstLine(buffer, command) : toLine(buffer, buffer.text.length)

/** `<C-End>` goes to the last character of the text, or with a count of that line. */
export const lastLineEnd: Motion = (buffer, command) =>
  lastLine(buffer, command) && lineEnd(buffer, { ...command, count: 1 })

export const lineStart: Motion = (buffer) => {
  buffer.moveTo(buffer.text.lineStart(buffer.cursor))
  return 'exclusive'
}

export const firstNonBlank: Motion = (buffer) => toLine(buffer, buffer.cursor) && 'exclusive'

export const lineEnd: Motion = (buffer, command) => {
  const { text, cursor } = buffer
  const { count = 1 } = command
  buffer.wantedColumn = Infinity
  const line = count > 1 ? lineBelow(text, cursor, count - 1) : cursor
  if (line === undefined) return false
  buffer.cursor = restAt(buffer, command, text.lineEnd(line))
  return 'inclusive'
}

export const wordForward =
  (target: 'start' | 'end', big: boolean): Motion =>
  (buffer, command) => {
    const { text, cursor } = buffer
    const { count = 1, operator } = command
    // `cw` on a word leaves the blanks after it.
    const changesWord =
      target === 'start' && operator === 'c' && !text.isLineEnd(cursor) && !isBlank(text.at(cursor))
    const toEnd = target === 'end' || changesWord
    const walker = new Walker(text, cursor, big)
    let moved = true
    for (let n = 1; n <= count && moved; n++) {
      moved = toEnd
        ? toWordEnd(walker, changesWord && n === 1)
        : toNextWord(walker, operator !== undefined && n === count)
    }
    buffer.moveTo(walker.at > cursor ? restAt(buffer, command, walker.at) : walker.at)
    if (!moved && !operator) return false
    return toEnd || buffer.cursor !== walker.at ? 'inclusive' : 'exclusive'
  }

export const wordBack =
  (target: 'start' | 'end', big: boolean): Motion =>
  (buffer, { count = 1 }) => {
    const walker = new Walker(buffer.text, buffer.cursor, big)
    let moved: boolean | 'edge' = true
    while (count-- > 0 && moved === true) {
      moved = target === 'start' ? toWordStart(walker) : toPreviousWordEnd(walker)
    }
    buffer.moveTo(walker.at)
    return moved && (target === 'start' ? 'exclusive' : 'inclusive')
  }

/** `%`, which with a count goes that many percent into the text. */
export const partner: Motion = (buffer, { count }) => {
  const { text } = buffer
  if (count) {
    if (count > 100) return false
    const lines = countBreaks(text, 0, text.length).breaks + 1
    return toLine(buffer, lineNumbered(text, Math.ceil((count * lines) / 100)))
  }
  const found = findPartner(text, buffer.cursor)
  if (found === undefined) return false
  buffer.moveTo(found)
  return 'inclusive'
}

export const paragraph =
  (direction: 1 | -1): Motion =>
  (buffer, { count = 1 }) => {
    const { text } = buffer
    let line = text.lineStart(buffer.cursor)
    buffer.wantedColumn = undefined
    while (count-- > 0) {
      for (let sawText = false; !(sawText && text.isLineEnd(line));) {
        sawText ||= !text.isLineEnd(line)
        const next = text.adjacentLine(line, direction)
        if (next === undefined && count > 0) return false
        if (next === undefined) break
        line = next
      }
    }
    const endsText = !text.isLineEnd(line) && text.lineEnd(line) === text.length
    buffer.moveTo(endsText ? text.previous(text.length) : line)
    return endsText ? 'inclusive' : 'exclusive'
  }

/** Makes a motion a jump, which `<C-o>` and ` `` ` take back. */
export const jump =
  (motion: Motion): Motion =>
  (buffer, command) => {
    const from = buffer.cursor
    const type = motion(buffer, command)
    if (type) buffer.marks.noteJump(from, buffer.cursor)
    return type
  }

/** `_` */
export const currentLine: Motion = (buffer, { count = 1 }) =>
  toLine(buffer, lineBelow(buffer.text, buffer.cursor, count - 1))

/** `g_` */
export const lastNonBlank: Motion = (buffer, { count = 1 }) => {
  const { text } = buffer
  const line = lineBelow(text, buffer.cursor, count - 1)
  if (line === undefined) return false
  let at = text.onCharacter(text.lineEnd(line))
  while (at > line && isBlank(text.at(at))) at = text.previous(at)
  buffer.moveTo(at)
  return 'inclusive'
}

/** `|` */
export const toColumn: Motion = (buffer, command) => {
  const { text } = buffer
  const column = (command.count ?? 1) - 1
  buffer.cursor = restAt(
    buffer,
    command,
    offsetAtColumn(text, text.lineStart(buffer.cursor), column),
  )
  buffer.wantedColumn = column
  return 'exclusive'
}

/** `gM`, which with a count goes that many percent into the line. */
export const lineMiddle: Motion = (buffer, command) => {
  const width = columnOf(buffer.text, buffer.text.lineEnd(buffer.cursor))
  return toColumn(buffer, {
    ...command,
    count: Math.floor((width * (command.count ?? 50)) / 100) + 1,
  })
}

/** `[(` and `]}` */
export const unmatched =
  (bracket: string, direction: 1 | -1): Motion =>
  (buffer, { count = 1 }) => {
    let at = buffer.cursor
    while (count-- > 0) {
      const found = findUnmatched(buffer.text, at, bracket, direction, { skipStrings: true })
      if (found === undefined) break
      at = found
    }
    if (at === buffer.cursor) return false
    buffer.moveTo(at)
    return 'exclusive'
  }

/** `[[` and `][`: the next line that begins with a brace, or else the first or last line. */
export const section =
  (brace: string, direction: 1 | -1): Motion =>
  (buffer, { count = 1, operator }) => {
    const { text } = buffer
    let line = text.lineStart(buffer.cursor)
    for (let next; count > 0 && (next = text.adjacentLine(line, direction)) !== undefined;) {
      line = next
      if (text.at(line) === brace) count--
      // Under an operator, `]]` also ends below a closing brace, so that `d]]` deletes one function.
      else if (operator && direction > 0 && count === 1 && text.at(line) === '}') {
        const below = text.adjacentLine(line, 1)
        if (below !== undefined) [line, count] = [below, 0]
      }
    }
    if (count > 1) return false
    const takesLastLine = count > 0 && direction > 0 && operator && brace === '{'
    buffer.moveTo(
      takesLastLine ? text.onCharacter(text.length) : operator ? line : text.firstNonBlank(line),
    )
    return takesLastLine ? 'inclusive' : 'exclusive'
  }
