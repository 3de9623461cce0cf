// Typing, deleting and indenting in insert and replace mode.
import { graphemes } from '../graphemes'
import type { Action } from './actions'
import type { Buffer } from './buffer'
import { columnOf, indentOf, makeIndent, shiftWidth } from './columns'
import { wrapAtCursor } from './format'
import { isBlank } from './text'
import { BLANK, Walker } from './walker'

function replaceUpTo(buffer: Buffer, to: number, typed: string): void {
  const { cursor, text, marks } = buffer
  buffer.replace(cursor, to, typed)
  buffer.moveTo(cursor + typed.length)
  if (typed) marks.noteChange(text.previous(buffer.cursor), false)
}

/** A line that got an indent from `autoindent` and no text loses the indent again. */
export function dropUnusedIndent(buffer: Buffer): void {
  const { text, cursor, insert } = buffer
  if (insert.hasAutoIndent && text.isLineEnd(cursor) && text.isInIndent(cursor)) {
    buffer.moveTo(text.lineStart(cursor))
    buffer.replace(buffer.cursor, cursor, '')
  }
  insert.hasAutoIndent = false
}

/** Inserts text at the cursor, or types it over the text there, with no indenting or wrapping. */
export function insertAsItIs(buffer: Buffer, typed: string, replaces: boolean): void {
  const { text, insert } = buffer
  let to = buffer.cursor
  for (const character of replaces ? graphemes(typed) : []) {
    const next = character === '\n' || text.isLineEnd(to) ? to : text.next(to)
    insert.replaced.push(text.slice(to, next))
    to = next
  }
  replaceUpTo(buffer, to, typed)
  insert.hasAutoIndent = false
}

function breakWithIndent(buffer: Buffer): void {
  const { text, cursor } = buffer
  const indent = makeIndent(text, Math.min(indentOf(text, cursor), columnOf(text, cursor)))
  dropUnusedIndent(buffer)
  replaceUpTo(buffer, text.skipBlanks(buffer.cursor), `\n${indent}`)
  buffer.insert.hasAutoIndent = true
}

/** Types text as the user would, so that `autoindent` and `textwidth` apply. */
export function typeText(buffer: Buffer, typed: string, replaces: boolean): void {
  const { autoindent, textwidth } = buffer.options
  const wraps = textwidth > 0 && !replaces
  const parts = wraps ? typed.split(/(\n|[ \t]+)/) : autoindent ? typed.split(/(\n)/) : [typed]
  for (const part of parts.filter(Boolean)) {
    if (part === '\n' && autoindent) breakWithIndent(buffer)
    else insertAsItIs(buffer, part, replaces)
    if (wraps && part.trim()) wrapAtCursor(buffer)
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

const deleteOneBefore = deleteBack(({ text, cursor }) => text.previous(cursor))

/** The columns between the stops of Tab and Backspace at the cursor, or 0 if those are a real tab's. */
function softTabWidth({ text, cursor, options: { smarttab, softtabstop } }: Buffer): number {
  return softtabstop < 0 || (smarttab && text.isInIndent(cursor)) ? shiftWidth(text) : softtabstop
}

export const isAfterSoftTab = (buffer: Buffer): boolean =>
  softTabWidth(buffer) > 0 && isBlank(buffer.text.at(buffer.cursor - 1))

/** Backspace, which with `softtabstop` deletes blanks back to the previous stop. */
export const deleteCharacterBefore: Action = (buffer, command) => {
  if (command.mode === 'replace' || !isAfterSoftTab(buffer)) return deleteOneBefore(buffer, command)
  const { text, cursor } = buffer
  const width = softTabWidth(buffer)
  const stop = Math.floor((columnOf(text, cursor) - 1) / width) * width
  let from = cursor
  while (isBlank(text.at(from - 1)) && columnOf(text, from) > stop) from--
  deleteBackTo(buffer, from, false)
  insertAsItIs(buffer, ' '.repeat(Math.max(stop - columnOf(text, from), 0)), false)
}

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

/** `<C-t>` and `<C-d>` go to the next multiple of `shiftwidth`. `0<C-d>` removes the whole indent. */
export const changeIndent =
  (direction: 1 | -1): Action =>
  (buffer) => {
    const { text, insert } = buffer
    const hasTyped = (insert.start ?? Infinity) < buffer.cursor
    const removesAll = direction < 0 && hasTyped && /[0^]/.test(text.at(buffer.cursor - 1))
    if (removesAll) deleteBackTo(buffer, buffer.cursor - 1, false)
    const { cursor } = buffer
    const line = text.lineStart(cursor)
    const end = text.skipBlanks(line)
    const levels = removesAll ? 0 : indentOf(text, line) / shiftWidth(text)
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
  const replaces = mode === 'replace'
  const width = softTabWidth(buffer) || options.tabstop
  const column = columnOf(text, cursor)
  const stop = column + width - (column % width)
  if (options.expandtab) {
    // In replace mode the whole tab replaces one character.
    insertAsItIs(buffer, ' ', replaces)
    insertAsItIs(buffer, ' '.repeat(stop - column - 1), false)
    if (replaces) buffer.insert.replaced.push(...Array<string>(stop - column - 1).fill(''))
  } else if (replaces || !softTabWidth(buffer)) insertAsItIs(buffer, '\t', replaces)
  else {
    // The blanks before the cursor become as many real tabs as fit.
    let from = cursor
    while (isBlank(text.at(from - 1))) from--
    deleteBackTo(buffer, from, false)
    const start = columnOf(text, from)
    const pastTabStop = start % options.tabstop
    const blanks = makeIndent(text, stop - start + pastTabStop)
    insertAsItIs(buffer, blanks.startsWith('\t') ? blanks : blanks.slice(pastTabStop), false)
  }
}
