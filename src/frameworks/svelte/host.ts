import { getContext, onMount, setContext, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore } from 'svelte/store'
import type { Host, Scope, Slot, Trigger } from '../shared/index'

const SCOPE = /* @__PURE__ */ Symbol.for('keychart.scope')

/** Sets the scope of the rest of this component, and of those below it. */
export const provideScope = (scope: () => Scope): void => void setContext(SCOPE, scope)

/** Syncs a slot now and on each change. Gives the undo. */
export function run<T>(compute: () => T, slot: Slot<T>): () => void {
  function sync(): void {
    const input = compute()
    untrack(() => slot.sync(input))
  }
  try {
    // `$effect` needs the compiler, but a store's getter runs in one. The work is done there, since
    // a subscriber that throws, as bad keys do, stops every store of the app for good.
    const stop = toStore(sync).subscribe(() => {})
    return () => {
      stop()
      slot.release()
    }
  } catch (error) {
    slot.release()
    throw error
  }
}

function trigger(): Trigger {
  let update: (() => void) | undefined
  const track = createSubscriber((given) => void (update = given))
  return { track, notify: () => update && untrack(update) }
}

/** The component that is being set up, or whose attachment is running. */
export const currentHost = (): Host => ({
  scope: getContext<(() => Scope) | undefined>(SCOPE) ?? ((): Scope => ({})),
  follow: (compute, slot) => onMount(() => run(compute, slot)),
  trigger,
})
