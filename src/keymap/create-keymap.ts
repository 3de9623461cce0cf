import { modifiersOn } from '../parser/step'
import type { KeyEventLike } from '../platform/key-event'
import { blur } from '../platform/keyboard'
import { listen } from '../platform/listen'
import { conflictsOf } from '../routing/conflicts'
import type { Context, Rule } from '../routing/rule'
import { createBinder } from './binder'
import type { Actor, Binding } from './binding-api'
import { branded } from './branded'
import { configure } from './configure'
import { CORE, coreOf, dispatcherOf, stateOf, type BindingRecord, type Core } from './core'
import { batch, send } from './operation'
import { createCore } from './create-core'
import { disposeKey } from './disposable'
import type { BindingFilter, Keymap, KeymapConfig, KeymapOptions } from './keymap-api'
import { disposeLayer, layerNamed } from './layers'
import { createLiveKeys, refreshLayout } from './live-keys'
import { allRecords, entriesOn, parseKeys } from './registry'
import { run } from './run'
import { createStore } from './snapshot'
import { setContext, setPaused } from './switches'

// Getters of its own would give each keymap another hidden class, and slow every call of `bind`.
const GETTERS = {
  __proto__: /* @__PURE__ */ branded('Keymap'),
  get paused(): boolean {
    return stateOf(coreOf(this as unknown as Keymap)).paused
  },
  get actor(): Actor {
    return dispatcherOf(coreOf(this as unknown as Keymap))
  },
}

const handleOf = (rule: Rule): Binding => (rule as BindingRecord).handle

/**
 * Makes a keymap, which listens to the document where there is one.
 * @example
 * const keymap = createKeymap()
 * keymap.bind('Mod+S', save)
 */
export function createKeymap(options: KeymapOptions = {}): Keymap {
  const core = createCore(options)
  const live = createLiveKeys(core)
  const { getSnapshot, subscribe } = createStore(core)
  const undos = new Set<() => void>()
  let main: { readonly target: EventTarget | null; readonly undo: false | (() => void) } | undefined

  function listenTo(target: EventTarget): () => void {
    if (core.disposed) throw new Error('The keymap is disposed.')
    const stop = listen(target, live)
    const undo = (): void => {
      if (!undos.delete(undo)) return
      stop()
      blur(core.keyboard)
    }
    undos.add(undo)
    return undo
  }

  function reconfigure(changes: KeymapConfig): void {
    configure(core, changes)
    const { target = globalThis.document ?? null } = core.config
    if (main?.target === target) return
    const before = main?.undo
    main = { target, undo: !!target && listenTo(target) }
    if (before) before()
  }

  function dispose(): void {
    if (core.disposed) return
    batch(core, () => {
      core.disposed = true
      if (stateOf(core).pending) send(core, { type: 'DROP' })
      disposeLayer(core, core.own)
      live.handle({ type: 'blur' })
      for (const undo of [...undos, ...core.cleanups]) undo()
      core.held.clear()
      core.mods = 0
      core.actor?.stop()
    })
  }

  reconfigure(options)
  refreshLayout(core)
  return {
    __proto__: GETTERS,
    ...createBinder(core, core.own),
    layer: (name, layerOptions) => layerNamed(core, name, layerOptions),
    layers: () => getSnapshot().layers,
    configure: reconfigure,
    setContext: (values) => setContext(core, values as Context),
    run: (id, args) => batch(core, () => run(core, id, args)),
    handle: (event) => !core.disposed && live.handle(event as KeyEventLike),
    listen: listenTo,
    isHeld: (keys) =>
      parseKeys(keys).some(({ steps }) => {
        const step = steps.at(-1)!
        const held = [...core.held.values()].flatMap(({ key }) => key.readings)
        const mods = modifiersOn({ mods: step.mods, keys: [] }, core.keyboard.platform)
        return (
          !(mods & ~core.mods) && step.keys.every((key) => held.some((read) => read.key === key))
        )
      }),
    heldKeys: () => getSnapshot().heldKeys,
    pending: () => getSnapshot().pending,
    bindings: (filter) => (filter ? select(core, filter) : getSnapshot().bindings),
    conflicts: () =>
      allRecords(core).flatMap(({ entries, handle, spent }) =>
        (spent ? [] : entries).flatMap((entry) =>
          conflictsOf(core, entry).map(([type, other]) => ({
            type,
            shortcuts: [entry.text, other.text] as const,
            bindings: [handle, handleOf(other.rule)] as const,
          })),
        ),
      ),
    pause: () => setPaused(core, true),
    resume: () => setPaused(core, false),
    getSnapshot,
    subscribe,
    dispose,
    [disposeKey()]: dispose,
    [CORE]: core,
  } as Omit<Keymap, typeof Symbol.dispose | keyof typeof GETTERS> as Keymap
}

function select(core: Core, { id, keys, layer }: BindingFilter): Binding[] {
  const onKeys =
    keys !== undefined &&
    new Set(entriesOn(core, parseKeys(keys)).map(({ rule }) => rule as BindingRecord))
  const records = id === undefined ? onKeys || allRecords(core) : (core.commands.get(id) ?? [])
  return [...records]
    .filter((record) => !onKeys || onKeys.has(record))
    .filter(
      ({ scope: { handle } }) => layer === undefined || layer === handle || layer === handle?.name,
    )
    .sort((a, b) => a.serial - b.serial)
    .map(handleOf)
}
