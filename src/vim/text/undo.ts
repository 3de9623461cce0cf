import type { Action } from './actions'
import { keepColumn } from './columns'
import { countBreaks } from './lines'
import type { Edit } from './marks'

export const reversed = (edit: Edit): Edit => ({
  ...edit,
  removed: edit.inserted,
  inserted: edit.removed,
})

export const undo: Action = (buffer, { count = 1 }) => {
  const { text, marks } = buffer
  buffer.checkWritable()
  while (count-- > 0) {
    const revision = buffer.history.back()
    buffer.moveTo(buffer.cursor)
    if (!revision) {
      buffer.message = 'Already at oldest change'
      return false
    }
    for (const change of revision.changes.toReversed()) buffer.write(reversed(change))
    marks.restore(revision.marks)
    buffer.moveTo(revision.cursor)
    const [first] = revision.changes.toSorted((a, b) => a.from - b.from)
    if (!first) continue
    // The cursor returns to where it was, unless that is far from the change, as after `:5d`.
    const top = Math.min(first.from + +(first.wholeLines === 'break-before'), text.length)
    const end = Math.min(first.from + first.removed.length, text.length)
    const { cursor } = revision
    const linesAway = countBreaks(
      text,
      cursor < top ? cursor : end,
      cursor < top ? top : cursor,
      2,
    ).breaks
    if (linesAway > 1) buffer.moveTo(text.firstNonBlank(top))
    marks.noteJump(Math.min(buffer.origin, text.length), buffer.cursor)
    marks.set('[', top)
    marks.set(']', end > top ? text.previous(end) : top)
    marks.noteChange(top, false)
  }
}

export const redo: Action = (buffer, { count = 1 }) => {
  const { text } = buffer
  buffer.checkWritable()
  while (count-- > 0) {
    const revision = buffer.history.forward()
    buffer.moveTo(buffer.cursor)
    if (!revision) {
      buffer.message = 'Already at newest change'
      return false
    }
    const line = text.lineStart(revision.cursor)
    const top = revision.changes.reduce((least, { from }) => Math.min(least, from), line)
    const kept = keepColumn(text, revision.cursor, () =>
      revision.changes.forEach((change) => buffer.write(change)),
    )
    // The cursor returns to its old line and column, if that line is still there.
    buffer.moveTo(top < line ? text.firstNonBlank(Math.min(top, text.length)) : kept)
  }
}

/** `U` takes back the latest edits of one line. It is a change itself, so a second `U` brings them back. */
export const undoLine: Action = (buffer) => {
  const { text, lineUndo } = buffer
  const last = lineUndo?.changes.at(-1)
  if (!lineUndo || !last) return false
  const [from, to] = [text.lineStart(last.from), text.lineEnd(last.from)]
  let line = text.slice(from, to)
  for (const { from: at, removed, inserted } of lineUndo.changes.toReversed()) {
    line = line.slice(0, at - from) + removed + line.slice(at - from + inserted.length)
  }
  buffer.lineUndo = undefined
  buffer.replace(from, to, line)
  buffer.moveTo(text.previous(Math.min(Math.max(lineUndo.cursor, from), from + line.length) + 1))
}
