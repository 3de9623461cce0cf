import type { Mode } from '../grammar/editing'
import { checkGrowth } from '../limits'
import { columnOf } from './columns'
import type { VimEditor, VimRange } from './editor'
import { createHistory, type History } from './history'
import { Marks, type Edit } from './marks'
import type { Options } from './options'
import type { PendingEdits } from './pending-edits'
import { createRegisters, type Clipboard, type Registers } from './registers'
import { Searches } from './searches'
import { breaksIn, detach, Text } from './text'

/** The last `f`, `F`, `t` or `T`. */
export interface Find {
  readonly character: string
  readonly forward: boolean
  readonly till: boolean
}

/** New text for a range. */
export interface Replacement extends VimRange {
  readonly text: string
}

/** The size of a selection, by which `.` and `1v` select as much again. */
export interface Extent {
  readonly mode: Mode
  readonly breaks: number
  /** On one line and in a block, the columns covered after the first; otherwise the last column. */
  readonly columns: number
}

/** What `<C-n>` can add to the word before the cursor, which of it is there now, and where that ends. */
export interface Completion {
  readonly endings: readonly string[]
  readonly index: number
  readonly end: number
}

/** What one visit to insert or replace mode has to remember. */
export interface InsertState {
  /** Where typing began, which is where `<C-w>` and `<C-u>` stop once. */
  start?: number
  /** In replace mode, what each typed character replaced, for Backspace. */
  replaced: string[]
  /** The cursor's line holds only the indent that `autoindent` gave it. */
  hasAutoIndent?: boolean
  /** The length of what the editor has added after the cursor, such as a closing bracket. */
  addedAfter?: number
  completion?: Completion
  /** After `I`, `A` or `c` on a block: repeats the typed text in its other rows. */
  finishBlock?: () => void
}

/** Gives the editor's wrapping and scrolling, after bringing the editor up to date with the edits and the cursor. */
export type View = () => Pick<VimEditor, 'rowStarts' | 'viewport' | 'scroll'>

interface BufferParts {
  readonly edits: PendingEdits
  readonly options: Options
  /** The most lines that one key may add. */
  readonly maxLines: number
  /** Fails if the editor is read-only. */
  readonly checkWritable: () => void
  readonly view: View
  readonly clipboard: () => Clipboard | undefined
}

/** A text with all that Vim remembers about it. */
export class Buffer {
  readonly text: Text
  readonly options: Options
  readonly registers: Registers
  readonly marks: Marks
  readonly history: History
  readonly searches: Searches
  readonly view: View
  readonly checkWritable: () => void
  cursor = 0
  /** The fixed end of the visual selection. */
  anchor = 0
  /** Where the cursor was when the current command began. */
  origin = 0
  /** The visual mode, while there is a selection. */
  selecting: Mode | undefined
  /** The mode of the selection that `gv` restores. Its ends are the marks `<` and `>`. */
  lastSelection: { readonly mode: Mode; readonly toLineEnd: boolean } | undefined
  lastExtent: Extent | undefined
  /** The screen column that `j` and `k` aim for, when it is not the cursor's own. */
  wantedColumn: number | undefined
  lastFind: Find | undefined
  /** The character of the last `r<C-v>`, for `.`. */
  lastLiteral = ''
  /** The rows that `<C-d>` and `<C-u>` scroll, once a count has set them. */
  scrollRows: number | undefined
  insert: InsertState = { replaced: [] }
  /** For `U`: the edits since another line was last edited, and the cursor before the first. */
  lineUndo: { readonly cursor: number; readonly changes: Edit[] } | undefined
  /** A match that a prompt shows in place of the cursor. */
  preview: VimRange | undefined
  message: string | undefined
  /** The next key's edits belong to the same `u` as this key's. */
  continuesChange = false
  /** How much longer the current key has made the text, in UTF-16 units and in lines. */
  private growth = 0
  private newLines = 0

  constructor(private readonly parts: BufferParts) {
    this.options = parts.options
    this.view = parts.view
    this.checkWritable = parts.checkWritable
    this.text = new Text(parts.edits, parts.options)
    this.registers = createRegisters(parts.options, parts.clipboard)
    this.marks = new Marks(this.text)
    this.history = createHistory(() => this.marks.save())
    this.searches = new Searches(this.text, this.registers, () => this.lastSelectionTest())
  }

  /** Resets what is counted or said for each key. */
  startKey(): void {
    this.growth = this.newLines = 0
    this.message = undefined
    this.continuesChange = false
    this.searches.startKey()
  }

  moveTo(offset: number): void {
    this.cursor = offset
    this.wantedColumn = undefined
  }

  /** Moves as `G` and `/` do, so that `<C-o>` and ` `` ` lead back. */
  jumpTo(offset: number): void {
    this.marks.noteJump(this.cursor, offset)
    this.moveTo(offset)
  }

  /** Ends the visual selection, and keeps it for `gv` and the marks `<` and `>`. */
  endSelection(): void {
    if (!this.selecting) return
    this.lastSelection = { mode: this.selecting, toLineEnd: this.wantedColumn === Infinity }
    this.selecting = undefined
    // The marks are kept as anchor and cursor. `markOffset` puts them in order.
    this.marks.set('<', this.anchor)
    this.marks.set('>', this.cursor)
  }

  /** Edits the text so that `u` can take it back, and will return to where the cursor is now. */
  replace(from: number, to: number, inserted: string, wholeLines?: Edit['wholeLines']): void {
    const edit = this.prepare(from, to, inserted, wholeLines)
    if (!edit) return
    this.write(edit)
    this.record(edit, this.cursor)
  }

  /** Makes several edits, given in order and in offsets of the text as it is, as one edit of the editor. */
  replaceAll(replacements: readonly Replacement[]): void {
    const { text } = this
    const [first, last] = [replacements[0], replacements.at(-1)]
    if (!first || !last) return void this.history.open(this.cursor)
    const old = text.slice(first.from, last.to)
    const oldPart = (from: number, to: number): string =>
      old.slice(from - first.from, to - first.from)
    checkGrowth(
      replacements.reduce((sum, each) => sum + each.text.length - (each.to - each.from), 0),
    )
    const joined = replacements
      .map(
        (each, index) => oldPart(replacements[index - 1]?.to ?? each.from, each.from) + each.text,
      )
      .join('')
    const edit = this.prepare(first.from, last.to, joined)
    if (!edit) return
    for (const { from, to, text: inserted } of replacements.toReversed()) {
      this.marks.adjust({ from, removed: oldPart(from, to), inserted })
    }
    this.writeUnnoticed(edit)
    this.noteLineUndo(edit, this.cursor)
    this.record(edit, this.cursor)
  }

  /** Adds lines, each with its line break, below or above the line of an offset. Gives their start. */
  insertLines(offset: number, below: boolean, lines: string): number {
    const at = below ? this.text.lineEnd(offset) : this.text.lineStart(offset)
    if (below) this.replace(at, at, `\n${lines.slice(0, -1)}`, 'break-before')
    else this.replace(at, at, lines, 'break-after')
    const start = below ? at + 1 : at
    this.marks.set('[', start)
    this.marks.noteChange(start, false)
    this.marks.set(']', this.text.onCharacter(start + lines.length - 1))
    return start
  }

  /** Removes the lines from one's start to another's end. */
  deleteLines(from: number, to: number): void {
    if (to < this.text.length) this.replace(from, to + 1, '', 'break-after')
    else if (from > 0) this.replace(from - 1, to, '', 'break-before')
    else this.replace(from, to, '', 'break-after')
    this.marks.noteChange(this.text.lineStart(Math.min(from, this.text.length)), false)
  }

  /** Edits the text outside the history, as `u` does. */
  write(edit: Edit): void {
    this.writeUnnoticed(edit)
    this.marks.adjust(edit)
    this.noteLineUndo(edit, this.cursor)
  }

  /** Edits the text without updating the marks or the history. */
  writeUnnoticed({ from, removed, inserted }: Edit): void {
    this.parts.edits.replace(from, from + removed.length, inserted)
    this.text.invalidate()
  }

  /** Takes note of an edit that the user or the app has made in the editor. */
  noteOutsideEdit(edit: Edit): void {
    this.history.open(edit.from)
    this.marks.adjust(edit)
    this.noteLineUndo(edit, edit.from)
    this.record(edit, edit.from)
  }

  /** Gives the test of whether an offset was in the last selection, for `\%V`. */
  private lastSelectionTest(): (offset: number) => boolean {
    const { text, marks } = this
    const mode = this.lastSelection?.mode
    if (!mode) return () => false
    const ends = [marks.get('<') ?? 0, marks.get('>') ?? 0]
    const [first, last] = [Math.min(...ends), Math.max(...ends)]
    const [from, to] =
      mode === 'visual' ? [first, last] : [text.lineStart(first), text.lineEnd(last)]
    const columns = ends.map((end) => columnOf(text, end))
    const isInColumns = (column: number): boolean =>
      column >= Math.min(...columns) && column <= Math.max(...columns)
    return (offset) =>
      offset >= from &&
      offset <= to &&
      (mode !== 'visual-block' || isInColumns(columnOf(text, offset)))
  }

  private prepare(
    from: number,
    to: number,
    inserted: string,
    wholeLines?: Edit['wholeLines'],
  ): Edit | undefined {
    this.checkWritable()
    const removed = detach(this.text.slice(from, to))
    this.history.open(this.cursor)
    if (removed === inserted) return undefined
    checkGrowth((this.growth += inserted.length - removed.length))
    this.newLines += breaksIn(inserted) - breaksIn(removed)
    checkGrowth(this.newLines, this.parts.maxLines, 'lines')
    return { from, removed, inserted, wholeLines }
  }

  private record(edit: Edit, cursor: number): void {
    const { from, inserted } = edit
    this.marks.noteChange(from, this.history.open(cursor).changes.length === 0)
    this.history.add(edit, cursor)
    this.marks.set('[', from)
    this.marks.set(']', inserted ? this.text.previous(from + inserted.length) : from)
  }

  private noteLineUndo(edit: Edit, cursor: number): void {
    if (edit.removed.includes('\n') || edit.inserted.includes('\n'))
      return void (this.lineUndo = undefined)
    const last = this.lineUndo?.changes.at(-1)?.from
    const isSameLine =
      last !== undefined &&
      this.text.areOnOneLine(
        last > edit.from
          ? Math.max(last + edit.inserted.length - edit.removed.length, edit.from)
          : last,
        edit.from,
      )
    if (isSameLine) this.lineUndo?.changes.push(edit)
    else this.lineUndo = { cursor, changes: [edit] }
  }
}
