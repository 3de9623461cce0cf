import type { Options } from './options'

/** What a register holds. Whole lines each end in a line break. */
export interface RegisterContent {
  readonly text: string
  readonly linewise: boolean
  /** For a block: its width in screen columns. Its rows are the lines of `text`. */
  readonly width?: number
}

/** The part of `navigator.clipboard` that the `+` and `*` registers use. */
export type Clipboard = Partial<Pick<Navigator['clipboard'], 'readText' | 'writeText'>>

/** Vim's registers: `a` to `z` (`A` to `Z` append), `0` to `9`, `-`, `+`, the unnamed `"` and `_`. */
export interface Registers {
  read(name?: string): RegisterContent | undefined
  /** Sets one register and leaves the unnamed one pointing where it did. */
  write(name: string, content: RegisterContent): void
  yanked(name: string | undefined, content: RegisterContent): void
  /** `alwaysNumbered` is for motions such as `/` and `%`, whose deletions go to `"1` however small. */
  deleted(name: string | undefined, content: RegisterContent, alwaysNumbered?: boolean): void
  /** Fetches the clipboard if the name stands for it. It never rejects. */
  load(name: string | undefined): Promise<void> | undefined
  /** Gives the clipboard what has been put in `+` since the last call. */
  flush(): void
}

/** `".`, `":` and the others that only Vim itself writes. */
export const isReadOnlyRegister = (name = ''): boolean => /^[.:/%#~]$/.test(name)

function append(before: RegisterContent | undefined, after: RegisterContent): RegisterContent {
  if (!before) return after
  if (before.width !== undefined && !after.linewise)
    return { ...before, text: `${before.text}\n${after.text}` }
  if (!before.linewise && !after.linewise) return { ...before, text: before.text + after.text }
  const asLines = ({ text, linewise }: RegisterContent): string => (linewise ? text : `${text}\n`)
  return { text: asLines(before) + asLines(after), linewise: true }
}

export function createRegisters(
  options: Options,
  clipboard: () => Clipboard | undefined,
): Registers {
  const contents = new Map<string, RegisterContent | undefined>()
  let unnamed = '0'
  let unsent: string | undefined
  /** The last write to the clipboard, which gives false if the browser refused it. */
  let sending = Promise.resolve(true)

  const isClipboard = (name: string | undefined): boolean =>
    name === undefined ? options.clipboard.includes('unnamed') : name === '+' || name === '*'
  const slotOf = (name: string): string => (name === '*' ? '+' : name.toLowerCase())

  function store(name: string, content: RegisterContent): void {
    unnamed = name === '"' ? '0' : slotOf(name)
    contents.set(unnamed, /[A-Z]/.test(name) ? append(contents.get(unnamed), content) : content)
  }

  function share(name: string | undefined, content: RegisterContent): void {
    if (!isClipboard(name)) return
    contents.set('+', content)
    unsent = content.text
  }

  async function fetchClipboard(source: Clipboard): Promise<void> {
    // After a refused write the clipboard is older than the register.
    if (!(await sending)) return
    const text = (await source.readText?.())?.replace(/\r\n?/g, '\n')
    // Our own text keeps its shape, such as a block's.
    if (text && text !== contents.get('+')?.text)
      contents.set('+', { text, linewise: text.endsWith('\n') })
  }

  return {
    read(name): RegisterContent | undefined {
      if (name === '_') return { text: '', linewise: false }
      if (isClipboard(name)) return contents.get('+')
      return contents.get(name === undefined || name === '"' ? unnamed : slotOf(name))
    },
    write(name, content): void {
      if (name === '"') store(name, content)
      else contents.set(name, content)
    },
    yanked(name, content): void {
      if (name !== '_') store(name ?? '"', content)
      share(name, content)
    },
    deleted(name, content, alwaysNumbered = false): void {
      if (name === '_') return
      if (name) store(name, content)
      share(name, content)
      const isLarge = content.text.includes('\n')
      if (isLarge || alwaysNumbered) {
        for (let number = 9; number > 1; number--)
          contents.set(`${number}`, contents.get(`${number - 1}`))
        contents.set('1', content)
        if (!/[A-Z]/.test(name ?? '')) unnamed = '1'
      }
      if (!isLarge && !name) store('-', content)
    },
    load(name): Promise<void> | undefined {
      const source = isClipboard(name) && unsent === undefined ? clipboard() : undefined
      // Where reading is refused, the register keeps what Vim last put there.
      return source?.readText ? fetchClipboard(source).catch(() => {}) : undefined
    },
    flush(): void {
      const written = unsent === undefined ? undefined : clipboard()?.writeText?.(unsent)
      unsent = undefined
      if (written)
        sending = Promise.resolve(written).then(
          () => true,
          () => false,
        )
    },
  }
}
