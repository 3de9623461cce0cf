import type { ReactiveController, ReactiveElement } from 'lit'
import type { Keymap } from '../../index'
import { hostOf, on } from '../../keymap/plugin-host'

const isModifier = (name: string): boolean => /^(Control|Alt|Shift|Meta)$/.test(name)

/**
 * Tells an element when modifiers have been held by themselves for a while. Any other key, a click
 * or the wheel shows that the user knows what to do, and ends that until all keys are up.
 */
export class HeldModifiers implements ReactiveController {
  readonly #host: ReactiveElement
  #state: 'up' | 'waiting' | 'held' | 'used' = 'up'
  #stopWaiting: (() => void) | undefined

  constructor(host: ReactiveElement) {
    this.#host = host
    host.addController(this)
  }

  get isHeld(): boolean {
    return this.#state === 'held'
  }

  /** Call it whenever the held keys change. Without a keymap, it resets. */
  follow(keymap: Keymap | undefined, delay: number): void {
    const keys = keymap?.heldKeys() ?? []
    if (!keymap || !keys.length) this.#end('up')
    else if (!keys.every(isModifier)) this.#end('used')
    else if (this.#state === 'up') this.#wait(keymap, delay)
  }

  hostDisconnected(): void {
    this.#end('up')
  }

  #wait(keymap: Keymap, delay: number): void {
    this.#state = 'waiting'
    const clock = hostOf(keymap).environment.clock
    const timer = clock.setTimeout(() => {
      this.#state = 'held'
      this.#host.requestUpdate()
    }, delay)
    const stopListening = on(
      this.#host.ownerDocument,
      'pointerdown wheel',
      () => this.#end('used'),
      {
        capture: true,
        passive: true,
      },
    )
    this.#stopWaiting = (): void => {
      clock.clearTimeout(timer)
      stopListening()
    }
  }

  #end(state: 'up' | 'used'): void {
    if (this.isHeld) this.#host.requestUpdate()
    this.#stopWaiting?.()
    this.#stopWaiting = undefined
    this.#state = state
  }
}
