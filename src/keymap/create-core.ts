import { createActor, toObserver, type AnyStateMachine } from 'xstate'

import { createDispatcherMachine, type DispatcherInput } from '../machines/dispatcher'
import type { Input } from '../parser/reading'
import { systemClock } from '../platform/clock'
import { createKeyboard } from '../platform/keyboard'
import type { Entry, When } from '../routing/rule'
import { createNode } from '../routing/trie'
import { isIn, type BindingRecord, type Core } from './core'
import { batch, consequence, guarded, reportError, trace, transact } from './operation'
import { examine } from './live-keys'
import { feed } from './door'
import type { KeymapOptions } from './keymap-api'
import { createLayerRecord } from './layers'
import { opaque } from './opaque'
import { react } from './react'

// A chart holds no state, so all keymaps share one.
let machine: AnyStateMachine | undefined

function ask(core: Core, entry: Entry, event: KeyboardEvent, quiet?: boolean): boolean {
  const { when } = entry.rule.options
  if (!when && !entry.when) return true
  const passes = (condition: When | undefined): boolean =>
    !condition || !!guarded(core, () => condition(core.context, event), quiet)
  const holds = core.answer?.(entry, quiet) ?? (passes(when) && passes(entry.when))
  if (!quiet) trace(core, { type: 'when', entry, event, holds })
  return holds
}

/** Live input. During a replay, only what its handlers send gets in. */
function admit(core: Core, input: Input): void {
  if (isIn(core, 'replaying') && !core.calling) return
  // Whoever records or shows a key must know from the start whether it is part of a password.
  if (input.type === 'down' && core.tracers.size) examine(core, input.keydown, true)
  feed(core, input)
}

/** Sets an actor's timer, and gives the function that clears it. */
function setTimer(core: Core, callback: () => void, ms: number): () => void {
  // It is cleared on the clock that set it, even if a replay has swapped clocks since.
  const { clock, timers } = core
  const timer = { due: core.now() + ms, delay: ms }
  const id = clock.setTimeout(() => {
    core.time = undefined
    batch(core, () => {
      trace(core, { type: 'timer', ...timer })
      timers.delete(timer)
      consequence(core, () => transact(core, callback))
    })
  }, ms)
  timers.add(timer)
  return () => timers.delete(timer) && clock.clearTimeout(id)
}

/** Makes the state of a keymap, and starts its dispatcher. */
export function createCore({ clock = systemClock, inspect }: KeymapOptions): Core {
  const core: Core = {
    config: {},
    clock,
    now: () => (core.depth ? (core.time ??= core.clock.now()) : core.clock.now()),
    context: {},
    ask: (entry, event, quiet) => ask(core, entry, event, quiet),
    keyboard: createKeyboard({ platform: 'linux' }, (input) => admit(core, input)),
    actor: undefined as never,

    awake: new Set(),
    watched: new Set(),
    root: createNode(),
    exclusives: new Set(),
    characterKeys: true,
    own: createLayerRecord(0),
    layers: new Map(),
    clickable: new Set(),
    commands: new Map(),
    counter: 0,
    held: new Map(),
    mods: 0,
    reports: [],
    timers: new Set(),
    react,
    tracers: new Set(),
    hints: new Set(),
    receivers: new Set(),
    cleanups: new Set(),
    version: 0,
    depth: 0,
    calling: 0,
    disposed: false,
  }
  const input: DispatcherInput = {
    world: core,
    actorOf: (rule) => (rule as BindingRecord).actor!,
    report: (report) => core.reports.push(report),
    onError: (error) => reportError(core, error),
  }
  core.actor = createActor((machine ??= createDispatcherMachine()), {
    id: 'keychart',
    input,
    ...(inspect && { inspect: (seen): void => toObserver(inspect).next?.(opaque(seen)) }),
    clock: {
      setTimeout: (callback: () => void, ms: number) => setTimer(core, callback, ms),
      clearTimeout: (clear: () => void) => clear(),
    },
  }).start()
  return core
}
