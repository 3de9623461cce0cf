import {
  children,
  createComponent,
  createContext,
  createEffect,
  createRoot,
  createSignal,
  onCleanup,
  runWithOwner,
  untrack,
  useContext,
  type ParentComponent,
  type ParentProps,
} from 'solid-js'
import {
  tooOldError,
  type Host,
  type Inherited,
  type Registration,
  type Trigger,
} from '../shared/index'

const InheritedContext = /* @__PURE__ */ createContext<() => Inherited>(() => ({}))

// In Solid 2 a context is its own provider, and an effect comes in two halves.
const isSolid2 = (): boolean => typeof InheritedContext === 'function'

let isRecent: boolean | undefined

// Solid exports no version. This refuses those before 1.5, which lack `toArray`. In Solid 1.0, layers
// and providers would go wrong with no error.
function requireRecentSolid(): void {
  isRecent ??= isSolid2() || createRoot(() => 'toArray' in children(() => undefined))
  if (!isRecent) throw tooOldError('Solid', '1.8')
}

function register<T>(compute: () => T, registration: Registration<T>): void {
  const sync = (input: T): void => untrack(() => registration.sync(input))
  // A release calls handlers, which must not run inside the computation that disposes the
  // component.
  const release = (): void => runWithOwner(null, registration.release)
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
  // The keymap also changes while a component is disposed, when Solid 2 needs `ownedWrite`.
  const options = { equals: false as const, ownedWrite: true }
  const [track, set] = createSignal(undefined, options)
  return { track, notify: () => set(undefined) }
}

/** The component or root that is being set up. */
export function currentHost(): Host {
  requireRecentSolid()
  return { inherited: useContext(InheritedContext), register, trigger }
}

/** Renders a component's children with what they inherit. */
export function withInherited(
  inherited: () => Inherited,
  props: ParentProps,
): ReturnType<ParentComponent> {
  const provider = (isSolid2() ? InheritedContext : InheritedContext.Provider) as ParentComponent<{
    value: () => Inherited
  }>
  return createComponent(provider, {
    value: inherited,
    get children(): ParentProps['children'] {
      return props.children
    },
  })
}
