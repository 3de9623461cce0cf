// Typing in insert and replace mode, and their Control keys.
import type { Outcome, Prompt } from '../grammar/editing'
import { literalOfKey } from '../grammar/notation'
import { graphemes } from '../graphemes'
import type { Action } from './actions'
import type { Buffer } from './buffer'
import { columnOf, indentOf, makeIndent, offsetAtColumn, shiftWidth } from './columns'
import { readRegister } from './put'
import { BLANK, Walker } from './walker'

function replaceUpTo(buffer: Buffer, to: number, typed: string): void {
  const { cursor, text, marks } = buffer
  buffer.replace(cursor, to, typed)
  buffer.moveTo(cursor + typed.length)
  if (typed) marks.noteChange(text.previous(buffer.cursor), false)
}

/** A line that got an indent from `autoindent` and no text loses the indent again. */
function dropUnusedIndent(buffer: Buffer): void {
  const { text, cursor, insert } = buffer
  if (insert.hasAutoIndent && text.isLineEnd(cursor) && text.isInIndent(cursor)) {
    buffer.moveTo(text.lineStart(cursor))
    buffer.replace(buffer.cursor, cursor, '')
  }
  insert.hasAutoIndent = false
}

export function typeText(buffer: Buffer, typed: string, replaces: boolean): void {
  const { text, insert, options } = buffer
  for (const part of options.autoindent || replaces ? typed.split(/(\n)/) : [typed]) {
    let to = buffer.cursor
    if (part === '\n' && options.autoindent) {
      const indent = makeIndent(text, Math.min(indentOf(text, to), columnOf(text, to)))
      dropUnusedIndent(buffer)
      replaceUpTo(buffer, text.skipBlanks(buffer.cursor), part + indent)
      insert.hasAutoIndent = true
    } else if (part) {
      for (const character of replaces ? graphemes(part) : []) {
        const next = character === '\n' || text.isLineEnd(to) ? to : text.next(to)
        insert.replaced.push(text.slice(to, next))
        to = next
      }
      replaceUpTo(buffer, to, part)
      insert.hasAutoIndent = false
    }
  }
}

/** Deletes back to an offset. In replace mode it brings back what was typed over, and deletes nothing else. */
export function deleteBackTo(buffer: Buffer, from: number, replaces: boolean): void {
  const { text, cursor, insert } = buffer
  if (!replaces) buffer.replace(from, cursor, '')
  for (let at = cursor; replaces && at > from && insert.replaced.length > 0;) {
    const start = text.previous(at)
    buffer.replace(start, at, insert.replaced.pop() ?? '')
    at = start
  }
  buffer.moveTo(from)
  insert.start = Math.min(insert.start ?? from, from)
}

/** Ends insert or replace mode. The cursor steps back onto the last character typed. */
export function leaveInsertMode(buffer: Buffer, staysPut: boolean): void {
  const { text, marks, insert } = buffer
  dropUnusedIndent(buffer)
  const { cursor } = buffer
  buffer.insert = { replaced: [] }
  marks.set('^', cursor)
  marks.set('[', Math.min(insert.start ?? cursor, cursor))
  marks.set(']', cursor)
  if (staysPut) buffer.cursor = text.onCharacter(cursor)
  else buffer.moveTo(text.isLineStart(cursor) ? cursor : text.previous(cursor))
  insert.finishBlock?.()
}

/** `<C-w>` and `<C-u>` stop once where the typing began. At a line's start they join it to the one above. */
const deleteBack =
  (findStart: (buffer: Buffer) => number): Action =>
  (buffer, { mode }) => {
    const { text, cursor } = buffer
    const { start = cursor } = buffer.insert
    const from = text.isLineStart(cursor) ? Math.max(cursor - 1, 0) : findStart(buffer)
    deleteBackTo(buffer, start < cursor ? Math.max(from, start) : from, mode === 'replace')
  }

export const deleteCharacterBefore = deleteBack(({ text, cursor }) => text.previous(cursor))

export const deleteWordBefore = deleteBack(({ text, cursor }) => {
  const walker = new Walker(text, cursor)
  while (walker.left() && walker.kind() === BLANK);
  const kind = walker.kind()
  let from = walker.at
  while (walker.left() && walker.kind() === kind) from = walker.at
  return from
})

export const deleteLineBefore = deleteBack(({ text, cursor, options }) => {
  const line = text.lineStart(cursor)
  return options.autoindent && text.skipBlanks(line) < cursor ? text.skipBlanks(line) : line
})

/** Goes back over a character or a line break. Unlike `<Left>`, it does not end the insertion. */
export const stepBack: Action = (buffer) => {
  if (buffer.cursor > 0) buffer.moveTo(buffer.text.previous(buffer.cursor))
}

export const deleteCharacter: Action = (buffer) => {
  const { text, cursor } = buffer
  if (cursor < text.length) buffer.replace(cursor, text.next(cursor), '')
}

/** `<C-t>` and `<C-d>` go to the next multiple of `shiftwidth`. */
export const changeIndent =
  (direction: 1 | -1): Action =>
  (buffer) => {
    const { text, cursor, insert } = buffer
    const line = text.lineStart(cursor)
    const end = text.skipBlanks(line)
    const levels = indentOf(text, line) / shiftWidth(text)
    const indent = makeIndent(
      text,
      (direction > 0 ? Math.floor(levels) + 1 : Math.ceil(levels) - 1) * shiftWidth(text),
    )
    const follow = (offset: number): number =>
      offset < line ? offset : Math.max(offset + indent.length - (end - line), line)
    buffer.replace(line, end, indent)
    buffer.moveTo(follow(cursor))
    if (insert.start !== undefined && insert.start > line) insert.start = follow(insert.start)
  }

export const typeTab: Action = (buffer, { mode }) => {
  const { text, cursor, options } = buffer
  const stop = options.softtabstop < 0 ? shiftWidth(text) : options.softtabstop || options.tabstop
  const blanks = options.expandtab ? ' '.repeat(stop - (columnOf(text, cursor) % stop)) : '\t'
  // In replace mode the whole tab replaces one character.
  typeText(buffer, blanks.slice(0, 1), mode === 'replace')
  typeText(buffer, blanks.slice(1), false)
  if (mode === 'replace') buffer.insert.replaced.push(...Array<string>(blanks.length - 1).fill(''))
}

export const typeRegister = (buffer: Buffer, name: string | undefined): Outcome => ({
  type: 'text',
  text: readRegister(buffer, name).text,
})

/** `<C-e>` and `<C-y>` copy the character below or above the cursor. */
export const copyFromLine =
  (direction: 1 | -1): Action =>
  ({ text, cursor }) => {
    const line = text.adjacentLine(cursor, direction)
    const at = line === undefined ? text.length : offsetAtColumn(text, line, columnOf(text, cursor))
    return { type: 'text', text: text.isLineEnd(at) ? '' : text.character(at) }
  }

const CODE_FORMATS: Readonly<Record<string, readonly [radix: number, digits: number]>> = {
  u: [16, 4],
  U: [16, 8],
  x: [16, 2],
  o: [8, 3],
}

/** `<C-v>` types the next key as it is, or a character by its code, as in `<C-v>u00e9`. */
export function typeLiteral(typed = ''): Prompt {
  return {
    type: 'prompt',
    label: `^V${typed}`,
    singleKey: true,
    answer(key): Outcome {
      if (key === undefined) return
      const [radix, length] = CODE_FORMATS[(typed + key).charAt(0)] ?? [10, 3]
      const isDigit = key.length === 1 && parseInt(key, radix) >= 0
      const digits = (isDigit ? typed + key : typed).replace(/^[uUxo]/, '')
      if (isDigit ? digits.length < length : !typed && key in CODE_FORMATS)
        return typeLiteral(typed + key)
      const coded = digits
        ? String.fromCodePoint(Math.min(parseInt(digits, radix), 0x10ffff))
        : typed
      const rest = isDigit ? '' : key.length > 2 && key[0] === '<' ? literalOfKey(key) : key
      return { type: 'text', text: coded + (rest ?? '') }
    },
  }
}
