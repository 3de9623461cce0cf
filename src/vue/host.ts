import {
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  provide,
  shallowRef,
  triggerRef,
  unref,
  watch,
  type InjectionKey,
} from 'vue'
import { isServer, type Host, type Scope, type Slot, type Trigger } from '../adapter/index'

export const SCOPE: InjectionKey<() => Scope> = /* @__PURE__ */ Symbol.for('keychart.scope')

// `inject` skips what a component has provided itself, but its own shortcuts belong in its layer.
const ownScopes = /* @__PURE__ */ new WeakMap<object, () => Scope>()

/** Sets the scope of the rest of this component, and of those below it. */
export function provideScope(scope: () => Scope): void {
  const owner = getCurrentInstance() ?? getCurrentScope()
  if (owner) ownScopes.set(owner, scope)
  if (getCurrentInstance()) provide(SCOPE, scope)
}

function follow<T>(compute: () => T, slot: Slot<T>): void {
  let unwatch: (() => void) | undefined
  function start(): void {
    unwatch ??= watch(compute, slot.sync, { immediate: true, flush: 'post' })
  }
  function stop(): void {
    unwatch?.()
    unwatch = undefined
    slot.release()
  }
  if (getCurrentScope()) onScopeDispose(stop)
  if (getCurrentInstance()) {
    onMounted(start)
    onActivated(start)
    onDeactivated(stop)
  } else if (!isServer()) start()
}

/** The component, store or effect scope that is being set up. */
export function currentHost(): Host {
  const owner = getCurrentInstance() ?? getCurrentScope()
  const scope = (owner && ownScopes.get(owner)) ?? (hasInjectionContext() && inject(SCOPE, null))
  return {
    scope: scope || ((): Scope => ({})),
    follow,
    unwrap: unref,
    trigger(): Trigger {
      const ref = shallowRef()
      return { track: () => ref.value, notify: () => triggerRef(ref) }
    },
  }
}
