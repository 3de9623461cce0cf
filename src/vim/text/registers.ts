/** What a register holds. Whole lines each end in a line break. */
export interface Clip {
  readonly text: string
  readonly linewise: boolean
}

/** Vim's registers: `a` to `z` (`A` to `Z` append), `0` to `9`, `-`, the unnamed `"` and `_`. */
export interface Registers {
  read(name?: string): Clip | undefined
  /** Sets one register and leaves the unnamed one pointing where it did. */
  write(name: string, clip: Clip): void
  yanked(name: string | undefined, clip: Clip): void
  deleted(name: string | undefined, clip: Clip): void
}

function append(before: Clip | undefined, after: Clip): Clip {
  if (!before) return after
  if (!before.linewise && !after.linewise) return { ...after, text: before.text + after.text }
  const asLines = ({ text, linewise }: Clip): string => (linewise ? text : `${text}\n`)
  return { text: asLines(before) + asLines(after), linewise: true }
}

export function createRegisters(): Registers {
  const clips = new Map<string, Clip | undefined>()
  let unnamed = '0'

  function store(name: string, clip: Clip): void {
    unnamed = name === '"' ? '0' : name.toLowerCase()
    clips.set(unnamed, /[A-Z]/.test(name) ? append(clips.get(unnamed), clip) : clip)
  }

  return {
    read: (name = '"') =>
      name === '_'
        ? { text: '', linewise: false }
        : clips.get(name === '"' ? unnamed : name.toLowerCase()),
    write(name, clip): void {
      if (name === '"') store(name, clip)
      else clips.set(name, clip)
    },
    yanked(name = '"', clip): void {
      if (name !== '_') store(name, clip)
    },
    deleted(name, clip): void {
      if (name === '_') return
      if (name) store(name, clip)
      if (clip.text.includes('\n')) {
        for (let number = 9; number > 1; number--)
          clips.set(`${number}`, clips.get(`${number - 1}`))
        clips.set('1', clip)
        if (!/[A-Z]/.test(name ?? '')) unnamed = '1'
      } else if (!name) store('-', clip)
    },
  }
}
