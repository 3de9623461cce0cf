// The commands that change a visual selection and no text.
import type { Action } from './actions'
import { columnOf, offsetAtColumn } from './columns'
import { selectAgain } from './region'

/** `o`, and `O` outside a block. */
export const swapEnds: Action = (buffer) => {
  const { anchor } = buffer
  buffer.anchor = buffer.cursor
  buffer.moveTo(anchor)
}

/** `O`, which in a block goes to the other corner of the cursor's line. */
export const swapCorners: Action = (buffer, command) => {
  const { text, anchor, cursor } = buffer
  if (command.mode !== 'visual-block') return swapEnds(buffer, command)
  buffer.anchor = offsetAtColumn(text, text.lineStart(anchor), columnOf(text, cursor))
  buffer.moveTo(offsetAtColumn(text, text.lineStart(cursor), columnOf(text, anchor)))
}

/** `gv`. In a visual mode it swaps the selection with the previous one. */
export const reselect: Action = (buffer) => {
  const { marks, lastSelection } = buffer
  const [anchor, cursor] = [marks.get('<'), marks.get('>')]
  if (!lastSelection || anchor === undefined || cursor === undefined) return false
  buffer.endSelection()
  buffer.anchor = anchor
  buffer.cursor = lastSelection.toLineEnd ? buffer.text.lineEnd(cursor) : cursor
  buffer.wantedColumn = lastSelection.toLineEnd ? Infinity : undefined
  return (buffer.selecting = lastSelection.mode)
}

/** `3v` selects three times as much as the last visual change did, or else three characters or lines. */
export const selectCounted: Action = (buffer, { mode, count = 1 }) => {
  const { lastExtent: last = { mode, breaks: 0, columns: 0 } } = buffer
  const growsDown =
    last.mode === 'visual-line' ||
    last.breaks > 0 ||
    (!!buffer.lastExtent && last.mode === 'visual-block')
  const growsAcross = last.mode === 'visual-block' || (last.mode === 'visual' && last.breaks === 0)
  selectAgain(buffer, {
    mode: last.mode,
    breaks: growsDown ? (last.breaks + 1) * count - 1 : 0,
    columns: growsAcross ? (last.columns + 1) * count - 1 : last.columns,
  })
  return last.mode
}
