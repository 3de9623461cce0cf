import { createShortcut } from 'keychart/solid'
import { createEffect, createRoot, createSignal, getListener, getOwner } from 'solid-js'

/** A shortcut that an effect disposes of. Its release reports the computation that it runs in. */
export function disposedByEffect(report) {
  const [closed, setClosed] = createSignal(false)
  const dispose = createRoot((dispose) => {
    createShortcut('a', { onRelease: () => report(getOwner() ?? getListener()) })
    return dispose
  })
  createRoot(() => createEffect(() => closed() && dispose()))
  return () => setClosed(true)
}
