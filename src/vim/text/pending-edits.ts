import type { VimEditor } from './editor'

/** An editor's text with edits that it has not been told of yet. */
export interface PendingEdits {
  length(): number
  slice(from: number, to: number): string
  replace(from: number, to: number, text: string): void
  /** Gives the editor the edits, and says whether there were any. */
  commit(): boolean
}

// Joining two edits copies the text between them, so only near ones are joined.
const NEAR = 2_000
const LARGE = 50_000

/** Joins the edits of a macro into few, since each one costs a textarea a layout of all its text. */
export function createPendingEdits(
  editor: Pick<VimEditor, 'length' | 'slice' | 'replace'>,
): PendingEdits {
  let edit: { from: number; to: number; text: string } | undefined

  function slice(from: number, to: number): string {
    if (!edit) return editor.slice(from, to)
    const end = edit.from + edit.text.length
    const shift = edit.to - end
    return (
      (from < edit.from ? editor.slice(from, Math.min(to, edit.from)) : '') +
      edit.text.slice(Math.max(from - edit.from, 0), Math.max(to - edit.from, 0)) +
      (to > end ? editor.slice(Math.max(from, end) + shift, to + shift) : '')
    )
  }

  function commit(): boolean {
    const done = edit
    edit = undefined
    if (done) editor.replace(done.from, done.to, done.text)
    return done !== undefined
  }

  return {
    slice,
    commit,
    length: () => editor.length() + (edit ? edit.text.length - (edit.to - edit.from) : 0),
    replace(from, to, text): void {
      const end = edit ? edit.from + edit.text.length : 0
      if (!edit || edit.text.length > LARGE || to < edit.from - NEAR || from > end + NEAR) {
        commit()
        edit = { from, to, text }
        return
      }
      const start = Math.min(from, edit.from)
      const stop = Math.max(to, end)
      edit = {
        from: start,
        to: edit.to + stop - end,
        text: slice(start, from) + text + slice(to, stop),
      }
    },
  }
}
