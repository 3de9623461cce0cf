import { getContext, onMount, setContext } from 'svelte'
import * as stores from 'svelte/store'
import {
  newExport,
  tooOldError,
  type Host,
  type Inherited,
  type Registration,
  type Trigger,
} from '../shared/index'

const INHERITED = /* @__PURE__ */ Symbol.for('keychart.scope')

/** Sets what the rest of this component, and the components inside it, inherit. */
export const provideInherited = (inherited: () => Inherited): void =>
  void setContext(INHERITED, inherited)

/** Svelte 5's `untrack`, without the import that Svelte 4 lacks. `get` subscribes untracked. */
export const untrack = <T>(read: () => T): T =>
  stores.get({
    subscribe(listener): () => void {
      listener(read())
      return () => {}
    },
  })

/** Syncs a registration now and on each change. Returns a function that stops and releases it. */
export function run<T>(compute: () => T, registration: Registration<T>): () => void {
  function sync(): void {
    const input = compute()
    untrack(() => registration.sync(input))
  }
  try {
    // `$effect` needs Svelte's compiler, but the getter of `toStore` runs inside an effect. The
    // sync is done in the getter, since a subscriber that throws, as on bad keys, breaks every
    // store of the app.
    const stop = newExport(stores, 'toStore')(sync).subscribe(() => {})
    return () => {
      stop()
      registration.release()
    }
  } catch (error) {
    registration.release()
    throw error
  }
}

// Made from a store, since an import of svelte/reactivity would fail a Svelte 4 app's build.
function trigger(): Trigger {
  const listeners = new Set<(value: undefined) => void>()
  const signal = newExport(
    stores,
    'fromStore',
  )<undefined>({
    subscribe(listener): () => void {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  })
  return {
    track: () => signal.current,
    notify: () => untrack(() => listeners.forEach((listener) => listener(undefined))),
  }
}

/** The component that is being set up, or whose attachment is running. */
export function currentHost(): Host {
  if (!newExport(stores, 'fromStore')) throw tooOldError('Svelte', '5.29')
  return {
    inherited: getContext<(() => Inherited) | undefined>(INHERITED) ?? ((): Inherited => ({})),
    register: (compute, registration) => onMount(() => run(compute, registration)),
    trigger,
  }
}
