import { reportUncaught } from '../platform/report'
import type { Notice, NoticeType } from './notices'

type Observer = (notice: Notice) => void

/**
 * Runs the app's code, and keeps the order of things: first the charts' transitions, then what they
 * queued, such as handlers, and subscribers last.
 */
export class Effects {
  /** Another number for each outermost batch, and 0 between batches. */
  batchId = 0
  /**
   * Whether a handler or a timer is running. A recording leaves out what they do to the keymap,
   * since they run again in a replay, and do it again.
   */
  inHandler = false
  /** Whether some observer wants to hear of every key, even one that concerns no binding. */
  observesAll = false
  readonly #onError: () => ((error: unknown) => void) | undefined
  readonly #observers = new Map<NoticeType | undefined, Set<Observer>>()
  readonly #afterBatch: (() => void)[] = []
  #batches = 0
  #inTransition = false
  #queue: (() => void)[] | undefined

  constructor(onError: () => ((error: unknown) => void) | undefined) {
    this.#onError = onError
  }

  /** Runs an operation. Subscribers hear of its changes once the outermost batch is over. */
  batch<T, Args extends unknown[]>(operation: (...args: Args) => T, ...args: Args): T {
    if (this.batchId) return operation(...args)
    this.batchId = ++this.#batches
    try {
      return operation(...args)
    } finally {
      this.batchId = 0
      for (const listener of this.#afterBatch) listener()
    }
  }

  afterEachBatch(listener: () => void): void {
    this.#afterBatch.push(listener)
  }

  /** Lets charts take their transitions, and then runs all that they queued, in order. */
  transact(transitions: () => void): void {
    if (!this.batchId) return this.batch(() => this.transact(transitions))
    const outer = this.#queue
    const queue = (this.#queue = [transitions])
    try {
      for (const effect of queue) effect()
    } finally {
      this.#queue = outer
    }
  }

  /** Runs an effect once the transitions under way are over, or at once if there are none. */
  queue(effect: () => void): void {
    if (!this.#queue?.push(effect)) effect()
  }

  /** Wraps the call that makes an actor take a transition. See `betweenTransitions`. */
  transition(send: () => void): void {
    const outer = this.#inTransition
    this.#inTransition = true
    try {
      send()
    } finally {
      this.#inTransition = outer
    }
  }

  /**
   * Runs an effect now, unless an actor is in a transition, as when its subscriber unbinds a binding.
   * The actor could take no event then, so the effect waits for the events that are on their way.
   */
  betweenTransitions(effect: () => void): void {
    if (this.#inTransition) this.queue(effect)
    else effect()
  }

  /** Runs what a key or a timer sets off. See `inHandler`. */
  asHandler(call: () => void): void {
    const outer = this.inHandler
    this.inHandler = true
    try {
      call()
    } finally {
      this.inHandler = outer
    }
  }

  /** Calls the app's code. If it throws or rejects, that is reported, and the result is undefined. */
  guard<T>(call: () => T, quiet?: boolean): T | undefined {
    const report = (error: unknown): void => {
      if (!quiet) this.reportError(error)
    }
    try {
      const result = call()
      if (!isPromise(result)) return result
      result.then(undefined, report)
    } catch (error) {
      report(error)
    }
  }

  /** As `guard`, for an answer that a key needs now. A promise comes too late, and is reported. */
  ask<T>(question: () => T, quiet?: boolean): T | undefined {
    return this.guard(() => {
      const answer = question()
      if (!(answer instanceof Promise)) return answer
      this.guard(async () => {
        await answer
        throw new TypeError('when, filter, preventDefault and validate cannot be async.')
      }, quiet)
    }, quiet)
  }

  reportError(error: unknown): void {
    try {
      ;(this.#onError() ?? reportUncaught)(error)
    } catch (second) {
      reportUncaught(second)
    }
  }

  /** Hears of notices of one type or, with no type, of all notices and every key. Gives the undo. */
  observe<Type extends NoticeType>(
    listener: (notice: Notice<Type>) => void,
    type?: Type,
  ): () => void {
    const observers = this.#observers.get(type) ?? new Set()
    const observer = (notice: Notice): void => listener(notice as Notice<Type>)
    const update = (): void => void (this.observesAll = !!this.#observers.get(undefined)?.size)
    this.#observers.set(type, observers.add(observer))
    update()
    return () => {
      observers.delete(observer)
      update()
    }
  }

  notify(notice: Notice): void {
    if (this.observesAll) this.#observers.get(undefined)!.forEach((observer) => observer(notice))
    this.#observers.get(notice.type)?.forEach((observer) => observer(notice))
  }
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
