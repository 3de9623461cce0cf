// The order in which things happen: transitions first, then handlers, and subscribers last.
import type { DispatcherEvent } from '../machines/dispatcher'
import { reportUncaught } from '../platform/report'
import { dispatcherOf, type Core, type Trace } from './core'

/** Runs an operation. Subscribers hear of its changes once the outermost one is over. */
export function batch<T>(core: Core, operation: () => T): T {
  core.depth++
  try {
    return operation()
  } finally {
    endBatch(core)
  }
}

export function endBatch(core: Core): void {
  if (--core.depth) return
  core.time = undefined
  core.notify?.()
}

/** Lets the actors take their transitions, and then acts on what they reported. */
export function transact(core: Core, transitions: () => void): void {
  batch(core, () => {
    const outer = core.reports
    const reports: Core['reports'] = (core.reports = [])
    transitions()
    core.reports = outer
    for (const report of reports)
      if (typeof report === 'function') report()
      else core.react(core, report)
  })
}

/** Runs what a key or a timer set off. */
export function consequence(core: Core, effect: () => void): void {
  core.calling++
  try {
    effect()
  } finally {
    core.calling--
  }
}

export function send(core: Core, event: DispatcherEvent): void {
  const actor = dispatcherOf(core)
  if (actor.getSnapshot().status === 'active') transact(core, () => actor.send(event))
}

export function trace(core: Core, note: Trace): void {
  for (const tracer of core.tracers) tracer(note)
}

export function reportError(core: Core, error: unknown): void {
  try {
    ;(core.config.onError ?? reportUncaught)(error)
  } catch (second) {
    reportUncaught(second)
  }
}

/** An answer for `guarded`. A promise comes too late for a key, and so is reported. */
export const atOnce = <T>(answer: T): T =>
  answer instanceof Promise
    ? (answer.then(() => {
        throw new TypeError('when, filter, preventDefault and validate cannot be async.')
      }) as T)
    : answer

/** Asks the user's code a question. A failure is a no. */
export const answerOf = (core: Core, question: () => unknown, quiet?: boolean): boolean =>
  !!guarded(core, () => atOnce(question()), quiet)

/** Calls the user's code. If it throws or rejects, that is reported and the result is undefined. */
export function guarded<T>(core: Core, call: () => T, quiet?: boolean): T | undefined {
  const report = (error: unknown): void => {
    if (!quiet) reportError(core, error)
  }
  try {
    const result = call()
    if (typeof (result as PromiseLike<T> | undefined)?.then !== 'function') return result
    ;(result as PromiseLike<T>).then(undefined, report)
  } catch (error) {
    report(error)
  }
}
