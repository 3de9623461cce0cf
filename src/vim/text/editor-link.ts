import { isInsertOrReplace, isVisual, type Mode } from '../grammar/editing'
import { graphemes } from '../graphemes'
import { member } from '../../keymap/plugin-host'
import { fail } from '../limits'
import { blockRows } from './block'
import { Buffer } from './buffer'
import type { VimChange, VimEditor, VimHighlights, VimRange, VimSelection } from './editor'
import type { Options } from './options'
import { createPendingEdits } from './pending-edits'
import { selectedRegion } from './region'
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
  /** Forgets the selection that Vim last set, since the user is typing. */
  release(): void
  /** The user is making a selection, which may become a visual one. */
  trustSelection(): void
  /** What the user has typed in insert mode since the last call. */
  takeTyped(): string
  /** A browser's composition cannot be prevented, so outside insert mode it is undone at its end. */
  startComposition(): void
  endComposition(): void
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
  let typed = ''
  let composition: VimChange[] | undefined
  /** A range that was there before the user did anything is not theirs: only its start counts. */
  let trusted = false
  /** The selection as Vim left it, to tell when someone else has moved it. */
  let shown: VimSelection | undefined
  let hasHighlights = false

  function noteTyping({ from, removed, inserted }: VimChange): void {
    if (removed && !inserted && from === buffer.cursor) {
      typed += '\x7f'.repeat(graphemes(removed).length)
      return
    }
    // A browser can delete just an accent, where Vim deletes the whole character.
    const before = removed && from > 0 ? text.slice(text.previous(from), from) : ''
    const count = graphemes(before + removed).length
    const splits = before !== '' && count === graphemes(removed).length
    typed += '\b'.repeat(before && !splits ? count - 1 : count) + (splits ? before : '') + inserted
  }

  const stopReports = editor.onChange((change) => {
    if (writing?.from === change.from && writing.text === change.inserted) return
    text.invalidate()
    if (composition) return void composition.push(change)
    const isTyping = isInsertOrReplace(mode())
    if (!isTyping) history.close()
    buffer.noteOutsideEdit(change)
    shown = undefined
    trusted = false
    if (!isTyping) return history.close()
    noteTyping(change)
    buffer.insert.start = Math.min(buffer.insert.start ?? change.from, change.from)
    buffer.insert.hasAutoIndent = false
    buffer.moveTo(change.from + change.inserted.length)
  })

  function read(): void {
    const { anchor, head } = editor.selection()
    text.invalidate()
    if (composition) return
    if (anchor === shown?.anchor && head === shown.head && buffer.cursor <= text.length) return
    if (isInsertOrReplace(mode())) return void (head !== buffer.cursor && buffer.moveTo(head))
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

  function show(): void {
    edits.commit()
    const { preview, selecting } = buffer
    const cursor = (buffer.cursor = Math.min(buffer.cursor, text.length))
    const region = selecting && selectedRegion(buffer, selecting)
    const rows = region?.block ? blockRows(text, region, region.block) : []
    // An editor that cannot draw a block shows the text from one of its corners to the other.
    const selection = region?.block ? !editor.highlight && selectedRegion(buffer, 'visual') : region
    const { from, to } = preview ?? (selection || { from: cursor, to: cursor })
    shown =
      !preview && cursor < buffer.anchor ? { anchor: to, head: from } : { anchor: from, head: to }
    editor.select(shown, preview?.from ?? cursor)
    highlight(rows.map(({ from, to }) => ({ from, to })))
  }

  return {
    buffer,
    read,
    show,
    commit: edits.commit,
    release: () => (shown = undefined),
    trustSelection: () => (trusted = true),
    takeTyped(): string {
      const taken = typed
      typed = ''
      return taken
    },
    startComposition(): void {
      read()
      composition = []
    },
    endComposition(): void {
      if (!composition) return
      editor.selection()
      for (const change of composition.toReversed()) buffer.writeUnnoticed(reversed(change))
      composition = undefined
      show()
    },
    dispose(): void {
      // An editor that forgot to give it must not keep the rest from being cleaned up.
      stopReports?.()
      if (hasHighlights) editor.highlight?.({ block: [], matches: undefined })
    },
  }
}
