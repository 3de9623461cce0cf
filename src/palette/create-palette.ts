import type { Binding, Keymap } from '../index'
import {
  checkFunction,
  disposeKey,
  hostOf,
  keylessShortcut,
  observable,
  pathFrom,
  rankForRun,
  whyBindingIsBlocked,
  type BindingData,
  type LayerData,
  type Path,
  type PluginHost,
} from '../keymap/plugin-host'
import { createCommandList, type FindCommands, type Found, type Listed } from './command-list'
import { splitMatches } from './fold-text'
import type { Palette, PaletteGroup, PaletteItem, PaletteOptions, PaletteSnapshot } from './palette'
import { firingKeys, layersFollowingUser } from './reach'
import { recordDialog } from './recorded-dialog'
import { saveFocus, type SavedFocus } from './saved-focus'

const OWN_ID = 'keychart.palette'
const MAX_RECENT = 20
// How long `run` waits for the app's dialog to fade out: this many frames.
const MAX_WAITS = 30
const FRAME = 16
const CLOSED: PaletteSnapshot = { open: false, query: '', items: [], groups: [], total: 0 }

interface Command extends Listed {
  /** Those of its bindings that are in reach. */
  readonly bindings: readonly BindingData[]
}

/** What the palette noted when it opened. */
interface Opening {
  readonly focus: SavedFocus
  /** From the focused element up to the window. */
  readonly path: Path
  readonly followingLayers: readonly LayerData[]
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
  return startPalette(keymap, options, true)
}

/** `isRecorded` is false inside `<keychart-palette>`, which tells a recording itself when it is open. */
export function startPalette(
  keymap: Keymap,
  options: PaletteOptions,
  isRecorded: boolean,
): Palette {
  checkOptions(options)
  const { keys = 'Mod+K', description = 'Command palette', group, pageSize = 50 } = options
  const host = hostOf(keymap)
  // The recent ids belong to the keymap, so they outlive a palette that a component remounts.
  const recent = host.shared('recent commands', () => ({ ids: [] as readonly string[] }))
  let snapshot = CLOSED
  const { getSnapshot, subscribe, notify } = observable(host.effects, () => snapshot)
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
          inDialogs: true,
          repeat: false,
          onConflict: 'allow',
        })
  const recorded = isRecorded
    ? recordDialog(host, 'keychart palette', (isOpen) => (isOpen ? open() : close()))
    : undefined
  const forgetDispose = host.observe(dispose, 'dispose')
  if (options.recent) recent.ids = [...new Set(options.recent)].slice(0, MAX_RECENT)

  function publish(next: PaletteSnapshot): void {
    snapshot = next
    notify()
  }

  /** Lists `limit` items for the query. Those in `kept` stay where they are, at the start. */
  function show(query: string, limit: number, kept: readonly PaletteItem[] = []): void {
    const { found, total } = opening!.find(query, limit)
    const keptIds = new Set(kept.map(({ id }) => id))
    const items = [
      ...kept,
      ...found.filter(({ command }) => !keptIds.has(command.id)).map((one) => toItem(host, one)),
    ]
    publish({ open: true, query, items, groups: toGroups(items, !!query.trim()), total })
  }

  function open(): void {
    if (opening || disposed || host.isDisposed()) return
    const focus = saveFocus(options.document ?? globalThis.document)
    const path = pathFrom(focus.element)
    const commands = listCommands(host, path, options.filter)
    const find = createCommandList(commands, recent.ids)
    opening = { focus, path, followingLayers: layersFollowingUser(host), commands, find }
    recorded?.note(true)
    show('', pageSize)
  }

  /** Resolves once subscribers have taken their dialog away: frameworks render in a microtask. */
  async function hide({ followingLayers }: Opening): Promise<void> {
    opening = undefined
    recorded?.note(false)
    publish(CLOSED)
    // A click in the palette is outside every pane, and has deactivated the panes' layers.
    for (const { active, activateOn, handle } of followingLayers)
      if (!active && activateOn === 'pointer') handle!.activate()
  }

  function close(): void {
    if (!opening) return
    const { focus } = opening
    void hide(opening).then(() => opening || focus.hasMovedOn() || focus.restore())
  }

  async function run(id: string): Promise<boolean> {
    const command = opening?.commands.get(id)
    if (!opening || !command) return false
    const { focus, path } = opening
    // A component that has rendered meanwhile may have replaced its binding.
    const candidates = (): BindingData[] =>
      command.bindings.some(({ removed }) => removed)
        ? host.reachable(path).filter((binding) => binding.options.id === id)
        : [...command.bindings]
    await hide(opening)
    // While the app's dialog fades out, it may still trap the focus or have an exclusive layer.
    const isHidden = (binding: BindingData): boolean =>
      whyBindingIsBlocked(host.registry, binding) === 'hidden'
    for (let waits = 0; waits < MAX_WAITS; waits++) {
      if (focus.restore() && !command.bindings.every(isHidden)) break
      await new Promise((resolve) => setTimeout(resolve, FRAME))
    }
    const ranked = disposed
      ? []
      : rankForRun(host.registry, candidates().map(keylessShortcut), path)
    if (!ranked.some(({ binding }) => host.run(binding.handle, undefined, path))) return false
    recent.ids = [...new Set([id, ...recent.ids])].slice(0, MAX_RECENT)
    host.effects.guard(() => options.onRecent?.(recent.ids))
    return true
  }

  function dispose(): void {
    if (disposed) return
    disposed = true
    close()
    forgetDispose()
    recorded?.dispose()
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
    getSnapshot,
    subscribe,
    dispose,
  }
  return { ...palette, [disposeKey()]: dispose } as Palette
}

function checkOptions({ pageSize = 1, filter, onRecent, recent = [] }: PaletteOptions): void {
  if (!(pageSize >= 1)) throw new RangeError(`pageSize is 1 or more, not ${pageSize}.`)
  if (!Array.isArray(recent)) throw new TypeError('recent is an array of command ids.')
  if (filter !== undefined) checkFunction('filter', filter)
  if (onRecent !== undefined) checkFunction('onRecent', onRecent)
}

/** The commands in reach, by id. Bindings that share an id make one command. */
function listCommands(
  host: PluginHost,
  path: Path,
  filter: ((binding: Binding) => boolean) | undefined,
): Map<string, Command> {
  const commands = new Map<string, Command>()
  for (const binding of host.reachable(path)) {
    const { id, description, group } = binding.options
    if (!id || id === OWN_ID || (filter && !host.effects.guard(() => filter(binding.handle))))
      continue
    const known = commands.get(id)
    commands.set(id, {
      id,
      label: known && known.label !== id ? known.label : description || id,
      group: known?.group || group || undefined,
      bindings: known ? [...known.bindings, binding] : [binding],
    })
  }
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
