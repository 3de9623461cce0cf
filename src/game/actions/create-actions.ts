import type { Keymap } from '../../index'
import { disposeKey, hostOf, replayStatusOf } from '../../keymap/plugin-host'
import { checkDuration } from '../checks'
import { connect } from '../devices/connect'
import {
  AT_REST,
  deviceStateOf,
  type Acceleration,
  type DeviceState,
} from '../devices/device-state'
import { targetOf } from '../devices/keymap-input'
import { preventTouchGestures } from '../element-style'
import { ZERO, type Vector } from '../vector'
import { checkForMove } from '../watch-moves'
import type { ActionDefinition, ActionMap, CheckedActions } from './action-map'
import { createAction, createActionState, type Action } from './action-state'
import type { Actions, ActionsOptions, TouchPoint } from './actions-api'
import { bindAction, type BindContext } from './bind-action'
import { endTick, isFreezeOver, refresh, refreshAll, resumeLive, setFrozen } from './edges'
import { INTERNALS, type ActionsInternals } from './internals'
import { createQueries, watchMap } from './queries'
import { readDefinition, type Definition } from './read-definition'
import { applyEmptyTick, applyTick, writeTick, type Readings } from './recorded-tick'
import { createTickPlayback } from './tick-playback'
import { NO_TOUCHES } from './track-fingers'
import { trackPointer } from './track-pointer'

/**
 * Binds a game's actions, to be polled once a tick. Each is a command with its name as the id, or
 * one for each direction, such as `move.up`.
 * @example
 * const actions = createActions(keymap, { jump: ['Space', 'GamepadA'] })
 * actions.tick()
 * if (actions.wasPressed('jump')) jump()
 */
export function createActions<const Map extends ActionMap>(
  keymap: Keymap,
  map: CheckedActions<Map>,
  options?: ActionsOptions,
): Actions<keyof Map & string>
export function createActions(
  keymap: Keymap,
  map: ActionMap,
  options: ActionsOptions = {},
): Actions {
  const host = hostOf(keymap)
  const devices = deviceStateOf(keymap)
  const state = createActionState(keymap, options)
  if (!map || typeof map !== 'object' || Array.isArray(map))
    throw new TypeError('createActions needs an object of actions by name.')
  const definitions = Object.entries(map).map(
    ([name, given]) => [name, readDefinition(name, given)] as const,
  )
  const { element, player, transform, prefix = player ? `player${player}.` : '' } = options
  const target = element ?? targetOf(keymap)
  const byName = new Map<string, Action>()
  const readings: Readings = {
    pointer: { x: 0, y: 0, previous: ZERO, movement: ZERO, wheel: ZERO },
    touches: NO_TOUCHES,
    tilt: ZERO,
    acceleration: AT_REST,
    frozen: false,
  }
  const channel = channelFor(devices, options, prefix)
  const playback = createTickPlayback(keymap, channel)
  const tracker = trackPointer(keymap, target, transform, state.now)
  const watcher = watchMap(keymap, state.actions)
  let replayed = false
  let disposed = false

  /**
   * Whether real input decides the actions. During a replay the recorded ticks do, and input is
   * only tracked.
   */
  function isLive(): boolean {
    if (playback.isPlaying()) return !(replayed = true)
    if (replayed) {
      replayed = false
      tracker.discard()
      resumeLive(state)
    }
    if (isFreezeOver(state)) setFrozen(state, false)
    return true
  }

  const context: BindContext = {
    ...options,
    devices,
    prefix,
    own: new Set(),
    apply(action, change): void {
      const live = isLive()
      change()
      if (live) refresh(state, action)
    },
  }

  function poll(): void {
    checkForMove(target)
    if (!disposed) devices.gamepads!.poll()
  }

  function tick(): boolean {
    poll()
    if (isLive()) {
      refreshAll(state)
      endTick(state)
      tracker.endTick(readings, state.frozen)
      readings.tilt = devices.tilt
      readings.acceleration = devices.acceleration
      readings.frozen = state.frozen
    } else {
      const tick = playback.next()
      if (!tick) return (applyEmptyTick(state, readings), false)
      applyTick(tick, state, readings)
    }
    if (replayStatusOf(host).recorders > 0 && !disposed)
      host.signal(channel, writeTick(state, readings))
    if (state.events.length) state.events = []
    return true
  }

  function find(name: string): Action {
    const action = byName.get(name)
    if (action) return action
    throw new TypeError(
      `There is no action "${name}". The map has ${[...byName.keys()].join(', ') || 'none'}.`,
    )
  }

  function define(name: string, definition?: Definition): void {
    if (disposed) throw new Error('The actions are disposed.')
    if (!byName.has(name)) {
      byName.set(name, createAction(name))
      state.actions.push(find(name))
    }
    host.effects.batch(() => bindAction(context, find(name), definition))
    watcher.notify()
  }

  function freeze(frozen: boolean, ms = Infinity): void {
    if (isLive()) setFrozen(state, frozen, state.now() + ms)
    // In a replay a timed freeze is ignored: the recorded ticks show it already, and it would last
    // into the live play that follows.
    else if (ms === Infinity) Object.assign(state, { frozen, frozenUntil: ms })
  }

  const undos = new Set([
    connect(
      devices,
      {
        channel,
        deadZone: state.deadZone,
        refresh: () => void (isLive() && refreshAll(state)),
        isStick: (id) =>
          !!id && state.actions.some(({ bindings }) => bindings.get('stick')?.id === id),
      },
      target,
    ),
    preventTouchGestures(element),
    host.observe(dispose, 'dispose'),
    tracker.dispose,
    playback.dispose,
    watcher.dispose,
  ])

  function dispose(): void {
    if (disposed) return
    disposed = true
    host.effects.batch(() => {
      for (const action of state.actions) bindAction(context, action)
      undos.forEach((undo) => undo())
    })
  }

  try {
    host.effects.batch(() => definitions.forEach(([name, definition]) => define(name, definition)))
  } catch (error) {
    dispose()
    throw error
  }

  const internals: ActionsInternals = {
    devices,
    target,
    player,
    actions: state.actions,
    tracker,
    undos,
  }
  const actions = {
    ...createQueries(find),
    tick,
    poll,
    pointer: readings.pointer,
    get touches(): readonly TouchPoint[] {
      return readings.touches
    },
    get tilt(): Vector {
      return readings.tilt
    },
    get acceleration(): Acceleration {
      return readings.acceleration
    },
    add(name: string, given: ActionDefinition): Actions {
      if (byName.get(name)?.definition)
        throw new Error(`There is an action "${name}" already. Use rebind to change it.`)
      define(name, readDefinition(name, given))
      return actions
    },
    rebind: (name: string, given: ActionDefinition) =>
      define(find(name).name, readDefinition(name, given)),
    remove: (name: string) => define(find(name).name),
    getSnapshot: watcher.getSnapshot,
    subscribe: watcher.subscribe,
    freeze: (ms = Infinity) => freeze(true, checkDuration('The time to freeze', ms)),
    unfreeze: () => freeze(false),
    get frozen(): boolean {
      return replayed ? readings.frozen : state.frozen && !isFreezeOver(state)
    },
    get replaying(): boolean {
      return playback.isPlaying()
    },
    dispose,
    [disposeKey()]: dispose,
    [INTERNALS]: internals,
  } as Omit<Actions, typeof Symbol.dispose> as Actions
  return actions
}

/** The map's name in recordings. The same map gets the same name after a reload. */
function channelFor(devices: DeviceState, { layer }: ActionsOptions, prefix: string): string {
  const name = ['tick', layer?.name, prefix].filter(Boolean).join(' ')
  const used = new Set([...devices.maps].map(({ channel }) => channel))
  let channel = name
  for (let n = 2; used.has(channel); n++) channel = `${name} ${n}`
  return channel
}
