import { targetOf } from '../../extension/devices'
import { batched, disposeKey, onDispose } from '../../extension/host'
import { isTaping, sendSignal } from '../../extension/signals'
import type { Keymap } from '../../index'
import { checkDuration } from '../check-number'
import { connect } from '../devices/connect'
import { claimTouches } from '../devices/claim-touches'
import { AT_REST, hubOf, type Acceleration, type Hub } from '../devices/hub'
import { ZERO, type Vector } from '../vector'
import { createAction, type Action } from './action'
import type { ActionDefinition, ActionMap, CheckedActions } from './action-map'
import type { Actions, ActionsOptions, TouchPoint } from './actions-api'
import { bindAction, type Wiring } from './bind-action'
import { createBoard } from './board'
import { closeTick, isThawDue, refresh, refreshAll, resumeLive, setFrozen } from './edges'
import { showFrame, showStill, writeFrame, type Senses } from './frame'
import { guardTransform } from './guard-transform'
import { INSIDES, type Insides } from './insides'
import { createQueries } from './queries'
import { readDefinition, type Definition } from './read-definition'
import { createTape } from './tape'
import { NO_TOUCHES } from './track-fingers'
import { trackPointer } from './track-pointer'
import { watchMap } from './watch-map'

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
  const hub = hubOf(keymap)
  const board = createBoard(keymap, options)
  if (!map || typeof map !== 'object' || Array.isArray(map))
    throw new TypeError('createActions needs an object of actions by name.')
  const definitions = Object.entries(map).map(
    ([name, given]) => [name, readDefinition(name, given)] as const,
  )
  const { element, player, transform, prefix = player ? `player${player}.` : '' } = options
  const target = element ?? targetOf(keymap)
  const byName = new Map<string, Action>()
  const senses: Senses = {
    pointer: { x: 0, y: 0, previous: ZERO, movement: ZERO, wheel: ZERO },
    touches: NO_TOUCHES,
    tilt: ZERO,
    acceleration: AT_REST,
    frozen: false,
  }
  const channel = channelFor(hub, options, prefix)
  const tape = createTape(keymap, channel)
  const tracker = trackPointer(target, transform && guardTransform(keymap, transform), board.now)
  const watcher = watchMap(keymap, board.actions)
  let replayed = false
  let disposed = false

  /** Whether the inputs decide the state. While a replay's ticks do, the inputs are only tracked. */
  function isLive(): boolean {
    if (tape.isPlaying()) return !(replayed = true)
    if (replayed) {
      replayed = false
      tracker.discard()
      resumeLive(board)
    }
    if (isThawDue(board)) setFrozen(board, false)
    return true
  }

  const wiring: Wiring = {
    ...options,
    hub,
    prefix,
    own: new Set(),
    apply(action, change): void {
      const live = isLive()
      change()
      if (live) refresh(board, action)
    },
  }

  function poll(): void {
    if (!disposed) hub.gamepads!.poll()
  }

  function tick(): boolean {
    poll()
    if (isLive()) {
      refreshAll(board)
      closeTick(board)
      tracker.close(senses, board.frozen)
      senses.tilt = hub.tilt
      senses.acceleration = hub.acceleration
      senses.frozen = board.frozen
    } else {
      const frame = tape.next()
      if (!frame) return (showStill(board, senses), false)
      showFrame(frame, board, senses)
    }
    if (isTaping(keymap) && !disposed) sendSignal(keymap, channel, writeFrame(board, senses))
    if (board.events.length) board.events = []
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
      board.actions.push(find(name))
    }
    batched(keymap, () => bindAction(wiring, find(name), definition))
    watcher.notify()
  }

  function freeze(frozen: boolean, ms = Infinity): void {
    if (isLive()) setFrozen(board, frozen, board.now() + ms)
    // The recording has the effect of a timed freeze already, and its end would fall in live play.
    else if (ms === Infinity) Object.assign(board, { frozen, thaw: ms })
  }

  const undos = new Set([
    connect(
      hub,
      {
        channel,
        deadZone: board.deadZone,
        refresh: () => void (isLive() && refreshAll(board)),
        isStick: (id) =>
          !!id && board.actions.some(({ bindings }) => bindings.get('stick')?.id === id),
      },
      target,
    ),
    claimTouches(element),
    onDispose(keymap, dispose),
    tracker.dispose,
    tape.dispose,
    watcher.dispose,
  ])

  function dispose(): void {
    if (disposed) return
    disposed = true
    batched(keymap, () => {
      for (const action of board.actions) bindAction(wiring, action)
      undos.forEach((undo) => undo())
    })
  }

  try {
    batched(keymap, () => definitions.forEach(([name, definition]) => define(name, definition)))
  } catch (error) {
    dispose()
    throw error
  }

  const insides: Insides = { hub, target, player, actions: board.actions, tracker, undos }
  const actions = {
    ...createQueries(find),
    tick,
    poll,
    pointer: senses.pointer,
    get touches(): readonly TouchPoint[] {
      return senses.touches
    },
    get tilt(): Vector {
      return senses.tilt
    },
    get acceleration(): Acceleration {
      return senses.acceleration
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
      return replayed ? senses.frozen : board.frozen && !isThawDue(board)
    },
    get replaying(): boolean {
      return tape.isPlaying()
    },
    dispose,
    [disposeKey()]: dispose,
    [INSIDES]: insides,
  } as Omit<Actions, typeof Symbol.dispose> as Actions
  return actions
}

/** A name for the map in recordings, which the same map gets again in another session. */
function channelFor(hub: Hub, { layer }: ActionsOptions, prefix: string): string {
  const name = ['tick', layer?.name, prefix].filter(Boolean).join(' ')
  const used = new Set([...hub.listeners].map(({ channel }) => channel))
  let channel = name
  for (let n = 2; used.has(channel); n++) channel = `${name} ${n}`
  return channel
}
