import type { Edit, Position } from './marks'

/** The edits that one `u` takes back, with the cursor and the marks as they were before the first. */
export interface Revision {
  readonly cursor: number
  readonly marks: readonly [string, Position][]
  readonly changes: Edit[]
}

export interface History {
  /** Starts a revision unless one is open. Vim counts one even if no edit follows. */
  open(cursor: number): Revision
  add(change: Edit, cursor: number): void
  close(): void
  /** Steps back or forward, and returns the revision that the caller must undo or redo. */
  back(): Revision | undefined
  forward(): Revision | undefined
}

const UNDO_LEVELS = 1_000

export function createHistory(saveMarks: () => Revision['marks']): History {
  const past: Revision[] = []
  let future: Revision[] = []
  let current: Revision | undefined

  function open(cursor: number): Revision {
    if (current) return current
    future = []
    current = { cursor, marks: saveMarks(), changes: [] }
    if (past.push(current) > UNDO_LEVELS) past.shift()
    return current
  }

  function move(from: Revision[], to: Revision[]): Revision | undefined {
    current = undefined
    const revision = from.pop()
    if (revision) to.push(revision)
    return revision
  }

  return {
    open,
    add(change, cursor): void {
      const { changes } = open(cursor)
      const last = changes.at(-1)
      const continues = last && !last.wholeLines && !change.wholeLines && !change.removed
      if (continues && change.from === last.from + last.inserted.length) {
        changes[changes.length - 1] = { ...last, inserted: last.inserted + change.inserted }
      } else changes.push(change)
    },
    close(): void {
      current = undefined
    },
    back: () => move(past, future),
    forward: () => move(future, past),
  }
}
