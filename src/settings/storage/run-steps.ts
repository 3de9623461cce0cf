/** Work that yields what a storage returned, and is resumed with its value or its error. */
export type Steps = Generator<unknown, void, unknown>

/**
 * Like an async function that waits only for real promises, so that a synchronous storage has
 * been read or written by the time the call returns.
 */
export function runSteps(steps: Steps, step = steps.next()): Promise<void> | undefined {
  while (!step.done) {
    const { value } = step
    if (typeof (value as PromiseLike<unknown> | undefined)?.then === 'function')
      return Promise.resolve(value).then(
        (result) => runSteps(steps, steps.next(result)),
        (error) => runSteps(steps, steps.throw(error)),
      )
    step = steps.next(value)
  }
  return undefined
}
