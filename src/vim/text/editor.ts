/** A selection, in UTF-16 offsets. `head` is the end that moves; a cursor has both the same. */
export interface VimSelection {
  readonly anchor: number
  readonly head: number
}

/** One edit: at offset `from`, the text `removed` gave way to the text `inserted`. */
export interface VimChange {
  readonly from: number
  readonly removed: string
  readonly inserted: string
}

/** What `attachVim` needs from a text editor. Offsets count UTF-16 units, and lines end in `\n`. */
export interface VimEditor {
  /** The element that has the focus while the user edits. Without one, keys count anywhere. */
  readonly element?: HTMLElement
  /** The length of the text. */
  length(): number
  /** A part of the text. Vim asks only for what is near the cursor or inside a command's range. */
  slice(from: number, to: number): string
  /** Replaces a part of the text. */
  replace(from: number, to: number, text: string): void
  /** The selection. It is read before anything else on each key. */
  selection(): VimSelection
  /** Sets the selection. `cursor` is the character that a block cursor should cover. */
  select(selection: VimSelection, cursor: number): void
  /**
   * Reports every edit, in order; those from `replace` may be left out. Undo and `.` learn from it
   * what the user typed. Returns a function that stops the reports.
   */
  onChange(listener: (change: VimChange) => void): () => void
  /** While this is true, commands that would edit fail. */
  isReadOnly?(): boolean
}
