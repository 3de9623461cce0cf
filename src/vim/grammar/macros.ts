import type { VimCommands } from './commands'
import { parseKeys, writeKeys } from './notation'
import type { QueuedKey } from './typeahead'

/** Records keys into registers and reads them back. */
export interface Macros {
  /** The register being recorded into. */
  recording(): string | undefined
  start(register: string): boolean
  /** Adds keys to the macro being recorded. Every key of every macro comes through here. */
  record(keys: readonly string[]): void
  stop(): void
  /** The keys in a register. `@` stands for the one read last. */
  read(register: string): QueuedKey[] | undefined
}

export function createMacros(store: VimCommands['macros'] = new Map<string, string>()): Macros {
  /** The macros that `store.set` threw on. They can still be played. */
  const unsaved = new Map<string, string>()
  const keysIn = (register: string): string | undefined =>
    unsaved.get(register) ?? store.get(register)
  let recording: string | undefined
  let recorded = ''
  let last = ''
  return {
    recording: () => recording,
    start(register): boolean {
      if (!/^[a-z\d"]$/i.test(register)) return false
      recording = register.toLowerCase()
      recorded = recording === register ? '' : (keysIn(recording) ?? '')
      return true
    },
    record(keys): void {
      if (recording) recorded += writeKeys(keys)
    },
    stop(): void {
      const register = recording
      recording = undefined
      if (!register) return
      unsaved.set(register, recorded)
      store.set(register, recorded)
      unsaved.delete(register)
    },
    read(register): QueuedKey[] | undefined {
      if (register !== '@') last = register.toLowerCase()
      const keys = last ? keysIn(last) : undefined
      if (keys === undefined) return undefined
      // `@:` repeats a command line as it was run, whatever `:` is mapped to.
      return parseKeys(keys).map((key) => ({ key, remap: last !== ':' }))
    },
  }
}
