import {
  createComponent,
  createContext,
  createEffect,
  createSignal,
  onCleanup,
  runWithOwner,
  untrack,
  useContext,
  type ParentComponent,
  type ParentProps,
} from 'solid-js'
import type { Host, Scope, Slot, Trigger } from '../shared/index'

const ScopeContext = /* @__PURE__ */ createContext<() => Scope>(() => ({}))

// In Solid 2 a context is its own provider, and an effect comes in two halves.
const isSolid2 = (): boolean => typeof ScopeContext === 'function'

function follow<T>(compute: () => T, slot: Slot<T>): void {
  const sync = (input: T): void => untrack(() => slot.sync(input))
  // A release calls handlers, which are no part of the computation that disposes of the component.
  const release = (): void => runWithOwner(null, slot.release)
  if (isSolid2()) {
    const effect = createEffect as (...halves: unknown[]) => void
    // Not `onCleanup`, in which Solid 2 would let an `onRelease` write to no signal.
    effect(
      () => {},
      () => release,
    )
    effect(compute, sync)
  } else {
    createEffect(() => sync(compute()))
    onCleanup(release)
  }
}

function trigger(): Trigger {
  // A keymap also changes while a component is disposed, where Solid 2 allows only such writes.
  const options = { equals: false as const, ownedWrite: true }
  const [track, set] = createSignal(undefined, options)
  return { track, notify: () => set(undefined) }
}

/** The component or root that is being set up. */
export const currentHost = (): Host => ({ scope: useContext(ScopeContext), follow, trigger })

/** Renders a component's children in a scope. */
export function withScope(scope: () => Scope, props: ParentProps): ReturnType<ParentComponent> {
  const provider = (isSolid2() ? ScopeContext : ScopeContext.Provider) as ParentComponent<{
    value: () => Scope
  }>
  return createComponent(provider, {
    value: scope,
    get children(): ParentProps['children'] {
      return props.children
    },
  })
}
