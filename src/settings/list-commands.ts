import { groupBy } from '../extension/group-by'
import type { Binding } from '../index'
import { isUsableId } from './preferences'
import type { Rulebook } from './rulebook'
import type { CommandKey, CommandSettings } from './settings'

/** The commands that are bound or have stored changes. Those equal to one in `before` are reused. */
export function listCommands(
  bindings: readonly Binding[],
  book: Rulebook,
  disabled: ReadonlySet<string>,
  before: readonly CommandSettings[],
): readonly CommandSettings[] {
  const byId = groupBy(bindings, ({ id }) => id ?? '')
  for (const id of [...book.byId.keys(), ...disabled]) if (!byId.has(id)) byId.set(id, [])

  const known = new Map(before.map((command) => [command.id, command]))
  const commands = [...byId]
    .filter(([id]) => isUsableId(id))
    .map(([id, own]): CommandSettings => {
      const defaultKeys = [...new Set(own.flatMap((binding) => binding.defaultKeys))]
      const keys = book.keysOf(id, defaultKeys).map(({ key, when, args }): CommandKey => ({
        key,
        ...(when !== undefined && { when }),
        ...(args !== undefined && { args }),
      }))
      const command = {
        id,
        description: own.find((binding) => binding.description)?.description,
        group: own.find((binding) => binding.group)?.group,
        defaultKeys,
        keys,
        enabled: !disabled.has(id),
        customized: book.byId.has(id) || disabled.has(id),
        bound: own.length > 0,
      }
      return reuse(known.get(id), command)
    })
  const isSame = commands.length === before.length && commands.every((c, i) => c === before[i])
  return isSame ? before : commands
}

/** The old value if the new one is equal to it, so that a screen can skip it. */
export const reuse = <T>(old: T | undefined, fresh: T): T =>
  JSON.stringify(old) === JSON.stringify(fresh) ? old! : fresh
