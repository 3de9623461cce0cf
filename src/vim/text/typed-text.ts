// Turns the editor's changes in insert mode into typing that `.`, counts and macros can repeat.
// An editor may do more than insert at the caret: it closes brackets, types over them, and indents.
import { STEP_BACK_TEXT } from '../grammar/insertion'
import { graphemes } from '../graphemes'
import type { Buffer } from './buffer'
import type { VimChange } from './editor'

/** Collects typing, and keeps the buffer's cursor where that typing has left it. */
export interface TypedText {
  /** Notes a change that has been made. `caret` is where the editor has its caret now. */
  noteChange(change: VimChange, caret: number): void
  /** Moves the cursor to the editor's caret. A move within what the editor has just added is typing too. */
  followCaret(caret: number): void
  /** The typing since the last call, with `\b` for Backspace and `\x7f` for Delete. */
  take(): string
}

const forEachCharacter = (text: string, key: string): string => key.repeat(graphemes(text).length)

export function createTypedText(buffer: Buffer): TypedText {
  const { text } = buffer
  let typed = ''
  /** Where the last change began, until the caret has been read. */
  let changedFrom: number | undefined

  /** The keys that remove a text which began at an offset and ended at the cursor. */
  function backspaces(from: number, removed: string): string {
    // A browser can delete just an accent, where Vim deletes the whole character.
    const before = removed && from > 0 ? text.slice(text.previous(from), from) : ''
    const splits = before !== '' && graphemes(before + removed).length === graphemes(removed).length
    return forEachCharacter(removed, '\b') + (splits ? before : '')
  }

  function noteAtCursor({ from, removed, inserted }: VimChange, touchesCursor: boolean): void {
    const { insert, cursor } = buffer
    const split = touchesCursor ? cursor - from : removed.length
    let [before, after] = [removed.slice(0, split), removed.slice(split)]
    // Enter may drop the blanks around the caret. Where it is repeated, other text may stand there.
    if (inserted.startsWith('\n') && !removed.trim()) {
      before = before.slice(Math.max((insert.start ?? cursor) - from, 0))
      after = ''
    }
    typed += backspaces(from, before) + forEachCharacter(after, '\x7f') + inserted
    insert.addedAfter = Math.max((insert.addedAfter ?? 0) - after.length, 0)
    insert.start = Math.min(insert.start ?? from, from)
    changedFrom = from
    buffer.moveTo(from + inserted.length)
  }

  /** Notes a change before the cursor, such as a new indent. `.` repeats it only if it is inside the typed text. */
  function noteBeforeCursor({ from, removed, inserted }: VimChange): void {
    const { insert } = buffer
    const growth = inserted.length - removed.length
    buffer.moveTo(buffer.cursor + growth)
    if (insert.start === undefined) return
    if (from < insert.start) insert.start = Math.max(insert.start + growth, from)
    else {
      const kept = text.slice(from + inserted.length, buffer.cursor)
      typed += backspaces(from, removed + kept) + inserted + kept
    }
  }

  return {
    noteChange(change, caret): void {
      const { from, removed, inserted } = change
      const { cursor } = buffer
      const touchesCursor = from <= cursor && cursor <= from + removed.length
      // After an arrow key the buffer's cursor is out of date, so a paste is recognised by the editor's caret.
      if (touchesCursor || caret === from + inserted.length) noteAtCursor(change, touchesCursor)
      else if (from < cursor) noteBeforeCursor(change)
      buffer.insert.hasAutoIndent = false
    },
    followCaret(caret): void {
      const { cursor, insert } = buffer
      const { addedAfter = 0 } = insert
      const staysInChange = caret < cursor && caret >= (changedFrom ?? cursor)
      const passesAdded = caret > cursor && caret <= cursor + addedAfter
      changedFrom = undefined
      if (caret === cursor) return
      if (staysInChange) typed += forEachCharacter(text.slice(caret, cursor), STEP_BACK_TEXT)
      if (passesAdded) {
        const passed = text.slice(cursor, caret)
        typed += forEachCharacter(passed, '\x7f') + passed
      }
      insert.addedAfter = staysInChange || passesAdded ? addedAfter + cursor - caret : 0
      buffer.moveTo(caret)
    },
    take(): string {
      const taken = typed
      typed = ''
      return taken
    },
  }
}
