import type { Keymap } from '../index'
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
} from '../keymap/plugin-host'
import { commandsInReach, OWN_ID, recentCommands, type CommandsInReach } from './commands-in-reach'
import type { Palette, PaletteOptions, PaletteSnapshot } from './palette'
import { layersFollowingUser } from './reach'
import { recordDialog } from './recorded-dialog'
import { saveFocus, type SavedFocus } from './saved-focus'
import { warmUpWhenIdle } from './warm-up'

const MAX_RECENT = 20
// How long `run` waits for the app's dialog to fade out: this many frames.
const MAX_WAITS = 30
const FRAME = 16
const CLOSED: PaletteSnapshot = { open: false, query: '', items: [], groups: [], total: 0 }

/** What the palette noted when it opened. */
interface Opening {
  readonly focus: SavedFocus
  /** From the focused element up to the window. */
  readonly path: Path
  readonly followingLayers: readonly LayerData[]
  readonly commands: CommandsInReach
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

/** `isStandalone` is false inside `<keychart-palette>`, which itself warms up and reports to a recording. */
export function startPalette(
  keymap: Keymap,
  options: PaletteOptions,
  isStandalone: boolean,
): Palette {
  checkOptions(options)
  const { keys = 'Mod+K', description = 'Command palette', group, pageSize = 50 } = options
  const host = hostOf(keymap)
  const recent = recentCommands(host)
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
  const recorded = isStandalone
    ? recordDialog(host, 'keychart palette', (isOpen) => (isOpen ? open() : close()))
    : undefined
  const cancelWarmUp = isStandalone
    ? warmUpWhenIdle(host, options.document ?? globalThis.document, { ...options, pageSize })
    : undefined
  const forgetDispose = host.observe(dispose, 'dispose')
  if (options.recent) recent.ids = [...new Set(options.recent)].slice(0, MAX_RECENT)

  function publish(next: PaletteSnapshot): void {
    snapshot = next
    notify()
  }

  function open(): void {
    if (opening || disposed || host.isDisposed()) return
    const focus = saveFocus(options.document ?? globalThis.document)
    const path = pathFrom(focus.element)
    const commands = commandsInReach(host, path, options.filter)
    opening = { focus, path, followingLayers: layersFollowingUser(host), commands }
    recorded?.note(true)
    publish(commands.list('', pageSize))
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
    const command = opening?.commands.withId(id)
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
    cancelWarmUp?.()
    recorded?.dispose()
    toggle?.unbind()
  }

  const palette: Omit<Palette, typeof Symbol.dispose> = {
    open,
    close,
    run,
    search(query): void {
      if (typeof query !== 'string') throw new TypeError('The query is a string.')
      if (opening && query !== snapshot.query) publish(opening.commands.list(query, pageSize))
    },
    showMore(): void {
      const { query, items, total } = snapshot
      if (opening && items.length < total)
        publish(opening.commands.list(query, items.length + pageSize, items))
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
