import type { Input } from '../parser/reading'
import { systemClock } from '../platform/clock'
import { createKeyboard } from '../platform/keyboard'
import type { Entry, When } from '../routing/rule'
import { createNode } from '../routing/trie'
import { dispatcherOf, isIn, type Core } from './core'
import { answerOf, trace } from './operation'
import { examine } from './live-keys'
import { feed } from './door'
import type { KeymapOptions } from './keymap-api'
import { createLayerRecord } from './layers'
import { react } from './react'
import { startDispatcher } from './start-dispatcher'

function ask(core: Core, entry: Entry, event: KeyboardEvent, quiet?: boolean): boolean {
  const { when } = entry.rule.options
  if (!when && !entry.when) return true
  const passes = (condition: When | undefined): boolean =>
    !condition || answerOf(core, () => condition(core.context, event), quiet)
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

/** Makes the state of a keymap. */
export function createCore({ clock = systemClock, inspect, onError }: KeymapOptions): Core {
  const core: Core = {
    config: { onError },
    clock,
    now: () => (core.depth ? (core.time ??= core.clock.now()) : core.clock.now()),
    context: {},
    ask: (entry, event, quiet) => ask(core, entry, event, quiet),
    keyboard: createKeyboard({ platform: 'linux' }, (input) => admit(core, input)),
    actor: undefined,
    startDispatcher: () => startDispatcher(core, inspect),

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
  // An inspector is there to see it from the start.
  if (inspect) dispatcherOf(core)
  return core
}
