// The commands that an app adds to `attachVim`.
import { regionOf, type ExCall, type ExCommand, type ExTable } from './ex/ex-command'
import type { VimCommand, VimDefinition } from './grammar/commands'
import type { Command } from './grammar/editing'
import { fail } from './limits'
import { blockRows } from './text/block'
import type { Buffer } from './text/buffer'
import type { VimRange } from './text/editor'
import { restAt, type MotionType } from './text/motions'
import type { Region } from './text/region'
import type { Table, Tables } from './text/tables'

/** What an app's command gets: what was typed, and the text. It may be used after an `await` too. */
export interface VimContext extends Pick<VimCommand, 'mode' | 'count' | 'register' | 'character'> {
  readonly cursor: number
  /** The whole text, or a part of it. */
  text(from?: number, to?: number): string
  /** The line that holds an offset, without its line break. */
  lineAt(offset: number): VimRange
  /** Edits the text. One `u` takes back all the edits of a command. */
  replace(from: number, to: number, text: string): void
  moveTo(offset: number): void
  /** Shows a message in the status line. */
  say(message: string): void
}

/** A range for an operator. With `linewise`, it stands for the whole lines that it touches. */
export interface VimRegion extends VimRange {
  readonly linewise?: boolean
}

/** What was typed on the command line. */
export interface VimExCall {
  /** All after the name: the `notes.txt` of `:w notes.txt`. */
  readonly argument: string
  /** The name was followed by `!`. */
  readonly bang: boolean
  /** The lines of the range, if one was typed. */
  readonly range: VimRange | undefined
}

/** Commands by their keys in Vim notation. Each is a function, or an object with one in `run`. */
export type VimExtensionTable<Run> = Readonly<
  Record<string, Run | (VimDefinition & { readonly run: Run })>
>

/** The app's own commands. One with the keys or the name of a built-in command takes its place. */
export interface VimExtensions {
  /** Gives the offset to go to, or undefined if it fails. An operator stops before it, unless `type` says otherwise. */
  readonly motions?: VimExtensionTable<
    (
      context: VimContext,
    ) => number | { offset: number; type: 'exclusive' | 'inclusive' | 'linewise' } | undefined
  >
  /** Gives the object at the cursor, or undefined. Name it in full, such as `ie`. */
  readonly objects?: VimExtensionTable<(context: VimContext) => VimRegion | undefined>
  /** Works on a motion, an object or the selection. For a block it is called for each row, the last first. */
  readonly operators?: VimExtensionTable<
    (context: VimContext, region: Required<VimRegion>) => unknown
  >
  /** Commands of normal mode that stand alone. `.` repeats one only if it is `repeatable`. */
  readonly actions?: VimExtensionTable<(context: VimContext) => unknown>
  /**
   * `:` commands, by names such as `Format` or `e[dit]`, where the part in brackets may be left off.
   * `write` also serves `:w`, `:wa` and `:update`, and `quit` serves `:q`, `:qa` and `ZQ`. `:wq`, `:x`
   * and `ZZ` call both, and do not quit if `write` gives `false`, throws or rejects.
   */
  readonly commands?: Readonly<Record<string, (context: VimContext, call: VimExCall) => unknown>>
}

interface Parts {
  readonly buffer: Buffer
  /** Runs an app's function, which may also use the editor directly, and reports its rejection. */
  readonly callApp: (call: () => unknown) => void
  /** Runs a change and shows it, during a key or after it. */
  readonly apply: (change: () => void) => void
}

function checkOffset({ text }: Buffer, offset: number): number {
  if (Number.isInteger(offset) && offset >= 0 && offset <= text.length) return offset
  throw new RangeError(`${offset} is no offset in a text of length ${text.length}.`)
}

function checkRange(buffer: Buffer, from: number, to: number): void {
  if (checkOffset(buffer, from) > checkOffset(buffer, to))
    throw new RangeError(`The range from ${from} to ${to} is reversed.`)
}

function createContext(
  { buffer, apply }: Parts,
  { mode, count, register, character }: Command,
): VimContext {
  const { text } = buffer
  return {
    mode,
    count,
    register,
    character,
    get cursor(): number {
      return buffer.cursor
    },
    text: (from = 0, to = text.length) => text.slice(from, to),
    lineAt: (offset) => ({
      from: text.lineStart(checkOffset(buffer, offset)),
      to: text.lineEnd(offset),
    }),
    replace: (from, to, inserted) =>
      apply(() => {
        checkRange(buffer, from, to)
        if (typeof inserted !== 'string')
          throw new TypeError(`replace takes a string, not ${typeof inserted}.`)
        const { cursor } = buffer
        buffer.replace(from, to, inserted)
        buffer.moveTo(
          cursor <= from ? cursor : cursor < to ? from : cursor + inserted.length - (to - from),
        )
      }),
    moveTo: (offset) => apply(() => buffer.moveTo(checkOffset(buffer, offset))),
    say: (message) => apply(() => (buffer.message = String(message))),
  }
}

function readExtensions<Run, Work>(
  kind: string,
  table: VimExtensionTable<Run> | undefined,
  toWork: (run: Run) => Work,
): Table<Work> {
  return Object.fromEntries(
    Object.entries(table ?? {}).map(([name, entry]): [string, Table<Work>[string]] => {
      const {
        run,
        description = name,
        repeatable = kind === 'operator',
      } = typeof entry === 'function'
        ? ({ run: entry } as VimDefinition & { run: Run })
        : ((entry ?? {}) as VimDefinition & { run: Run })
      if (typeof run !== 'function')
        throw new TypeError(
          `The Vim ${kind} "${name}" needs a function, or an object with one in \`run\`.`,
        )
      return [name, [description, toWork(run), { repeatable }]]
    }),
  )
}

export function extensionTables(parts: Parts, extensions: VimExtensions): Partial<Tables> {
  const { buffer, callApp } = parts
  const { text } = buffer
  const contextOf = (command: Command): VimContext => createContext(parts, command)
  return {
    motions: readExtensions(
      'motion',
      extensions.motions,
      (run) =>
        (_: Buffer, command: Command): MotionType | false => {
          const result = run(contextOf(command))
          if (result == null) return false
          const { offset, type } =
            typeof result === 'object' ? result : { offset: result, type: 'exclusive' as const }
          checkOffset(buffer, offset)
          buffer.moveTo(command.operator ? offset : restAt(buffer, command, offset))
          return type
        },
    ),
    objects: readExtensions(
      'object',
      extensions.objects,
      (run) =>
        (_: Buffer, command: Command): MotionType | false => {
          const region = run(contextOf(command))
          if (!region) return false
          const { from, to, linewise } = region
          checkRange(buffer, from, to)
          const endsOnLast = command.mode !== 'normal' && !linewise && to > from
          buffer.anchor = from
          buffer.moveTo(endsOnLast ? text.previous(to) : to)
          return linewise ? 'linewise' : 'exact'
        },
    ),
    operators: readExtensions(
      'operator',
      extensions.operators,
      (run) =>
        (_: Buffer, region: Region, command: Command): void => {
          const rows = region.block ? blockRows(text, region, region.block).reverse() : [region]
          for (const { from, to } of rows)
            callApp(() => run(contextOf(command), { from, to, linewise: region.linewise }))
        },
    ),
    actions: readExtensions(
      'action',
      extensions.actions,
      (run) =>
        (_: Buffer, command: Command): void =>
          callApp(() => run(contextOf(command))),
    ),
  }
}

export function extensionCommands(parts: Parts, { commands = {} }: VimExtensions): ExTable {
  const { buffer, callApp } = parts
  type Run = NonNullable<VimExtensions['commands']>[string]
  const toCommand = (run: Run): ExCommand => ({
    run(_, { argument, bang, range }: ExCall): void {
      const { from, to } = regionOf(buffer, range)
      const call = {
        argument: argument.trim(),
        bang,
        range: range.given ? { from, to } : undefined,
      }
      callApp(() => run(createContext(parts, { mode: 'normal' }), call))
    },
  })
  for (const [name, run] of Object.entries(commands)) {
    if (
      !/^(?:[A-Z][A-Za-z\d]*|[a-z][A-Za-z]*)(?:\[[A-Za-z]+\])?$/.test(name) ||
      typeof run !== 'function'
    ) {
      throw new TypeError(
        `The Vim command "${name}" needs a name such as Format or e[dit], and a function.`,
      )
    }
  }
  const named = (wanted: string): Run | undefined =>
    Object.entries(commands).find(
      ([name]) => name.replace(/[[\]]/g, '') === wanted || name === wanted[0],
    )?.[1]
  const missing = (name: string) => (): never => fail(`This editor has no :${name}`)
  const save = named('write') ?? missing('write')
  const write = toCommand(save)
  const quit = toCommand(named('quit') ?? missing('quit'))
  const both = toCommand((context, call) => {
    const finish = (saved: unknown): unknown =>
      saved !== false && named('quit')?.(context, { ...call, argument: '' })
    const saved = save(context, call)
    const isPromise = typeof (saved as PromiseLike<unknown> | undefined)?.then === 'function'
    return isPromise ? Promise.resolve(saved).then(finish) : finish(saved)
  })
  return {
    ...Object.fromEntries(Object.entries(commands).map(([name, run]) => [name, toCommand(run)])),
    'w[rite]': write,
    'wa[ll]': write,
    'up[date]': write,
    'q[uit]': quit,
    'qa[ll]': quit,
    'clo[se]': quit,
    'wq[all]': both,
    'x[it]': both,
    'xa[ll]': both,
  }
}
