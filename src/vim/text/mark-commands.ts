import { fail } from '../limits'
import type { Action } from './actions'
import type { Buffer } from './buffer'
import { paragraph, restAt, type Motion } from './motions'
import { sentence } from './sentences'

/** The marks that stand for where a motion would go. */
const MOTION_MARKS: Readonly<Record<string, Motion>> = {
  '{': paragraph(-1),
  '}': paragraph(1),
  '(': sentence(-1),
  ')': sentence(1),
}

export function markOffset(buffer: Buffer, name: string): number {
  const { text, marks, cursor } = buffer
  const motion = MOTION_MARKS[name]
  if (motion) {
    motion(buffer, { mode: 'normal' })
    const found = buffer.cursor
    buffer.cursor = cursor
    return found
  }
  const offset = marks.get(name === '`' ? "'" : name) ?? fail(`Mark not set: ${name}`)
  if (name !== '<' && name !== '>') return offset
  const ends = [marks.get('<') ?? offset, marks.get('>') ?? offset]
  const isLinewise = buffer.lastSelection?.mode === 'visual-line'
  if (name === '<') return isLinewise ? text.lineStart(Math.min(...ends)) : Math.min(...ends)
  return isLinewise ? text.lineEnd(Math.max(...ends)) : Math.max(...ends)
}

/** `m` */
export const setMark: Action = (buffer, { character = '' }) => {
  if (!/^[a-zA-Z'`[\]<>]$/.test(character)) fail(`Not a mark: ${character}`)
  if (/['`]/.test(character)) buffer.marks.noteJump(buffer.cursor)
  else buffer.marks.set(character, buffer.cursor)
}

/** `'a` and `` `a ``. `g'a` leaves the jump list alone. */
export const toMark =
  (linewise: boolean, isJump: boolean): Motion =>
  (buffer, command) => {
    const offset = markOffset(buffer, command.character ?? '')
    const target = linewise ? buffer.text.firstNonBlank(offset) : restAt(buffer, command, offset)
    if (isJump) buffer.jumpTo(target)
    else buffer.moveTo(target)
    return linewise ? 'linewise' : 'exclusive'
  }

/** `]'` and `` [` ``: the next or previous lower-case mark. */
export const toNextMark =
  (direction: 1 | -1, linewise: boolean): Motion =>
  (buffer, { count = 1 }) => {
    const { text, marks, cursor } = buffer
    const start = !linewise ? cursor : direction > 0 ? text.lineEnd(cursor) : text.lineStart(cursor)
    const beyond = marks
      .names()
      .flatMap((name) => (/[a-z]/.test(name) ? (marks.get(name) ?? []) : []))
      .filter((offset) => (offset - start) * direction > 0)
      .sort((a, b) => (a - b) * direction)
    const target = beyond[Math.min(count, beyond.length) - 1] ?? cursor
    buffer.jumpTo(linewise ? text.firstNonBlank(target) : target)
    return linewise ? 'linewise' : 'exclusive'
  }

/** `<C-o>` and `<C-i>` */
export const throughJumps =
  (direction: 1 | -1): Action =>
  (buffer, { count = 1 }) => {
    const target = buffer.marks.stepJumps(direction * count, buffer.cursor)
    return target !== undefined && buffer.moveTo(target)
  }

/** `g;` and `g,` */
export const throughChanges =
  (direction: 1 | -1): Action =>
  (buffer, { count = 1 }) => {
    const target = buffer.marks.stepChanges(direction * count)
    buffer.moveTo(target ?? fail(`No ${direction < 0 ? 'older' : 'newer'} change`))
  }
