/** A function such as React's `act`: it calls `action` at once, and then renders what that changed. */
export type Act = (action: () => void) => unknown

/** Gives a function that calls an action inside `act`, or directly if there is no `act`. */
export function callerWithin(act: Act | undefined): (action: () => unknown) => void {
  if (act === undefined) return (action) => void action()
  if (typeof act !== 'function')
    throw new TypeError(`act must be a function such as React's act, but got ${String(act)}.`)
  // The result is dropped, since React's `act` turns asynchronous when an action gives a promise.
  return (action) => void act(() => void action())
}
