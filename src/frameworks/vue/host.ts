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
  type ComponentInternalInstance,
  type EffectScope,
  type InjectionKey,
} from 'vue'
import { isServer, type Host, type Scope, type Slot, type Trigger } from '../shared/index'

export const SCOPE: InjectionKey<() => Scope> = /* @__PURE__ */ Symbol.for('keychart.scope')

// `inject` skips what a component has provided itself, but its own shortcuts belong in its layer.
const ownScopes = /* @__PURE__ */ new WeakMap<object, () => Scope>()

/** Vue's own links, which its types leave out, from a component and a scope to the scope around. */
type Linked = EffectScope & { readonly parent?: Linked }
type Instance = ComponentInternalInstance & { readonly scope?: Linked }

/** The component being set up, unless it has only been the first to ask for a store, which outlives it. */
function owningComponent(): Instance | null {
  const instance: Instance | null = getCurrentInstance()
  let scope: Linked | undefined = getCurrentScope()
  while (scope?.parent && !scope.detached) scope = scope.parent
  return scope && scope !== instance?.scope ? null : instance
}

/** Whether `<KeepAlive>` has put a component away. It goes on rendering there, and mounts children. */
const isAway = (instance: Instance | null): boolean =>
  !!instance && (instance.isDeactivated || isAway(instance.parent))

/** Sets the scope of the rest of this component, and of those below it. */
export function provideScope(scope: () => Scope): void {
  const component = owningComponent()
  const owner = component ?? getCurrentScope()
  if (owner) ownScopes.set(owner, scope)
  if (component) provide(SCOPE, scope)
}

function currentScope(): () => Scope {
  const component = owningComponent()
  const owner = component ?? getCurrentScope()
  const own = owner && ownScopes.get(owner)
  if (own) return own
  const around = (hasInjectionContext() && inject(SCOPE, null)) || ((): Scope => ({}))
  return component ? around : (): Scope => ({ ...around(), layer: undefined })
}

function follow<T>(compute: () => T, slot: Slot<T>): void {
  const [instance, component, scope] = [getCurrentInstance(), owningComponent(), getCurrentScope()]
  const begin = (): (() => void) => watch(compute, slot.sync, { immediate: true, flush: 'post' })
  let unwatch: (() => void) | undefined
  function start(): void {
    if (scope?.active !== false && !isAway(component))
      unwatch ??= scope ? scope.run(begin) : begin()
  }
  function stop(): void {
    unwatch?.()
    unwatch = undefined
    slot.release()
  }
  if (scope) onScopeDispose(stop)
  if (component) {
    onActivated(start)
    onDeactivated(stop)
  }
  // A store waits too, since the render to come may be a hydration that shows its values.
  if (instance && !instance.isMounted) onMounted(start, instance)
  else if (!isServer()) start()
}

/** The component, store or effect scope that is being set up. */
export function currentHost(): Host {
  return {
    scope: currentScope(),
    follow,
    unwrap: unref,
    trigger(): Trigger {
      const ref = shallowRef()
      return { track: () => ref.value, notify: () => triggerRef(ref) }
    },
  }
}
