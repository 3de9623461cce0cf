import type { VimCommand, VimCommands } from '../grammar/commands'
import { graphemes } from '../graphemes'
import { Buffer } from './buffer'
import { createDraft } from './draft'
import type { VimChange, VimEditor, VimSelection } from './editor'
import { selectedRegion } from './region'
import { createCommandRunner, edits } from './run-command'
import { textVocabulary } from './text-vocabulary'

type Mode = VimCommand['mode']

/** Text editing for the grammar, and what keeps it in step with an editor that others change too. */
export interface TextCommands extends VimCommands {
  /** A browser's composition cannot be prevented, so outside insert mode it is undone at its end. */
  startComposition(): void
  endComposition(): void
  /** The user is making a selection, which may become a visual one. */
  trustSelection(): void
  dispose(): void
}

const isVisual = (mode: Mode): boolean => mode === 'visual' || mode === 'visual-line'

export function createTextCommands(
  editor: VimEditor,
  indent: number,
  maxLines: number,
  setMode: (mode: Mode) => void,
): TextCommands {
  let writing: { from: number; text: string } | undefined
  const draft = createDraft({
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
  const buffer = new Buffer(draft, indent, maxLines)
  const { text, history, registers } = buffer
  const run = createCommandRunner(buffer)
  let mode: Mode = 'normal'
  let typed = ''
  let composition: VimChange[] | undefined
  /** A range that was there before the user did anything is not theirs: only its start counts. */
  let trusted = false
  /** The selection as Vim left it, to tell when someone else has moved it. */
  let shown: VimSelection | undefined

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
    if (mode !== 'insert') history.close()
    history.add(change, change.from)
    shown = undefined
    trusted = false
    if (mode !== 'insert') return history.close()
    noteTyping(change)
    buffer.moveTo(change.from + change.inserted.length)
  })

  function readSelection(): void {
    const { anchor, head } = editor.selection()
    text.invalidate()
    if (anchor === shown?.anchor && head === shown.head && buffer.cursor <= text.length) return
    if (mode === 'insert') return buffer.moveTo(head)
    const last = (end: number): number => text.previous(end)
    if (anchor === head || !trusted) {
      buffer.moveTo(text.onCharacter(last(Math.min(anchor, head) + 1)))
      if (isVisual(mode)) setMode('normal')
      return
    }
    // A selection made with the mouse is a visual one.
    setMode('visual')
    buffer.anchor = anchor < head ? anchor : last(anchor)
    buffer.moveTo(anchor < head ? last(head) : head)
  }

  function showSelection(): void {
    const cursor = (buffer.cursor = Math.min(buffer.cursor, text.length))
    const { from, to } = isVisual(mode)
      ? selectedRegion(buffer, mode === 'visual-line')
      : { from: cursor, to: cursor }
    shown = cursor < buffer.anchor ? { anchor: to, head: from } : { anchor: from, head: to }
    editor.select(shown, cursor)
  }

  return {
    ...textVocabulary(),
    // An editor that forgot to give it must not keep the rest from being cleaned up.
    dispose: () => stopReports?.(),
    trustSelection: () => (trusted = true),
    startComposition(): void {
      if (mode === 'insert') return
      readSelection()
      composition = []
    },
    endComposition(): void {
      if (!composition) return
      editor.selection()
      for (const { from, removed, inserted } of composition.toReversed()) {
        buffer.write(from, from + inserted.length, removed)
      }
      composition = undefined
      draft.commit()
      showSelection()
    },
    run: (command) => !(editor.isReadOnly?.() && edits(command)) && run(command),
    onMode(next, previous): void {
      mode = next
      typed = ''
      if (isVisual(next) && !isVisual(previous)) buffer.anchor = buffer.cursor
      if (next !== 'normal') return
      const { cursor } = buffer
      if (previous !== 'insert') buffer.moveTo(text.onCharacter(cursor))
      else buffer.moveTo(text.isLineStart(cursor) ? cursor : text.previous(cursor))
    },
    typedText(): string {
      const taken = typed
      typed = ''
      return taken
    },
    insertText(inserted): void {
      if (editor.isReadOnly?.()) return
      buffer.replace(buffer.cursor, buffer.cursor, inserted)
      buffer.moveTo(buffer.cursor + inserted.length)
    },
    takeBack(count): void {
      if (editor.isReadOnly?.()) return
      let from = buffer.cursor
      while (count-- > 0 && from > 0) from = text.previous(from)
      buffer.replace(from, buffer.cursor, '')
      buffer.moveTo(from)
    },
    batch(work): void {
      buffer.growth = buffer.newLines = 0
      readSelection()
      const before = mode === 'insert' ? buffer.cursor : undefined
      try {
        work()
      } finally {
        if (mode !== 'insert') history.close()
        const edited = draft.commit()
        // While the user just types, the selection is theirs: setting it would end a composition.
        if (edited || mode !== 'insert' || buffer.cursor !== before) showSelection()
        else shown = undefined
        trusted = true
      }
    },
    macros: {
      get: (name) => registers.read(name)?.text,
      set: (name, keys) => registers.write(name, { text: keys, linewise: false }),
    },
  }
}
