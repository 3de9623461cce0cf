import type { VimChange } from './editor'
import { breaksIn, type Text } from './text'

/**
 * A place that follows its line through edits. As in Vim, it keeps its column when the line itself
 * is edited.
 */
export interface Position {
  /** An offset in the line: its start, unless the line is very long or was joined to another. */
  line: number
  /** The UTF-16 units after `line`. */
  column: number
  /** What has become of its line, if that is no longer there. */
  fate?: 'deleted' | 'joined'
}

/** An edit. With `wholeLines` it adds or removes lines, each with the line break before or after it. */
export interface Edit extends VimChange {
  readonly wholeLines?: 'break-before' | 'break-after'
}

const LIST_SIZE = 100
// Looking further for a line's start would make each edit of a very long line read all of it.
const LONGEST_COLUMN = 200
// Vim's rule: changes this close together on one line are one entry of the change list.
const SAME_CHANGE = 79

function positionAt(text: Text, offset: number): Position {
  let line = offset
  while (!text.isLineStart(line))
    if (offset - --line > LONGEST_COLUMN) return { line: offset, column: 0 }
  return { line, column: offset - line }
}

function offsetOf(text: Text, { line, column }: Position): number {
  let at = Math.min(line, text.length)
  for (const end = at + column; at < end && !text.isLineEnd(at);) at++
  return text.isLineEnd(at) ? at : text.previous(at + 1)
}

export function adjustPosition(
  position: Position,
  { from, removed, inserted, wholeLines }: Edit,
): void {
  const { line } = position
  const to = from + removed.length
  const ownsStart = wholeLines === 'break-after'
  if (line < from || (line === from && !ownsStart)) return
  if (line > to || (line === to && ownsStart)) position.line += inserted.length - removed.length
  else if (wholeLines) {
    position.fate = 'deleted'
    position.line = from
  } else {
    // The nth of the replaced lines becomes the nth of the new ones, if there are that many.
    let at = 0
    let breaks = breaksIn(removed.slice(0, line - from))
    while (breaks > 0 && (at = inserted.indexOf('\n', at) + 1) > 0) breaks--
    position.line = from + (breaks > 0 ? inserted.length : at)
    if (breaks === 0) return
    position.fate ??= 'joined'
    position.column = Math.max(position.column - (to - line), 0)
  }
}

/** The marks, the jump list and the change list. */
export class Marks {
  private readonly named = new Map<string, Position>()
  private jumps: Position[] = []
  private jumpIndex = 0
  private readonly changes: Position[] = []
  private changeIndex = 0
  private notesJumps = true
  /** Others that hold places in the text, such as a running `:global`. */
  readonly followers = new Set<(edit: Edit) => void>()

  constructor(private readonly text: Text) {
    // As in Vim, the top of the text is the first place that `<C-o>` can return to.
    this.noteJump(0)
  }

  set(name: string, offset: number): void {
    this.named.set(name, positionAt(this.text, offset))
  }

  get(name: string): number | undefined {
    const position = this.named.get(name)
    // A letter's mark goes with its line. The automatic ones move to the next line.
    if (!position || (position.fate === 'deleted' && /[a-z]/i.test(name))) return undefined
    return offsetOf(this.text, position)
  }

  delete(name: string): void {
    this.named.delete(name)
  }

  names(): string[] {
    return [...this.named.keys()].sort()
  }

  /** Copies some marks: by default the letters' and the selection's, which `u` puts back. */
  save(names = /[a-z<>]/i): [string, Position][] {
    return [...this.named]
      .filter(([name, { fate }]) => names.test(name) && fate !== 'deleted')
      .map(([name, position]) => [name, { ...position }])
  }

  restore(saved: readonly [string, Position][]): void {
    for (const [name, position] of saved) this.named.set(name, { ...position })
  }

  adjust(edit: Edit): void {
    for (const position of this.named.values()) adjustPosition(position, edit)
    for (const position of this.jumps) adjustPosition(position, edit)
    for (const position of this.changes) adjustPosition(position, edit)
    for (const follow of this.followers) follow(edit)
  }

  /** Notes the place of a change, for `` `. `` and `g;`. */
  noteChange(offset: number, isNewRevision: boolean): void {
    this.set('.', offset)
    const last = this.changes.at(-1)
    const previous = last ? last.line + last.column : -Infinity
    const [low, high] = [Math.min(previous, offset), Math.max(previous, offset)]
    const isNear =
      high - low <= SAME_CHANGE &&
      last?.fate !== 'deleted' &&
      !this.text.slice(Math.min(last?.line ?? 0, low), high).includes('\n')
    if (isNear || !isNewRevision) this.changes.pop()
    if (this.changes.push(positionAt(this.text, offset)) > LIST_SIZE) this.changes.shift()
    this.changeIndex = this.changes.length
  }

  /** Moves through the change list: back for a negative count. It stops at either end. */
  stepChanges(count: number): number | undefined {
    const index = Math.max(Math.min(this.changeIndex + count, this.changes.length - 1), 0)
    const position = this.changes[index]
    if (!position || (index - this.changeIndex) * count <= 0) return undefined
    this.changeIndex = index
    return offsetOf(this.text, position)
  }

  /** Notes the place that a jump leaves. A jump that goes nowhere leaves ` `` ` as it was. */
  noteJump(from: number, to?: number): void {
    if (!this.notesJumps) return
    if (from !== to) this.set("'", from)
    if (this.jumps.push(positionAt(this.text, from)) > LIST_SIZE) this.jumps.shift()
    this.jumpIndex = this.jumps.length
  }

  /** Runs a command whose jumps are not noted: `:keepjumps`. */
  keepingJumps<Result>(run: () => Result): Result {
    const { notesJumps } = this
    this.notesJumps = false
    try {
      return run()
    } finally {
      this.notesJumps = notesJumps
    }
  }

  hasNewerJump(): boolean {
    return this.jumpIndex < this.jumps.length - 1
  }

  /** Moves through the jump list: back for a negative count. */
  stepJumps(count: number, cursor: number): number | undefined {
    this.dropRepeatedJumps()
    if (!this.jumps[this.jumpIndex + count]) return undefined
    if (this.jumpIndex === this.jumps.length) {
      // Leaving the newest end adds the cursor, so that `<C-i>` can return to it.
      this.noteJump(cursor)
      this.jumpIndex--
    }
    const position = this.jumps[this.jumpIndex + count]
    if (position) this.jumpIndex += count
    return position && offsetOf(this.text, position)
  }

  /** Keeps only the newest jump of each line. */
  private dropRepeatedJumps(): void {
    const lines = this.jumps.map(({ line }) =>
      this.text.lineStart(Math.min(line, this.text.length)),
    )
    const isKept = (_: unknown, index: number): boolean =>
      lines.lastIndexOf(lines[index] ?? 0) === index
    this.jumpIndex = lines.slice(0, this.jumpIndex).filter(isKept).length
    this.jumps = this.jumps.filter(isKept)
  }
}
