import { modifiersOn } from '../parser/step'
import type { KeyEventLike } from '../platform/key-event'
import { blur } from '../platform/keyboard'
import { listen } from '../platform/listen'
import type { Actor, Binding, Context } from '../routing/binding-api'
import { conflictsOf } from '../routing/conflicts'
import { disposeKey } from './binding-handle'
import { createCore, type Core } from './core'
import { watchForMistakes } from './development'
import type { BindingFilter, Conflict, Keymap, KeymapConfig, KeymapOptions } from './keymap-api'
import { checkNotDisposed, createBinder, isCommand, layerNamed, tagged } from './layer-handle'
import { checkConfig } from './options'
import { createPageInput } from './page-input'
import { CORE, type Parts } from './parts'
import { runCommand } from './run'
import { createStore } from './snapshot'
import { parseKeys } from './stored'

declare const process: { env: { NODE_ENV?: string } }

export function coreOf(keymap: object): Core {
  const core = (keymap as { [CORE]?: Core } | undefined)?.[CORE]
  if (!core) throw new TypeError('Expected a keymap from createKeymap().')
  return core
}

// Getters of its own would give each keymap another hidden class, and slow every call of `bind`.
const GETTERS = {
  __proto__: /* @__PURE__ */ tagged('Keymap'),
  get paused(): boolean {
    return coreOf(this).dispatcher.state.paused
  },
  get actor(): Actor {
    return coreOf(this).dispatcher.actor
  },
}

/**
 * Makes a keymap, which listens to the document where there is one.
 * @example
 * const keymap = createKeymap()
 * keymap.bind('Mod+S', save)
 */
export function createKeymap(options: KeymapOptions = {}): Keymap {
  const core = createCore(options)
  const { registry, heldKeys, environment, effects, dispatcher, keyboard } = core
  const pageInput = createPageInput(core, keyboard, core.input)
  const { getSnapshot, subscribe } = createStore(core)
  /** The undo of each `listen`, and its target. */
  const listening = new Map<() => void, EventTarget>()
  let main: { readonly target: EventTarget | null; readonly undo: false | (() => void) } | undefined

  function listenTo(target: EventTarget): () => void {
    checkNotDisposed(core)
    const stop = listen(target, pageInput)
    const undo = (): void => {
      if (!listening.delete(undo)) return
      stop()
      blur(keyboard)
    }
    listening.set(undo, target)
    return undo
  }

  function configure(changes: KeymapConfig): void {
    checkConfig(changes)
    core.changeEnvironment(() => environment.configure(changes))
    const commands = Object.values(changes.commands ?? {})
    if (!commands.every(isCommand)) throw new TypeError('commands come from defineCommands().')
    effects.batch(() => registry.declare(commands))
    const { target = globalThis.document ?? null } = environment.config
    if (main?.target === target) return
    const before = main?.undo
    main = { target, undo: !!target && listenTo(target) }
    if (before) before()
  }

  function dispose(): void {
    if (registry.layers.own.removed) return
    effects.batch(() => {
      registry.layers.remove(registry.layers.own)
      effects.betweenTransitions(() => {
        pageInput.keysLost()
        for (const undo of listening.keys()) undo()
        effects.notify({ type: 'dispose' })
        heldKeys.clear()
        dispatcher.stop()
      })
    })
  }

  // A bundler drops this for production. Where there is no `process` and no bundler, it throws.
  try {
    if (process.env.NODE_ENV !== 'production') watchForMistakes(core, listening)
  } catch {
    // No warnings, then.
  }
  configure(options)
  pageInput.windowFocus()
  // An inspector is there to see the dispatcher from its start.
  if (options.inspect) void dispatcher.actor
  if (main?.target) effects.observe(warmUpWhenIdle(), 'dispose')

  return {
    __proto__: GETTERS,
    ...createBinder(core, registry.layers.own),
    layer: (name, layerOptions) => layerNamed(core, name, layerOptions).handle,
    layers: () => getSnapshot().layers,
    configure,
    setContext: (values) => environment.setContext(values as Context),
    run: (id, args) => runCommand(core, isCommand(id) ? id.id : id, args),
    handle: (event) => !registry.layers.own.removed && pageInput.handle(event as KeyEventLike),
    listen: listenTo,
    isHeld: (keys) =>
      parseKeys(keys).some(({ steps }) => {
        const step = steps.at(-1)!
        const held = heldKeys.shown().flatMap(({ key }) => key.readings)
        const mods = modifiersOn({ mods: step.mods, keys: [] }, environment.platform)
        return (
          held[0] &&
          !(mods & ~heldKeys.mods) &&
          step.keys.every((key) => held.some((read) => read.key === key))
        )
      }),
    heldKeys: () => getSnapshot().heldKeys,
    pending: () => getSnapshot().pending,
    bindings: (filter) => (filter ? selectBindings(core, filter) : getSnapshot().bindings),
    conflicts: () => listConflicts(core),
    pause: () => core.setPaused(true),
    resume: () => core.setPaused(false),
    getSnapshot,
    subscribe,
    dispose,
    [disposeKey()]: dispose,
    [CORE]: core,
  } as Omit<Keymap, typeof Symbol.dispose | keyof typeof GETTERS> as Keymap
}

function selectBindings({ registry }: Parts, { id, keys, layer }: BindingFilter): Binding[] {
  const onKeys =
    keys !== undefined &&
    new Set(registry.shortcutsOn(parseKeys(keys)).map(({ binding }) => binding))
  const bindings = id === undefined ? onKeys || registry.all() : (registry.commands.get(id) ?? [])
  return [...bindings]
    .filter((binding) => !onKeys || onKeys.has(binding))
    .sort((a, b) => a.serial - b.serial)
    .map(({ handle }) => handle)
    .filter(
      (handle) => layer === undefined || layer === handle.layer || layer === handle.layer?.name,
    )
}

const listConflicts = ({ registry }: Parts): Conflict[] =>
  registry.all().flatMap(({ shortcuts, handle, spent }) =>
    (spent ? [] : shortcuts).flatMap((shortcut) =>
      conflictsOf(registry, shortcut).map(([type, other]) => ({
        type,
        shortcuts: [shortcut.text, other.text] as const,
        bindings: [handle, other.binding.handle] as const,
      })),
    ),
  )

let isWarm = false

/**
 * A browser compiles code when it first runs, which would make the first press in a page slow. So
 * while the page is idle, a spare keymap that listens to nothing takes a few keys. Gives the undo.
 */
function warmUpWhenIdle(): () => void {
  const id = globalThis.requestIdleCallback?.(() => {
    if (isWarm) return
    isWarm = true
    const spare = createKeymap({ target: null })
    spare.bind(['Control+a', 'g a'], () => {})
    for (const key of 'Control a Control a g a'.split(' '))
      for (const type of ['keydown', 'keyup'])
        spare.handle({
          type,
          key,
          code: key,
          ctrlKey: key !== 'g',
          target: globalThis.document?.body,
        })
    spare.dispose()
  })
  return () => globalThis.cancelIdleCallback?.(id)
}
