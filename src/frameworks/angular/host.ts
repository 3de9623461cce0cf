import * as ng from '@angular/core'
import {
  provided,
  tooOldError,
  type Host,
  type Scope,
  type Slot,
  type Trigger,
} from '../shared/index'

export const SCOPE = /* @__PURE__ */ new ng.InjectionToken<() => Scope>('keychart')

// An `inject` function cannot add a provider, so a layer is noted under its component's element.
const layers = /* @__PURE__ */ new WeakMap<object, () => Scope>()

/** Puts the rest of this component, and those below it, in the layer of a scope. */
export function provideLayer(scope: () => Scope): void {
  const element = ng.inject(ng.ElementRef, { optional: true })
  if (element) layers.set(element.nativeElement, scope)
}

// By injectors, since projected content and overlays are not where they belong in the DOM.
function layerAround(injector: ng.Injector): (() => Scope) | undefined {
  const element = injector.get(ng.ElementRef, null)
  if (!element) return undefined
  const own = layers.get(element.nativeElement)
  const outer = own ? null : injector.get(ng.Injector, null, { skipSelf: true })
  return outer ? layerAround(outer) : own
}

function follow<T>(compute: () => T, slot: Slot<T>): void {
  // It runs once inputs and queries are set, outside the zone, and never on a server.
  ng.afterRenderEffect(() => {
    const input = compute()
    ng.untracked(() => slot.sync(input))
  })
  ng.inject(ng.DestroyRef).onDestroy(() => ng.untracked(slot.release))
}

function trigger(): Trigger {
  const track = ng.signal({})
  return { track, notify: () => ng.untracked(() => track.set({})) }
}

/** The component, directive or service that is being made. `caller` is named if there is none. */
export function currentHost(caller: (...args: never[]) => unknown): Host {
  if (!ng.afterRenderEffect) throw tooOldError('Angular', '19', ng.VERSION.full)
  ng.assertInInjectionContext(caller)
  const scope = ng.inject(SCOPE, { optional: true })
  const around = layerAround(ng.inject(ng.Injector))
  const zone = ng.inject(ng.NgZone)
  const view = ng.inject(ng.ChangeDetectorRef, { optional: true })
  return {
    scope(): Scope {
      const own = scope?.() ?? {}
      return { ...own, layer: around && provided(around(), own).layer }
    },
    follow,
    trigger,
    unwrap: (value) => (ng.isSignal(value) ? value() : value),
    // As with a listener in a template, a handler may set plain fields and expect a render.
    wrap: (callback) =>
      function (this: unknown, ...args): unknown {
        return zone.run(() => {
          view?.markForCheck()
          return callback.apply(this, args)
        })
      },
  }
}
