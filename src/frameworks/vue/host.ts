import * as vue from 'vue'
// The name is for the error of webpack: see ../shared/versions.ts.
import * as keychartNeedsVue3_5 from 'vue'
import type { ComponentInternalInstance, EffectScope, InjectionKey } from 'vue'
import {
  isServer,
  requireVersion,
  type Host,
  type Inherited,
  type Registration,
  type Trigger,
} from '../shared/index'

export const INHERITED: InjectionKey<() => Inherited> = /* @__PURE__ */ Symbol.for('keychart.scope')

// `inject` skips what a component has provided itself, but its own shortcuts belong in its layer.
const providedByOwner = /* @__PURE__ */ new WeakMap<object, () => Inherited>()

/** Vue's types leave out the `parent` of an effect scope and the `scope` of a component. */
type Linked = EffectScope & { readonly parent?: Linked }
type Instance = ComponentInternalInstance & { readonly scope?: Linked }

/**
 * The component being set up. `null` inside a store, which outlives the first component to use it.
 */
function owningComponent(): Instance | null {
  const instance: Instance | null = vue.getCurrentInstance()
  let scope: Linked | undefined = vue.getCurrentScope()
  while (scope?.parent && !scope.detached) scope = scope.parent
  return scope && scope !== instance?.scope ? null : instance
}

/**
 * Whether a component is in an inactive `<KeepAlive>` tree, where it still renders and mounts
 * children.
 */
const isDeactivated = (instance: Instance | null): boolean =>
  !!instance && (instance.isDeactivated || isDeactivated(instance.parent))

/** Sets what the rest of this component, and the components inside it, inherit. */
export function provideInherited(inherited: () => Inherited): void {
  const component = owningComponent()
  const owner = component ?? vue.getCurrentScope()
  if (owner) providedByOwner.set(owner, inherited)
  if (component) vue.provide(INHERITED, inherited)
}

function currentInherited(): () => Inherited {
  const component = owningComponent()
  const owner = component ?? vue.getCurrentScope()
  const own = owner && providedByOwner.get(owner)
  if (own) return own
  const around =
    (keychartNeedsVue3_5.hasInjectionContext() && vue.inject(INHERITED, null)) ||
    ((): Inherited => ({}))
  return component ? around : (): Inherited => ({ ...around(), layer: undefined })
}

function register<T>(compute: () => T, registration: Registration<T>): void {
  const [instance, component, scope] = [
    vue.getCurrentInstance(),
    owningComponent(),
    vue.getCurrentScope(),
  ]
  const begin = (): (() => void) =>
    vue.watch(compute, registration.sync, { immediate: true, flush: 'post' })
  let unwatch: (() => void) | undefined
  function start(): void {
    if (scope?.active !== false && !isDeactivated(component))
      unwatch ??= scope ? scope.run(begin) : begin()
  }
  function stop(): void {
    unwatch?.()
    unwatch = undefined
    registration.release()
  }
  if (scope) vue.onScopeDispose(stop)
  if (component) {
    vue.onActivated(start)
    vue.onDeactivated(stop)
  }
  // A store also waits for the mount, since the coming render may be a hydration that shows its
  // values.
  if (instance && !instance.isMounted) vue.onMounted(start, instance)
  else if (!isServer()) start()
}

/** The component, store or effect scope that is being set up. */
export function currentHost(): Host {
  requireVersion('Vue', '3.5', vue.version)
  return {
    inherited: currentInherited(),
    register,
    unwrap: vue.unref,
    trigger(): Trigger {
      const ref = vue.shallowRef()
      return { track: () => ref.value, notify: () => vue.triggerRef(ref) }
    },
  }
}
