import { checkGrowth } from '../limits'
import { detach } from './detach'
import type { Draft } from './draft'
import { createHistory } from './history'
import { createRegisters } from './registers'
import { Text } from './text'

/** The last `f`, `F`, `t` or `T`. */
export interface Find {
  readonly character: string
  readonly forward: boolean
  readonly till: boolean
}

function breaksIn(text: string): number {
  let count = 0
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++
  return count
}

/** A text with all that Vim remembers about it. */
export class Buffer {
  readonly text: Text
  readonly registers = createRegisters()
  readonly history = createHistory()
  cursor = 0
  /** The fixed end of the visual selection. */
  anchor = 0
  /** The screen column that `j` and `k` aim for, when it is not the cursor's own. */
  wantedColumn: number | undefined
  lastFind: Find | undefined
  /** How much longer the key in hand has made the text, in UTF-16 units and in lines. */
  growth = 0
  newLines = 0

  constructor(
    private readonly draft: Draft,
    /** The spaces in one level of indentation. */
    readonly indent: number,
    /** The most lines that one key may add. */
    private readonly maxLines: number,
  ) {
    this.text = new Text(draft)
  }

  moveTo(offset: number): void {
    this.cursor = offset
    this.wantedColumn = undefined
  }

  /** Edits the text so that `u` can take it back, and will return to where the cursor is now. */
  replace(from: number, to: number, inserted: string): void {
    const removed = detach(this.text.slice(from, to))
    this.history.open(this.cursor)
    if (removed === inserted) return
    checkGrowth((this.growth += inserted.length - removed.length))
    this.newLines += breaksIn(inserted) - breaksIn(removed)
    checkGrowth(this.newLines, this.maxLines, 'lines')
    this.history.add({ from, removed, inserted }, this.cursor)
    this.write(from, to, inserted)
  }

  /** Edits the text outside the history. */
  write(from: number, to: number, inserted: string): void {
    this.draft.replace(from, to, inserted)
    this.text.invalidate()
  }
}
