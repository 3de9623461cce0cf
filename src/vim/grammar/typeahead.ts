/** Gets the count and register that were typed before the mapped keys. */
export type MappedFunction = (typed: {
  readonly count?: number
  readonly register?: string
}) => unknown

/** A key on its way to the grammar. */
export interface QueuedKey {
  readonly key: string
  /** Whether mappings apply to it. */
  readonly remap: boolean
  /** The user typed it. A failing command drops the keys of macros and mappings, but not this one. */
  readonly typed?: boolean
  /** Insert mode has put it in the text already, while it may still begin a mapping. */
  shown?: boolean
  /** In place of a key: the function that keys were mapped to. */
  readonly call?: MappedFunction
}

/** Keys that wait their turn. What was pushed last is read first. */
export interface Typeahead {
  push(keys: readonly QueuedKey[], times?: number): void
  /** Adds a key behind all that wait. */
  append(key: QueuedKey): void
  next(): QueuedKey | undefined
  /** Drops the keys of macros and mappings. */
  abort(): void
  clear(): void
}

export function createTypeahead(): Typeahead {
  // A count is kept as a number, so that `99999@a` costs nothing for the runs that never happen.
  let runs: { keys: readonly QueuedKey[]; read: number; total: number }[] = []
  return {
    push(keys, times = 1): void {
      if (keys.length > 0) runs.push({ keys, read: 0, total: keys.length * times })
    },
    append(key): void {
      runs.unshift({ keys: [key], read: 0, total: 1 })
    },
    next(): QueuedKey | undefined {
      const run = runs.at(-1)
      if (!run) return undefined
      const key = run.keys[run.read++ % run.keys.length]
      if (run.read === run.total) runs.pop()
      // A macro's key is copied, so that `shown` from one run does not carry over to the next.
      return key && !key.typed ? { ...key } : key
    },
    abort(): void {
      runs = runs.filter(({ keys }) => keys.every(({ typed }) => typed))
    },
    clear(): void {
      runs = []
    },
  }
}
