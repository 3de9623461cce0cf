import { isInsertOrReplace, isVisual, type Mode } from '../grammar/editing'
import { member } from '../../keymap/plugin-host'
import { fail } from '../limits'
import { blockRows } from './block'
import { Buffer } from './buffer'
import type { VimChange, VimEditor, VimHighlights, VimRange, VimSelection } from './editor'
import type { Options } from './options'
import { createPendingEdits } from './pending-edits'
import { selectedRegion } from './region'
import { createTypedText } from './typed-text'
import { reversed } from './undo'

/** Keeps a buffer and an editor in step, when either can change the text and the selection. */
export interface EditorLink {
  readonly buffer: Buffer
  /** Takes the editor's selection, if someone else has moved it. */
  read(): void
  /** Gives the editor the edits so far, and says whether there were any. */
  commit(): boolean
  /** Gives the editor the edits, the selection and the highlights. */
  show(): void
  /** How often `show` has run, to tell whether it ran in the middle of a key. */
  timesShown(): number
  /** Whether someone else has moved the editor's selection since Vim set it. */
  hasMoved(): boolean
  /** Forgets the selection that Vim last set, so that the next `read` takes the editor's caret. */
  release(): void
  /** The user is making a selection, which may become a visual one. */
  trustSelection(): void
  /** What the user has typed in insert mode since the last call. */
  takeTyped(): string
  /** Begins to collect edits that cannot be prevented, such as a composition outside insert mode. */
  collectEdits(): void
  /** Takes the collected edits back. Neither `u` nor `.` learns of them. */
  revertEdits(): void
  dispose(): void
}

interface Parts {
  readonly editor: VimEditor
  readonly options: Options
  readonly maxLines: number
  readonly mode: () => Mode
  readonly setMode: (mode: Mode) => void
}

export function linkEditor({ editor, options, maxLines, mode, setMode }: Parts): EditorLink {
  let writing: { from: number; text: string } | undefined
  const edits = createPendingEdits({
    length: () => editor.length(),
    slice: (from, to) => editor.slice(from, to),
    replace(from, to, text) {
      writing = { from, text }
      try {
        editor.replace(from, to, text)
      } finally {
        writing = undefined
      }
    },
  })
  const buffer = new Buffer({
    edits,
    options,
    maxLines,
    checkWritable: (): void => void (editor.isReadOnly?.() && fail('The text is read-only')),
    view: (): VimEditor => ((editor.viewport || editor.rowStarts) && show(), editor),
    clipboard: (): Clipboard | undefined =>
      (member(editor.element?.ownerDocument, 'defaultView') ?? globalThis).navigator?.clipboard,
  })
  const { text, history, searches } = buffer
  const typed = createTypedText(buffer)
  /** The edits that will be reverted, and the selection before them. */
  let unwanted: { readonly changes: VimChange[]; readonly selection: VimSelection } | undefined
  /** Whether a selected range becomes a visual selection. One from before the user's first key or click does not. */
  let trusted = false
  /** The selection as Vim left it, to tell when someone else has moved it. */
  let shown: VimSelection | undefined
  let hasHighlights = false
  let timesShown = 0

  const stopReports = editor.onChange((change) => {
    if (writing?.from === change.from && writing.text === change.inserted) return
    text.invalidate()
    if (unwanted) return void unwanted.changes.push(change)
    const isTyping = isInsertOrReplace(mode())
    if (!isTyping) history.close()
    buffer.noteOutsideEdit(change)
    shown = undefined
    trusted = false
    if (!isTyping) return history.close()
    typed.noteChange(change, editor.selection().head)
  })

  const isShown = ({ anchor, head }: VimSelection): boolean =>
    anchor === shown?.anchor && head === shown.head

  function read(): void {
    const { anchor, head } = editor.selection()
    text.invalidate()
    if (unwanted) return
    if (isShown({ anchor, head }) && buffer.cursor <= text.length) return
    if (isInsertOrReplace(mode())) return typed.followCaret(head)
    const last = (end: number): number => text.previous(end)
    if (anchor === head || !trusted) {
      buffer.endSelection()
      buffer.moveTo(text.onCharacter(last(Math.min(anchor, head) + 1)))
      if (isVisual(mode())) setMode('normal')
      return
    }
    // A selection made with the mouse is a visual one.
    setMode('visual')
    buffer.anchor = anchor < head ? anchor : last(anchor)
    buffer.moveTo(anchor < head ? last(head) : head)
  }

  function highlight(block: VimHighlights['block']): void {
    const hasMatches = !!searches.highlighted && (options.hlsearch || !!buffer.preview)
    if (!editor.highlight || !(hasHighlights || hasMatches || block.length > 0)) return
    hasHighlights = hasMatches || block.length > 0
    editor.highlight({
      block,
      matches: hasMatches ? (from, to): VimRange[] => searches.highlights(from, to) : undefined,
    })
  }

  /** One selected character keeps the editor's direction, so that Shift+ArrowLeft can extend it. */
  function isBackward(): boolean {
    const { anchor, cursor, selecting } = buffer
    if (!selecting || cursor !== anchor) return cursor < anchor
    const selection = editor.selection()
    return selection.head === cursor && selection.anchor > cursor
  }

  function show(): void {
    timesShown++
    edits.commit()
    const { preview, selecting } = buffer
    const cursor = (buffer.cursor = Math.min(buffer.cursor, text.length))
    const region = selecting && selectedRegion(buffer, selecting)
    const rows = region?.block ? blockRows(text, region, region.block) : []
    // An editor that cannot draw a block shows the text from one of its corners to the other.
    const selection = region?.block ? !editor.highlight && selectedRegion(buffer, 'visual') : region
    const { from, to } = preview ?? (selection || { from: cursor, to: cursor })
    shown = !preview && isBackward() ? { anchor: to, head: from } : { anchor: from, head: to }
    editor.select(shown, preview?.from ?? cursor)
    highlight(rows.map(({ from, to }) => ({ from, to })))
  }

  return {
    buffer,
    read,
    show,
    timesShown: () => timesShown,
    hasMoved: () => !isShown(editor.selection()),
    commit: edits.commit,
    release: () => (shown = undefined),
    trustSelection: () => (trusted = true),
    takeTyped: typed.take,
    collectEdits(): void {
      const { anchor, head } = editor.selection()
      unwanted ??= { changes: [], selection: { anchor, head } }
    },
    revertEdits(): void {
      if (!unwanted) return
      editor.selection()
      const { changes, selection } = unwanted
      for (const change of changes.toReversed()) buffer.writeUnnoticed(reversed(change))
      unwanted = undefined
      if (changes.length === 0) return
      edits.commit()
      if (isShown(selection)) show()
      else editor.select(selection, selection.head)
    },
    dispose(): void {
      // An editor that forgot to give it must not keep the rest from being cleaned up.
      stopReports?.()
      if (hasHighlights) editor.highlight?.({ block: [], matches: undefined })
    },
  }
}
