import { getContext, onMount, setContext, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore } from 'svelte/store'
import type { Host, Scope, Slot, Trigger } from '../adapter/index'

const SCOPE = /* @__PURE__ */ Symbol.for('keychart.scope')

/** Sets the scope of the rest of this component, and of those below it. */
export const provideScope = (scope: () => Scope): void => void setContext(SCOPE, scope)

/** Syncs a slot now and on each change. Gives the undo. */
export function run<T>(compute: () => T, slot: Slot<T>): () => void {
  // `$effect` needs the compiler. A store made from a getter is the same thing as a plain function.
  const stop = toStore(compute).subscribe((input) => untrack(() => slot.sync(input)))
  return () => {
    stop()
    slot.release()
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
