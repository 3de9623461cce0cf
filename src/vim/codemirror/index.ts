import {
  Compartment,
  EditorSelection,
  StateEffect,
  StateField,
  Text,
  type Extension,
  type Range,
} from '@codemirror/state'
import {
  Decoration,
  EditorView,
  layer,
  RectangleMarker,
  showPanel,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view'
import { member } from '../../keymap/plugin-host'
import type { VimChange, VimEditor, VimHighlights, VimRange, VimSelection } from '../index'

const setCursor = StateEffect.define<number>()
const setHighlights = StateEffect.define<VimHighlights>()
const NO_HIGHLIGHTS: VimHighlights = { block: [], matches: undefined }

/** In a visual mode Vim's cursor is not at an end of CodeMirror's selection. */
const cursorField = StateField.define<number>({
  create: (state) => state.selection.main.head,
  update: (cursor, { effects, selection, changes }) =>
    effects.find((effect) => effect.is(setCursor))?.value ??
    selection?.main.head ??
    changes.mapPos(cursor),
})

const highlightsField = StateField.define<VimHighlights>({
  create: () => NO_HIGHLIGHTS,
  update: (highlights, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setHighlights))?.value ??
    (docChanged ? { ...highlights, block: [] } : highlights),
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
    return [new RectangleMarker('cm-vim-cursor', left, top, width, box.bottom - box.top)]
  },
})

/** Marks the block and the matches in the part of the text that is drawn. */
function decorate(view: EditorView): DecorationSet {
  const { block, matches } = view.state.field(highlightsField)
  const { from: start, to: end } = view.viewport
  const marked = (ranges: readonly VimRange[], name: string): Range<Decoration>[] =>
    ranges
      .filter(
        ({ from, to }) => from < to && to >= start && from <= end && to <= view.state.doc.length,
      )
      .map(({ from, to }) => Decoration.mark({ class: name }).range(from, to))
  return Decoration.set(
    [
      ...marked(block.length > 0 ? [] : (matches?.(start, end) ?? []), 'cm-vim-match'),
      ...marked(block, 'cm-vim-block'),
    ],
    true,
  )
}

const highlighter = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update({ docChanged, viewportChanged, startState, state }: ViewUpdate): void {
      const isNew = startState.field(highlightsField, false) !== state.field(highlightsField)
      if (docChanged || viewportChanged || isNew) this.decorations = decorate(view)
    },
  }),
  { decorations: (plugin) => plugin.decorations },
)

const SHOWS_CURSOR = ".cm-content[data-vim-mode]:not([data-vim-mode='insert'])"
const CURSOR_COLOR = 'var(--keychart-vim-cursor, rgb(60 130 255))'

const theme = EditorView.baseTheme({
  '.cm-vim-match': { background: 'var(--keychart-vim-match, rgb(255 196 0 / 0.35))' },
  '.cm-vim-block': { background: 'var(--keychart-vim-selection, rgb(60 130 255 / 0.35))' },
  '.cm-vim-cursor': {
    display: 'none',
    outline: `1px solid ${CURSOR_COLOR}`,
    outlineOffset: '-1px',
    pointerEvents: 'none',
  },
  '&.cm-focused .cm-vim-cursor': {
    background: `color-mix(in srgb, ${CURSOR_COLOR} 45%, transparent)`,
  },
  [SHOWS_CURSOR]: { caretColor: 'transparent !important' },
  [`${SHOWS_CURSOR} ~ .cm-cursorLayer`]: { display: 'none' },
  [`${SHOWS_CURSOR} ~ .cm-layer .cm-vim-cursor`]: { display: 'block' },
})

function rowStarts(view: EditorView, { from, to }: VimRange): number[] {
  const starts = [from]
  while (view.lineWrapping) {
    const start = starts.at(-1) ?? from
    const { head } = view.moveToLineBoundary(EditorSelection.cursor(start, 1), true)
    if (head <= start || head >= to) break
    starts.push(head)
  }
  return starts
}

/** The element that scrolls the editor: its own, or else the page's. */
const scrollerOf = ({ scrollDOM }: EditorView): Element =>
  scrollDOM.scrollHeight > scrollDOM.clientHeight + 1
    ? scrollDOM
    : (member(scrollDOM.ownerDocument, 'scrollingElement') ?? scrollDOM)

function viewport(view: EditorView): { top: number; rows: number } {
  // Asking for a position makes CodeMirror carry out a scroll that it has put off.
  view.coordsAtPos(view.state.selection.main.head)
  const row = view.defaultLineHeight
  const box = view.scrollDOM.getBoundingClientRect()
  const top = Math.max(box.top, view.documentTop, 0)
  const bottom = Math.min(
    box.top + view.scrollDOM.clientHeight,
    member(view.dom.ownerDocument, 'defaultView')?.innerHeight ?? Infinity,
  )
  // A row that is cut off at the top by more than a quarter does not count.
  const first = view.posAtCoords(
    { x: view.contentDOM.getBoundingClientRect().left + 1, y: top + row * 0.75 },
    false,
  )
  return { top: first, rows: Math.max(Math.floor((bottom - top) / row + 0.1), 1) }
}

/**
 * A CodeMirror 6 view as an editor for `attachVim`. It draws a block cursor, a block selection and
 * the matches of a search, and has the status line in a panel. Disposing of the Vim removes them all.
 *
 * @example
 * attachVim(keymap, codeMirrorEditor(view))
 */
export function codeMirrorEditor(view: EditorView): VimEditor {
  if (!view?.state || !view.contentDOM) throw new TypeError('codeMirrorEditor needs an EditorView.')
  const compartment = new Compartment()
  const panel = member(view.dom.ownerDocument, 'createElement')('div')
  let extension: Extension | undefined
  let hasPanel = false

  /** Adds the extension, and adds it again after the app has given the view a new state. */
  function install(): void {
    if (!extension) return
    const content = [extension, hasPanel ? showPanel.of(() => ({ dom: panel })) : []]
    const effects = compartment.get(view.state)
      ? compartment.reconfigure(content)
      : StateEffect.appendConfig.of(compartment.of(content))
    view.dispatch({ effects })
  }

  return {
    element: view.contentDOM,
    openPanel(): HTMLElement {
      hasPanel = true
      install()
      return panel
    },
    length: () => view.state.doc.length,
    slice: (from, to) => view.state.doc.sliceString(from, to),
    replace: (from, to, text) =>
      view.dispatch({ changes: { from, to, insert: Text.of(text.split('\n')) } }),
    selection(): VimSelection {
      if (!compartment.get(view.state)) install()
      return view.state.selection.main
    },
    select(selection, cursor): void {
      // With a margin, a cursor in the first or last row would undo a part of `zt` or `zb`.
      const scroll = EditorView.scrollIntoView(cursor, { yMargin: 0 })
      view.dispatch({ selection, effects: [setCursor.of(cursor), scroll] })
    },
    isReadOnly: () => view.state.readOnly,
    rowStarts: (line) => rowStarts(view, line),
    viewport: () => viewport(view),
    scroll(rows): void {
      scrollerOf(view).scrollBy({ top: rows * view.defaultLineHeight, behavior: 'instant' })
    },
    highlight: (highlights) => view.dispatch({ effects: setHighlights.of(highlights) }),
    onChange(listener: (change: VimChange) => void): () => void {
      const watch = EditorView.updateListener.of(({ changes, startState }) =>
        changes.iterChanges((fromBefore, toBefore, from, _to, inserted) =>
          listener({
            from,
            removed: startState.doc.sliceString(fromBefore, toBefore),
            inserted: inserted.toString(),
          }),
        ),
      )
      extension = [watch, cursorField, highlightsField, highlighter, blockCursor, theme]
      install()
      return () => {
        extension = undefined
        hasPanel = false
        view.dispatch({ effects: compartment.reconfigure([]) })
      }
    },
  }
}
