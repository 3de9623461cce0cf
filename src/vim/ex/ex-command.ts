import type { Outcome } from '../grammar/editing'
import type { Mappings } from '../grammar/mappings'
import { fail } from '../limits'
import type { Buffer } from '../text/buffer'
import { wholeLines, type Region } from '../text/region'
import { stepLines, type LineRange } from './range'

/** What a `:` command can use besides the text. */
export interface ExContext {
  readonly buffer: Buffer
  readonly mappings: Mappings
  /** Runs another command line. */
  execute(line: string, inGlobal?: boolean): Outcome
  runNormal(keys: readonly string[], remap: boolean): void
  /** Counts a step of a long command against the limits of one key. */
  spend(): void
}

/** One use of a `:` command. */
export interface ExCall {
  /** The command's full name. */
  readonly name: string
  readonly range: LineRange
  readonly bang: boolean
  readonly argument: string
  /** It is run for one line of a `:global`. */
  readonly inGlobal: boolean
}

export interface ExCommand {
  run(context: ExContext, call: ExCall): Outcome
  /** Where its argument ends and the next command begins. By default, at the first `|` that is not escaped. */
  split?(argument: string): [own: string, next?: string]
  /** A `!` after its name is the start of its argument, as in `:s!a!b!`. */
  readonly takesNoBang?: boolean
  /** Its argument is another command, and ends where that does. */
  readonly modifies?: boolean
  /** It changes only settings, so a vimrc may hold it. */
  readonly configures?: boolean
}

/** Commands by their names, with the part that may be left off in brackets: `d[elete]`. */
export type ExTable = Readonly<Record<string, ExCommand>>

/** Reads the command at the start of the input, and gives its call and the commands after its `|`. */
export type ReadCommand = (
  input: string,
  range: LineRange,
  inGlobal: boolean,
) => [ExCommand, ExCall, string | undefined]

export const takesWholeLine = (argument: string): [string] => [argument]

export function splitAtBar(argument: string): [own: string, next?: string] {
  const bar = /^(?:\\.|[^|])*/s.exec(argument)?.[0].length ?? 0
  return [
    argument.slice(0, bar).replaceAll('\\|', '|'),
    bar < argument.length ? argument.slice(bar + 1) : undefined,
  ]
}

export const trailing = (rest: string): never => fail(`Trailing characters: ${rest.trim()}`)

/** The lines of a range. With a count, that many lines from its last, as in `:d 3`. */
export function regionOf({ text }: Buffer, range: LineRange, count = ''): Region {
  if (!/^\s*(?:[1-9]\d*)?\s*$/.test(count)) trailing(count)
  const [first, last] = [Math.max(range.first, 0), Math.max(range.last, 0)]
  return count.trim()
    ? wholeLines(text, last, stepLines(text, last, +count - 1, true))
    : wholeLines(text, first, last)
}

/** The lines of a range, or all lines if none was typed. */
export const regionOrAll = (buffer: Buffer, range: LineRange): Region =>
  range.given ? regionOf(buffer, range) : wholeLines(buffer.text, 0, buffer.text.length)
