import * as svelte from 'svelte'
import * as stores from 'svelte/store'
import { tooOldError, type Host, type Scope, type Slot, type Trigger } from '../shared/index'

const SCOPE = /* @__PURE__ */ Symbol.for('keychart.scope')

/** Sets the scope of the rest of this component, and of those below it. */
export const provideScope = (scope: () => Scope): void => void svelte.setContext(SCOPE, scope)

/** Syncs a slot now and on each change. Gives the undo. */
export function run<T>(compute: () => T, slot: Slot<T>): () => void {
  function sync(): void {
    const input = compute()
    svelte.untrack(() => slot.sync(input))
  }
  try {
    // `$effect` needs the compiler, but a store's getter runs in one. The work is done there, since
    // a subscriber that throws, as bad keys do, stops every store of the app for good.
    const stop = stores.toStore(sync).subscribe(() => {})
    return () => {
      stop()
      slot.release()
    }
  } catch (error) {
    slot.release()
    throw error
  }
}

// Made from a store, since an import of svelte/reactivity would fail a Svelte 4 app's build.
function trigger(): Trigger {
  const listeners = new Set<(value: undefined) => void>()
  const signal = stores.fromStore<undefined>({
    subscribe(listener): () => void {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  })
  return {
    track: () => signal.current,
    notify: () => svelte.untrack(() => listeners.forEach((listener) => listener(undefined))),
  }
}

/** The component that is being set up, or whose attachment is running. */
export function currentHost(): Host {
  if (!stores.fromStore) throw tooOldError('Svelte', '5.29')
  return {
    scope: svelte.getContext<(() => Scope) | undefined>(SCOPE) ?? ((): Scope => ({})),
    follow: (compute, slot) => svelte.onMount(() => run(compute, slot)),
    trigger,
  }
}
