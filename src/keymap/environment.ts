import type { Platform } from '../parser/step'
import { systemClock, type Clock } from '../platform/clock'
import { detectPlatform } from '../platform/detect-platform'
import type { Context, When } from '../routing/binding-api'
import type { ParsedShortcut, Shortcut } from '../routing/bindings'
import type { EnvironmentView } from '../routing/blocked'
import type { Effects } from './effects'
import type { KeymapConfig, Pending } from './keymap-api'

/** What a plugin can put in place of the app's own values, for a while. */
export interface Overrides {
  /** A user's keys for a command, or undefined to keep its `defaults`. */
  keys?: (id: string, defaults: readonly ParsedShortcut[]) => readonly ParsedShortcut[] | undefined
  clock?: Clock
  platform?: Platform
  characterKeys?: boolean
  /** Answers for a shortcut's `when`, or gives undefined to have it asked. */
  when?: (shortcut: Shortcut, quiet?: boolean) => boolean | undefined
  /** What `keymap.pending()` shows while no sequence is pending, such as the keys of a Vim command. */
  pending?: () => Pending | null
}

/** The configuration, the context and the clock. */
export class Environment implements EnvironmentView {
  /** As the app gave it, with no overrides. */
  config: KeymapConfig = {}
  context: Context = {}
  /** Oldest first. Where two set the same thing, the later one holds. */
  overrides: readonly Overrides[] = []
  // These four are what is in force, overrides included.
  platform: Platform = 'linux'
  characterKeys = true
  clock: Clock
  userKeys: Overrides['keys']
  /** The charts' timers that are running. */
  readonly timers = new Set<{ readonly due: number }>()
  readonly #effects: Effects
  readonly #ownClock: Clock
  #answer: Overrides['when']
  #time = 0
  #timeBatch = 0

  constructor(effects: Effects, clock = systemClock) {
    this.#effects = effects
    this.clock = this.#ownClock = clock
  }

  /** The same environment for labels and dry runs: its `when` tells no observer, and reports no error. */
  get quiet(): EnvironmentView {
    return {
      characterKeys: this.characterKeys,
      now: () => this.now(),
      when: (shortcut, event) => this.when(shortcut, event, true),
    }
  }

  /** Time stands still during a batch, so that a replay can give it the very same reading. */
  now(): number {
    const { batchId } = this.#effects
    if (this.clock !== this.#ownClock) return this.clock.now()
    if (!batchId || batchId !== this.#timeBatch) this.#time = this.clock.now()
    this.#timeBatch = batchId
    return this.#time
  }

  /** Sets a chart's timer, and gives the function that clears it. */
  setTimer(callback: () => void, delay: number): () => void {
    // The timer is cleared on the clock that set it, even if a replay has swapped clocks since.
    const { clock, timers } = this
    const effects = this.#effects
    const timer = { due: this.now() + delay, delay }
    const id = clock.setTimeout(() => {
      this.#timeBatch = 0
      effects.batch(() => {
        effects.notify({ type: 'timer', ...timer })
        timers.delete(timer)
        effects.asHandler(() => effects.transact(() => effects.transition(callback)))
      })
    }, delay)
    timers.add(timer)
    return () => timers.delete(timer) && clock.clearTimeout(id)
  }

  when(shortcut: Shortcut, event: KeyboardEvent, quiet?: boolean): boolean {
    const [own, users] = [shortcut.binding.options.when, shortcut.user?.when]
    if (!own && !users) return true
    const passes = (condition: When | undefined): boolean =>
      !condition || !!this.#effects.ask(() => condition(this.context, event), quiet)
    const holds = this.#answer?.(shortcut, quiet) ?? (passes(own) && passes(users))
    if (!quiet) this.#effects.notify({ type: 'when', shortcut, event, holds })
    return holds
  }

  /** Merges `values` into the context, and deletes the names in `removed`. */
  setContext(values: Context, removed: readonly string[] = []): void {
    const { context } = this
    const unchanged =
      !removed.length &&
      Object.keys(values).every(
        (name) => Object.hasOwn(context, name) && Object.is(context[name], values[name]),
      )
    const notify = (): void => this.#effects.notify({ type: 'context', values, unchanged })
    if (unchanged) return notify()
    this.#effects.batch(() => {
      const next: Record<string, unknown> = (this.context = { ...context, ...values })
      for (const name of removed) delete next[name]
      notify()
    })
  }

  /** The app's own choice holds from now on, even over an override. */
  configure(changes: KeymapConfig): void {
    this.config = { ...this.config, ...changes }
    for (const override of this.overrides) {
      if ('platform' in changes) delete override.platform
      if ('characterKeys' in changes) delete override.characterKeys
    }
    this.setOverrides(this.overrides)
  }

  setOverrides(overrides: readonly Overrides[]): void {
    const inForce: KeymapConfig & Overrides = Object.assign({}, this.config, ...overrides)
    const { characterKeys = true } = inForce
    this.overrides = overrides
    this.platform = inForce.platform ?? detectPlatform()
    this.characterKeys = !!characterKeys
    this.clock = inForce.clock ?? this.#ownClock
    this.userKeys = inForce.keys
    this.#answer = inForce.when
    this.#timeBatch = 0
  }
}
