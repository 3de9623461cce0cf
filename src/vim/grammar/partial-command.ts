import type { CommandEntry } from './command-trees'
import type { Command, Mode } from './editing'

/** The part of a command that has been typed so far. */
export interface PartialCommand {
  /** Every key of it, for a status line. */
  readonly keys: readonly string[]
  /** The keys of a name that is not complete, such as the `g` of `gg`. */
  readonly prefix: readonly string[]
  /** The count being typed. */
  readonly digits?: number
  /** The product of the counts before it. */
  readonly count?: number
  readonly register?: string
  readonly operator?: CommandEntry
  readonly force?: string
  /** The command that waits for its character. */
  readonly awaiting?: CommandEntry
  readonly character?: string
}

export const NOTHING_TYPED: PartialCommand = { keys: [], prefix: [] }

export const countOf = ({ count, digits }: PartialCommand): number | undefined =>
  digits === undefined ? count : (count ?? 1) * digits

/** The command that an entry completes. With no entry, the operator was doubled. */
export function completeCommand(
  partial: PartialCommand,
  mode: Mode,
  entry?: CommandEntry,
  character = partial.character,
): Command {
  const parts = {
    mode,
    count: countOf(partial),
    register: partial.register,
    operator: partial.operator?.name,
    force: partial.force,
    ...(entry
      ? { [entry.kind === 'builtin' ? 'action' : entry.kind]: entry.name }
      : { wholeLines: true }),
    character,
  }
  return { mode, ...Object.fromEntries(Object.entries(parts).filter(([, v]) => v !== undefined)) }
}
