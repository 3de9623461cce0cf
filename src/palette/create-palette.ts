import { callGuarded, disposeKey, isDisposed, onDispose } from '../extension/host'
import type { Binding, Keymap } from '../index'
import { createCommandList, type FindCommands, type Found, type Listed } from './command-list'
import { splitMatches } from './fold-text'
import type { Palette, PaletteGroup, PaletteItem, PaletteOptions, PaletteSnapshot } from './palette'
import { reachableKeys } from './reach'
import { saveFocus, type SavedFocus } from './saved-focus'

const OWN_ID = 'keychart.palette'
const MAX_RECENT = 20
const CLOSED: PaletteSnapshot = { open: false, query: '', items: [], groups: [], total: 0 }

// The recent ids belong to the keymap, so they outlive a palette that a component remounts.
const recentIdsOf = /* @__PURE__ */ new WeakMap<Keymap, readonly string[]>()

interface Command extends Listed {
  readonly keys: readonly string[]
}

/** What the palette noted when it opened. */
interface Opening {
  readonly focus: SavedFocus
  readonly commands: ReadonlyMap<string, Command>
  readonly find: FindCommands<Command>
}

/**
 * Creates a command palette without a screen, to draw with cmdk or your own components. It offers
 * the commands that are in reach when it opens, and runs one with the focus back where it was.
 * @example
 * const palette = createPalette(keymap)
 * palette.subscribe(({ open, items }) => draw(open, items))
 */
export function createPalette(keymap: Keymap, options: PaletteOptions = {}): Palette {
  checkOptions(options)
  const { keys = 'Mod+K', description = 'Command palette', group, pageSize = 50 } = options
  const listeners = new Set<(snapshot: PaletteSnapshot) => void>()
  let snapshot = CLOSED
  let opening: Opening | undefined
  let disposed = false
  const toggle =
    keys === ''
      ? undefined
      : keymap.bind(keys as string, () => (opening ? close() : open()), {
          id: OWN_ID,
          description,
          group,
          global: true,
          repeat: false,
          onConflict: 'allow',
        })
  const forgetDispose = onDispose(keymap, dispose)
  if (options.recent) recentIdsOf.set(keymap, [...new Set(options.recent)].slice(0, MAX_RECENT))

  function publish(next: PaletteSnapshot): void {
    snapshot = next
    for (const listener of [...listeners]) callGuarded(keymap, () => listener(snapshot))
  }

  /** Lists `limit` items for the query. Those in `kept` stay where they are, at the start. */
  function show(query: string, limit: number, kept: readonly PaletteItem[] = []): void {
    const { found, total } = opening!.find(query, limit)
    const keptIds = new Set(kept.map(({ id }) => id))
    const items = [...kept, ...found.filter(({ command }) => !keptIds.has(command.id)).map(toItem)]
    publish({ open: true, query, items, groups: toGroups(items, !!query.trim()), total })
  }

  function open(): void {
    if (opening || disposed || isDisposed(keymap)) return
    const focus = saveFocus(options.document ?? globalThis.document)
    const commands = listCommands(keymap, focus.element, options.filter)
    opening = { focus, commands, find: createCommandList(commands, recentIdsOf.get(keymap) ?? []) }
    show('', pageSize)
  }

  /** Resolves once subscribers have taken their dialog away: frameworks render in a microtask. */
  async function hide(): Promise<void> {
    opening = undefined
    publish(CLOSED)
  }

  function close(): void {
    const focus = opening?.focus
    if (focus) void hide().then(() => opening || focus.hasMovedOn() || focus.restore())
  }

  async function run(id: string): Promise<boolean> {
    if (!opening?.commands.has(id)) return false
    const { focus } = opening
    await hide()
    if (!focus.restore()) {
      // A dialog that is removed in a later task still traps the focus.
      await new Promise((resolve) => setTimeout(resolve))
      focus.restore()
    }
    if (disposed || !keymap.run(id)) return false
    const recent = [...new Set([id, ...(recentIdsOf.get(keymap) ?? [])])].slice(0, MAX_RECENT)
    recentIdsOf.set(keymap, recent)
    callGuarded(keymap, () => options.onRecent?.(recent))
    return true
  }

  function dispose(): void {
    if (disposed) return
    disposed = true
    close()
    listeners.clear()
    forgetDispose()
    toggle?.unbind()
  }

  const palette: Omit<Palette, typeof Symbol.dispose> = {
    open,
    close,
    run,
    search(query): void {
      if (typeof query !== 'string') throw new TypeError('The query is a string.')
      if (opening && query !== snapshot.query) show(query, pageSize)
    },
    showMore(): void {
      const { query, items, total } = snapshot
      if (items.length < total) show(query, items.length + pageSize, items)
    },
    getSnapshot: () => snapshot,
    subscribe(listener): () => void {
      const own = (next: PaletteSnapshot): void => listener(next)
      listeners.add(own)
      return () => void listeners.delete(own)
    },
    dispose,
  }
  return { ...palette, [disposeKey()]: dispose } as Palette
}

function checkOptions({ pageSize = 1, filter, onRecent, recent = [] }: PaletteOptions): void {
  if (!(pageSize >= 1)) throw new RangeError(`pageSize is 1 or more, not ${pageSize}.`)
  if (!Array.isArray(recent)) throw new TypeError('recent is an array of command ids.')
  for (const [name, value] of Object.entries({ filter, onRecent }))
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`${name} is a function.`)
}

/** The commands in reach, by id. Bindings that share an id make one command. */
function listCommands(
  keymap: Keymap,
  focused: Element | undefined,
  filter: ((binding: Binding) => boolean) | undefined,
): Map<string, Command> {
  const commands = new Map<string, Command>()
  for (const [binding, keys] of reachableKeys(keymap, focused)) {
    const { id, description, group } = binding
    if (!id || id === OWN_ID || (filter && !callGuarded(keymap, () => filter(binding)))) continue
    const known = commands.get(id)
    commands.set(id, {
      id,
      label: known && known.label !== id ? known.label : description || id,
      group: known?.group || group || undefined,
      keys: known ? [...known.keys, ...keys] : keys,
    })
  }
  return commands
}

function toItem({ command, recent, inLabel, inGroup }: Found<Command>): PaletteItem {
  const { id, label, group, keys } = command
  return {
    id,
    label,
    group,
    keys: [...new Set(keys)],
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
