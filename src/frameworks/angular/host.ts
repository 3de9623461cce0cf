import * as ng from '@angular/core'
// The name is for the error of webpack: see ../shared/versions.ts.
import * as keychartNeedsAngular19 from '@angular/core'
import {
  withProvider,
  tooOldError,
  type Host,
  type Inherited,
  type Registration,
  type Trigger,
} from '../shared/index'

export const INHERITED = /* @__PURE__ */ new ng.InjectionToken<() => Inherited>('keychart')

// An `inject` function cannot add a provider, so a layer is noted under its component's element.
const layers = /* @__PURE__ */ new WeakMap<object, () => Inherited>()

/** Puts the rest of this component, and the components inside it, in a layer. */
export function provideLayer(inherited: () => Inherited): void {
  const element = ng.inject(ng.ElementRef, { optional: true })
  if (element) layers.set(element.nativeElement, inherited)
}

// Goes up the injectors, since projected content and overlays are elsewhere in the DOM.
function layerAround(injector: ng.Injector): (() => Inherited) | undefined {
  const element = injector.get(ng.ElementRef, null)
  if (!element) return undefined
  const own = layers.get(element.nativeElement)
  const outer = own ? null : injector.get(ng.Injector, null, { skipSelf: true })
  return outer ? layerAround(outer) : own
}

function register<T>(compute: () => T, registration: Registration<T>): void {
  // It runs once inputs and queries are set, outside the zone, and never on a server.
  keychartNeedsAngular19.afterRenderEffect(() => {
    const input = compute()
    ng.untracked(() => registration.sync(input))
  })
  ng.inject(ng.DestroyRef).onDestroy(() => ng.untracked(registration.release))
}

function trigger(): Trigger {
  const track = ng.signal({})
  return { track, notify: () => ng.untracked(() => track.set({})) }
}

/** The component, directive or service being created. Outside one, the error names `caller`. */
export function currentHost(caller: (...args: never[]) => unknown): Host {
  if (!keychartNeedsAngular19.afterRenderEffect) throw tooOldError('Angular', '19', ng.VERSION.full)
  ng.assertInInjectionContext(caller)
  const inherited = ng.inject(INHERITED, { optional: true })
  const around = layerAround(ng.inject(ng.Injector))
  const zone = ng.inject(ng.NgZone)
  const view = ng.inject(ng.ChangeDetectorRef, { optional: true })
  return {
    inherited(): Inherited {
      const own = inherited?.() ?? {}
      return { ...own, layer: around && withProvider(around(), own).layer }
    },
    register,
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
