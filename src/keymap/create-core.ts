import { createActor } from 'xstate'
import { createBindingMachine } from '../machines/binding'
import { createDispatcherMachine, type DispatcherInput } from '../machines/dispatcher'
import { systemClock } from '../platform/clock'
import { createKeyboard } from '../platform/keyboard'
import type { Entry, When } from '../routing/rule'
import { createNode } from '../routing/trie'
import { guarded, isIn, reportError, trace, transact, type BindingRecord, type Core } from './core'
import { feed } from './door'
import type { KeymapOptions } from './keymap-api'
import { createLayerRecord } from './layers'
import { react } from './react'

function ask(core: Core, entry: Entry, event: KeyboardEvent, quiet?: boolean): boolean {
  const { when } = entry.rule.options
  if (!when && !entry.when) return true
  const passes = (condition: When | undefined): boolean =>
    !condition || !!guarded(core, () => condition(core.context, event), quiet)
  const holds = core.answer?.(entry) ?? (passes(when) && passes(entry.when))
  if (!quiet) trace(core, { type: 'when', entry, holds })
  return holds
}

/** Makes the state of a keymap, and starts its dispatcher. */
export function createCore({ clock = systemClock, inspect }: KeymapOptions): Core {
  const core: Core = {
    config: {},
    clock,
    now: () => core.clock.now(),
    context: {},
    ask: (entry, event, quiet) => ask(core, entry, event, quiet),
    keyboard: createKeyboard(
      { platform: 'linux' },
      (input) => isIn(core, 'replaying') || feed(core, input),
    ),
    actor: undefined as never,
    bindingMachine: createBindingMachine(),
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
    react,
    tracers: new Set(),
    hints: new Set(),
    receivers: new Set(),
    cleanups: new Set(),
    version: 0,
    depth: 0,
    calling: 0,
  }
  const input: DispatcherInput = {
    world: core,
    actorOf: (rule) => (rule as BindingRecord).actor!,
    report: (report) => core.reports.push(report),
    onError: (error) => reportError(core, error),
  }
  core.actor = createActor(createDispatcherMachine(), {
    id: 'keychart',
    input,
    ...(inspect && { inspect }),
    clock: {
      // A timer is cleared on the clock that set it, even if a replay has swapped clocks since.
      setTimeout(callback: () => void, ms: number): () => void {
        const { clock } = core
        const id = clock.setTimeout(() => transact(core, callback), ms)
        return () => clock.clearTimeout(id)
      },
      clearTimeout: (clear: () => void) => clear(),
    },
  }).start()
  return core
}
