import type { AnyActorLogic } from 'xstate'
import type { Key } from '../parser/reading'
import { standIn } from '../platform/key-event'
import { blur } from '../platform/keyboard'
import { locate } from '../platform/place'
import type { KeyReader } from '../platform/read-key'
import type { Actor, Binding, Layer, When } from '../routing/binding-api'
import { keylessShortcut, type BindingData } from '../routing/bindings'
import { isBehindDialog, whyBindingIsBlocked } from '../routing/blocked'
import type { Keystroke } from '../routing/keystroke'
import type { Path } from '../routing/layer-order'
import { keysOf } from '../routing/press'
import type { Resolution } from '../routing/resolve'
import type { Core } from './core'
import { coreOf } from './create-keymap'
import { createDryRun, type DryRun } from './dry-run'
import type { Effects } from './effects'
import type { Overrides } from './environment'
import { NO_KEY } from './input'
import type { Keymap } from './keymap-api'
import type { Parts } from './parts'
import { focusOf, runCommand, runFirst } from './run'

/** All that a feature can do with a keymap, beyond its public methods. The package does not export it. */
export interface PluginHost extends Parts, Pick<Core, 'input' | 'setPaused'> {
  /** Hears of inputs, decisions, phases and changes. */
  readonly observe: Effects['observe']
  /** Runs a chart under the dispatcher: on its clock, and in sight of devtools and inspectors. */
  spawn(
    logic: AnyActorLogic,
    name: string,
    input?: unknown,
  ): { readonly actor: Actor; stop(): void }
  /** Overrides the app's values, and gives the undo. `keys` is asked about the commands `ids`, or all. */
  override(changes: Overrides, ids?: readonly string[]): () => void
  /** What keys would do. With `rewindTo`, it starts from before that key was resolved. */
  dryRun(rewindTo?: Resolution): DryRun

  /** The platform, and what is known of the layout. */
  readonly keyboard: Readonly<KeyReader>
  /** How the keymap read the keydown that a handler is being called with. */
  keyOf(event: KeyboardEvent): Key | undefined
  /** Marks a key as taken by the plugin, and prevents it and its auto-repeats. */
  takeKey(keystroke: Keystroke): void
  /** Releases every key, as a blur does. */
  releaseKeys(): void
  isThrottled(binding: BindingData): boolean

  /** The bindings that are in reach with the focus at `path`, whatever their keys, oldest first. */
  reachable(path?: Path): BindingData[]
  /** As `keymap.run`, also for one binding, and with the focus at `path`. */
  run(command: string | Binding, args?: unknown, path?: Path): boolean

  /** Sends JSON-safe data that is no key, such as the end of a tick. A recording keeps it in order with the keys. */
  signal(channel: string, data: unknown): void
  /** Hears the signals of a channel, live or replayed. Gives the undo. */
  onSignal(channel: string, listener: (data: unknown) => void): () => void
  /** What plugins of one keymap share under a name, such as its settings. It is made on first use. */
  shared<State extends object>(name: string, create: () => State): State
  isDisposed(): boolean
}

// Registered, so that the ESM and CommonJS builds find one host.
const HOST = /* @__PURE__ */ Symbol.for('keychart.host')

/** @throws {TypeError} if `keymap` is not from `createKeymap`. */
export function hostOf(keymap: Keymap): PluginHost {
  const host = hostOfBinder(keymap)
  if (!keymap.getSnapshot) throw new TypeError('Expected a keymap, not one of its layers.')
  return host
}

/** The host of a keymap, or of the keymap that a layer is in. */
export function hostOfBinder(binder: Keymap | Layer): PluginHost {
  const core: Core & { [HOST]?: PluginHost } = coreOf(binder)
  return (core[HOST] ??= createHost(core))
}

function createHost(core: Core): PluginHost {
  const { registry, heldKeys, environment, effects, dispatcher, keyboard, handlers, input } = core
  const shared = new Map<string, object>()
  let spawned = 0

  function override(changes: Overrides, ids?: readonly string[]): () => void {
    const own = { ...changes }
    const apply = (overrides: Overrides[]): void =>
      effects.batch(() => {
        const change = (): void => environment.setOverrides(overrides)
        if ('platform' in changes || 'characterKeys' in changes) core.changeEnvironment(change)
        else change()
        if (changes.keys) registry.refreshKeys(ids)
      })
    apply([...environment.overrides, own])
    return () => apply(environment.overrides.filter((other) => other !== own))
  }

  function reachable(path = focusOf(core)): BindingData[] {
    const place = locate(path, NO_KEY, environment.platform)
    const event = standIn({})
    return registry
      .all()
      .filter(
        (binding) =>
          !binding.spent &&
          !whyBindingIsBlocked(registry, binding, path) &&
          !isBehindDialog(binding, place) &&
          (!binding.options.when || environment.when(keylessShortcut(binding), event, true)),
      )
  }

  function run(command: string | Binding, args?: unknown, path = focusOf(core)): boolean {
    if (typeof command === 'string') return runCommand(core, command, args, path)
    const { id } = command
    const bindings = id === undefined ? registry.all() : [...(registry.commands.get(id) ?? [])]
    return effects.batch(() => {
      if (id !== undefined) effects.notify({ type: 'run', id, args, path })
      return runFirst(
        core,
        bindings.filter(({ handle }) => handle === command),
        args,
        path,
      )
    })
  }

  return {
    registry,
    heldKeys,
    environment,
    effects,
    dispatcher,
    keyboard,
    input,
    setPaused: core.setPaused,
    observe: (listener, type) => effects.observe(listener, type),
    spawn(logic, name, chartInput): ReturnType<PluginHost['spawn']> {
      const id = `${name} ${++spawned}`
      const actor = dispatcher.spawn(logic, id, chartInput)
      return { actor, stop: () => dispatcher.send({ type: 'STOP', id }) }
    },
    override,
    dryRun: (rewindTo) => createDryRun(core, rewindTo),
    keyOf: (event) =>
      [handlers.current(), ...dispatcher.state.presses.flatMap(keysOf)].find(
        (held) => held?.event === event,
      )?.key,
    takeKey: handlers.takeAndPrevent,
    releaseKeys: () => blur(keyboard),
    isThrottled: handlers.isThrottled,
    reachable,
    run,
    signal: (channel, data) => input({ type: 'signal', channel, data }),
    onSignal: (channel, listener) =>
      effects.observe(({ input: given }) => {
        if (given.type === 'signal' && given.channel === channel)
          effects.asHandler(() => effects.guard(() => listener(given.data)))
      }, 'input'),
    shared<State extends object>(name: string, create: () => State): State {
      if (!shared.has(name)) shared.set(name, create())
      return shared.get(name) as State
    },
    isDisposed: () => !!registry.layers.own.removed,
  }
}

/** The signal that a replay sends at its start and its end, where pending input has to be dropped. */
export const REPLAY_EDGE = 'keychart replay'

/** One playing of a recording. It outlasts the replay, as a game may still have its ticks queued. */
export interface Playback {
  readonly events: readonly {
    readonly type: string
    readonly channel?: string
    readonly data?: unknown
  }[]
  cancelled?: boolean
}

/** What a keymap's replays tell other plugins. Only src/replay writes it. */
export interface ReplayStatus {
  /** How many replays are recording. With none, a signal would be for its sender alone. */
  recorders: number
  /** The playback that is under way, or was last. */
  playback?: Playback
  /** Plays the next event of the running replay ahead of its time, and says whether there was one. */
  step?: (() => boolean) | undefined
}

export const replayStatusOf = (host: PluginHost): ReplayStatus =>
  host.shared('replay', () => ({ recorders: 0 }))

/** The documents in which elements are recording a shortcut. A game listens for mouse buttons there. */
export const recorderPagesOf = (host: PluginHost): Document[] =>
  host.shared<Document[]>('recorder pages', () => [])

interface SettingsSlot {
  settings?: object | undefined
  onReplaced?: (() => void) | undefined
}

const settingsSlotOf = (host: PluginHost): SettingsSlot => host.shared('settings', () => ({}))

/** The settings that are in force on a keymap, for a screen that is given the keymap alone. */
export const attachedSettings = (host: PluginHost): object | undefined =>
  settingsSlotOf(host).settings

/** Makes these the keymap's settings, until others replace them. Gives the undo. */
export function attachSettings(
  host: PluginHost,
  settings: object,
  onReplaced?: () => void,
): () => void {
  const slot = settingsSlotOf(host)
  if (slot.settings !== settings) slot.onReplaced?.()
  Object.assign(slot, { settings, onReplaced })
  return () => {
    if (slot.settings === settings) slot.settings = slot.onReplaced = undefined
  }
}

/** A name that no layer has yet: each instance of a component has its own, so "editor", "editor 2". */
export function freeLayerName({ registry }: PluginHost, name = 'layer'): string {
  let free = name
  for (let count = 2; registry.layers.byName.has(free); count++) free = `${name} ${count}`
  return free
}

/** A `when` that a feature has made, and that can tell `explain` more than that it is false. */
export interface ExplainedWhen extends When {
  /** A sentence on why it was false when it was last asked. */
  whyFalse?: string | undefined
}
