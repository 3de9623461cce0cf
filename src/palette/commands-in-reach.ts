import { type BindingData, type Path, type PluginHost } from '../keymap/plugin-host'
import { createCommandList, type Found, type Listed, type SearchCache } from './command-list'
import { splitMatches } from './fold-text'
import type { PaletteGroup, PaletteItem, PaletteOptions, PaletteSnapshot } from './palette'
import { firingKeys } from './reach'

/** The id of the command that opens the palette, which the palette does not list. */
export const OWN_ID = 'keychart.palette'

interface Command extends Listed {
  label: string
  group: string | undefined
  /** Those of its bindings that are in reach. */
  readonly bindings: BindingData[]
}

/** The commands that were in reach at one moment. */
export interface CommandsInReach {
  withId(id: string): Readonly<Command> | undefined
  /** What the palette shows for a query: `limit` items. Those in `kept` stay at the start. */
  list(query: string, limit: number, kept?: readonly PaletteItem[]): PaletteSnapshot
}

/** The ids that were run last. They belong to the keymap, and so outlive a remounted palette. */
export const recentCommands = (host: PluginHost): { ids: readonly string[] } =>
  host.shared('recent commands', () => ({ ids: [] }))

/** Notes the commands that are in reach for a focus at `path`. */
export function commandsInReach(
  host: PluginHost,
  path: Path,
  filter: PaletteOptions['filter'],
): CommandsInReach {
  const commands = listCommands(host, path, filter)
  const cache = host.shared<SearchCache>('palette search', () => ({}))
  const find = createCommandList(commands, recentCommands(host).ids, cache)
  return {
    withId: (id) => commands.find((command) => command.id === id),
    list(query, limit, kept = []): PaletteSnapshot {
      const { found, total } = find(query, limit)
      const keptIds = new Set(kept.map(({ id }) => id))
      const added = found.filter(({ command }) => !keptIds.has(command.id))
      const items = [...kept, ...added.map((one) => toItem(host, one))]
      return { open: true, query, items, groups: toGroups(items, !!query.trim()), total }
    },
  }
}

/** Bindings that share an id make one command, with the first description and group among them. */
function listCommands(host: PluginHost, path: Path, filter: PaletteOptions['filter']): Command[] {
  const commands: Command[] = []
  // Only the ids that have several bindings are kept here. A map of all would double the cost.
  const shared = new Map<string, Command | undefined>()
  host.registry.commands.forEach(({ size }, id) => size > 1 && shared.set(id, undefined))
  host.reachable(path).forEach((binding) => {
    const { id, description, group } = binding.options
    if (!id || id === OWN_ID || (filter && !host.effects.guard(() => filter(binding.handle))))
      return
    const known = shared.get(id)
    if (known) {
      known.bindings.push(binding)
      if (known.label === id) known.label = description || id
      known.group ||= group || undefined
      return
    }
    const command = { id, label: description || id, group: group || undefined, bindings: [binding] }
    commands.push(command)
    if (shared.has(id)) shared.set(id, command)
  })
  return commands
}

function toItem(
  host: PluginHost,
  { command, recent, inLabel, inGroup }: Found<Command>,
): PaletteItem {
  const { id, label, group, bindings } = command
  return {
    id,
    label,
    group,
    keys: [...new Set(bindings.flatMap((binding) => firingKeys(host, binding)))],
    recent,
    labelParts: splitMatches(label, inLabel),
    groupParts: splitMatches(group ?? '', inGroup),
  }
}

function toGroups(items: readonly PaletteItem[], isSearch: boolean): PaletteGroup[] {
  const groups: (PaletteGroup & { items: PaletteItem[] })[] = []
  for (const item of items) {
    const recent = item.recent && !isSearch
    const name = recent || isSearch ? undefined : item.group
    const last = groups.at(-1)
    if (last && last.name === name && last.recent === recent) last.items.push(item)
    else groups.push({ name, recent, items: [item] })
  }
  return groups
}
