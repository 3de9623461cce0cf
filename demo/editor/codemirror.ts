import { StateEffect, StateField, type Extension } from '@codemirror/state'
import { EditorView, layer, RectangleMarker } from '@codemirror/view'
import type { VimChange, VimEditor } from 'keychart/vim'

const setCursor = StateEffect.define<number>()

/** In a visual mode Vim's cursor is not at an end of CodeMirror's selection. */
const cursorField = StateField.define<number>({
  create: (state) => state.selection.main.head,
  update: (cursor, { effects, selection, changes }) =>
    effects.find((effect) => effect.is(setCursor))?.value ??
    selection?.main.head ??
    changes.mapPos(cursor),
})

const blockCursor = layer({
  above: true,
  update: (update) => update.transactions.length > 0 || update.geometryChanged,
  markers(view) {
    const cursor = view.state.field(cursorField)
    const character = view.coordsForChar(cursor)
    const box = character ?? view.coordsAtPos(cursor)
    if (!box) return []
    const { scrollDOM } = view
    const origin = scrollDOM.getBoundingClientRect()
    const left = box.left - origin.left + scrollDOM.scrollLeft
    const top = box.top - origin.top + scrollDOM.scrollTop
    const width = character ? box.right - box.left : view.defaultCharacterWidth
    return [new RectangleMarker('block-cursor', left, top, width, box.bottom - box.top)]
  },
})

/** A CodeMirror 6 view as an editor for `attachVim`, with a block cursor. */
export function codeMirrorEditor(view: EditorView): VimEditor {
  let report: ((change: VimChange) => void) | undefined
  const watch: Extension = EditorView.updateListener.of(({ changes, startState }) =>
    changes.iterChanges((fromBefore, toBefore, from, _to, inserted) =>
      report?.({
        from,
        removed: startState.sliceDoc(fromBefore, toBefore),
        inserted: inserted.toString(),
      }),
    ),
  )
  view.dispatch({ effects: StateEffect.appendConfig.of([watch, cursorField, blockCursor]) })

  return {
    element: view.contentDOM,
    length: () => view.state.doc.length,
    slice: (from, to) => view.state.sliceDoc(from, to),
    replace: (from, to, insert) => view.dispatch({ changes: { from, to, insert } }),
    selection: () => view.state.selection.main,
    select: (selection, cursor) =>
      view.dispatch({
        selection,
        effects: [setCursor.of(cursor), EditorView.scrollIntoView(cursor)],
      }),
    isReadOnly: () => view.state.readOnly,
    onChange(listener) {
      report = listener
      return () => (report = undefined)
    },
  }
}
