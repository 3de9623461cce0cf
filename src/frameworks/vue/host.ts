import * as vue from 'vue'
import type { ComponentInternalInstance, EffectScope, InjectionKey } from 'vue'
import {
  isServer,
  requireVersion,
  type Host,
  type Scope,
  type Slot,
  type Trigger,
} from '../shared/index'

export const SCOPE: InjectionKey<() => Scope> = /* @__PURE__ */ Symbol.for('keychart.scope')

// `inject` skips what a component has provided itself, but its own shortcuts belong in its layer.
const ownScopes = /* @__PURE__ */ new WeakMap<object, () => Scope>()

/** Vue's own links, which its types leave out, from a component and a scope to the scope around. */
type Linked = EffectScope & { readonly parent?: Linked }
type Instance = ComponentInternalInstance & { readonly scope?: Linked }

/** The component being set up, unless it has only been the first to ask for a store, which outlives it. */
function owningComponent(): Instance | null {
  const instance: Instance | null = vue.getCurrentInstance()
  let scope: Linked | undefined = vue.getCurrentScope()
  while (scope?.parent && !scope.detached) scope = scope.parent
  return scope && scope !== instance?.scope ? null : instance
}

/** Whether `<KeepAlive>` has put a component away. It goes on rendering there, and mounts children. */
const isAway = (instance: Instance | null): boolean =>
  !!instance && (instance.isDeactivated || isAway(instance.parent))

/** Sets the scope of the rest of this component, and of those below it. */
export function provideScope(scope: () => Scope): void {
  const component = owningComponent()
  const owner = component ?? vue.getCurrentScope()
  if (owner) ownScopes.set(owner, scope)
  if (component) vue.provide(SCOPE, scope)
}

function currentScope(): () => Scope {
  const component = owningComponent()
  const owner = component ?? vue.getCurrentScope()
  const own = owner && ownScopes.get(owner)
  if (own) return own
  const around = (vue.hasInjectionContext() && vue.inject(SCOPE, null)) || ((): Scope => ({}))
  return component ? around : (): Scope => ({ ...around(), layer: undefined })
}

function follow<T>(compute: () => T, slot: Slot<T>): void {
  const [instance, component, scope] = [
    vue.getCurrentInstance(),
    owningComponent(),
    vue.getCurrentScope(),
  ]
  const begin = (): (() => void) =>
    vue.watch(compute, slot.sync, { immediate: true, flush: 'post' })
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
  if (scope) vue.onScopeDispose(stop)
  if (component) {
    vue.onActivated(start)
    vue.onDeactivated(stop)
  }
  // A store waits too, since the render to come may be a hydration that shows its values.
  if (instance && !instance.isMounted) vue.onMounted(start, instance)
  else if (!isServer()) start()
}

/** The component, store or effect scope that is being set up. */
export function currentHost(): Host {
  requireVersion('Vue', '3.5', vue.version)
  return {
    scope: currentScope(),
    follow,
    unwrap: vue.unref,
    trigger(): Trigger {
      const ref = vue.shallowRef()
      return { track: () => ref.value, notify: () => vue.triggerRef(ref) }
    },
  }
}
