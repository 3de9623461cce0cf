import type { Keydown, Place, ReleaseReason } from '../parser/reading'
import type { HeldKey, Keystroke, ModifierState, Release } from '../routing/keystroke'

/**
 * The keys that are down, on any device. Each key that is added is released exactly once: by its
 * keyup, or when the platform finds that its keyup was lost.
 */
export class HeldKeys implements ModifierState {
  mods = 0
  modifierUp: Release | undefined
  lastDown: HeldKey | undefined
  readonly #held = new Map<string, HeldKey>()
  readonly #clock: { now(): number }

  constructor(clock: { now(): number }) {
    this.#clock = clock
  }

  get(id: string): HeldKey | undefined {
    return this.#held.get(id)
  }

  /** In the order that they went down. */
  all(): HeldKey[] {
    return [...this.#held.values()]
  }

  /** The held keys that the app may see: none, while one of them is secret. */
  shown(): HeldKey[] {
    return this.all().some((held) => held.secret) ? [] : this.all()
  }

  /** Notes a keydown. A key that has no keyup counts as up at once. */
  add(keydown: Keydown & Partial<HeldKey>): void {
    const held = (this.lastDown = Object.assign(keydown, {
      time: keydown.time ?? this.#clock.now(),
    }))
    const { key } = held
    if (key.noKeyup) held.up = this.#release('keyup')
    else {
      this.#held.set(key.id, held)
      this.mods |= key.bit
    }
  }

  /** Completes a keydown for routing. An auto-repeat was never added, and gets its time here. */
  keystroke(keydown: Keydown & Partial<HeldKey>, place: Place): Keystroke {
    const others = this.all().filter((other) => other !== keydown)
    return Object.assign(keydown, { time: keydown.time ?? this.#clock.now(), place, others })
  }

  /** Says whether the key was held. `isBusy` tells whether any press or sequence could depend on it. */
  remove(
    id: string,
    reason: ReleaseReason,
    event: KeyboardEvent | undefined,
    isBusy: boolean,
  ): boolean {
    const held = this.#held.get(id)
    if (!held) return false
    this.#held.delete(id)
    // Most keys are typing that nothing waits for, and reading the clock is much of what they cost.
    if (isBusy || held.place || held.key.bit) held.up = this.#release(reason, event)
    if (held.key.bit) {
      this.mods = this.all().reduce((mods, { key }) => mods | key.bit, 0)
      this.modifierUp = held.up
    }
    return true
  }

  /** The page has lost the keyboard, and will get no keyups. */
  clear(): void {
    this.modifierUp = this.#release('lost')
    for (const held of this.#held.values()) held.up = this.modifierUp
    this.#held.clear()
    this.mods = 0
  }

  #release(reason: ReleaseReason, event?: KeyboardEvent): Release {
    return { time: this.#clock.now(), reason, event, lastDown: this.lastDown }
  }
}
