/** A selection, in UTF-16 offsets. `head` is the end that moves; a cursor has both the same. */
export interface VimSelection {
  readonly anchor: number
  readonly head: number
}

/** A part of the text, from one offset up to another. */
export interface VimRange {
  readonly from: number
  readonly to: number
}

/** What Vim wants drawn, besides the selection. */
export interface VimHighlights {
  /** The rows of a block selection. The editor's own selection is then just the cursor. */
  readonly block: readonly VimRange[]
  /** Gives the search's matches in the part of the text that is visible. Absent if there is no search. */
  readonly matches: ((from: number, to: number) => readonly VimRange[]) | undefined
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
  /** Where each display row of a line starts, the first included. Without it, `gj` is `j`. */
  rowStarts?(line: VimRange): readonly number[]
  /** An offset in the first row that is wholly visible, and how many rows fit. For `H` and `<C-d>`. */
  viewport?(): { readonly top: number; readonly rows: number } | undefined
  /** Scrolls down by some rows, or up by a negative number. */
  scroll?(rows: number): void
  /** Draws a block selection and search matches. It is called after each key while there are any. */
  highlight?(highlights: VimHighlights): void
  /** Gives an element to draw the status line in. It is called once, unless the app has its own. */
  openPanel?(): HTMLElement
}
