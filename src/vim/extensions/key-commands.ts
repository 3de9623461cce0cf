// Turns an app's motions, objects, operators and actions into entries of the command tables.
import type { VimDefinition } from '../grammar/commands'
import type { Command } from '../grammar/editing'
import { blockRows } from '../text/block'
import type { Buffer } from '../text/buffer'
import { restAt, type MotionType } from '../text/motions'
import type { Region } from '../text/region'
import type { Table, Tables } from '../text/table'
import { checkOffset, checkRange, createContext, type ExtensionParts } from './context'
import type { VimContext, VimExtensionTable, VimExtensions } from './extensions'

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

export function extensionTables(parts: ExtensionParts, extensions: VimExtensions): Partial<Tables> {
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
