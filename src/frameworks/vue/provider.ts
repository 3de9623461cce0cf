import { defineComponent, type App, type DefineSetupFnComponent } from 'vue'
import { provided, readOptions, type ProviderOptions, type Scope } from '../shared/index'
import type { ReactiveOptions } from './composables'
import { currentHost, provideScope, SCOPE } from './host'

/**
 * Gives your own keymap, or defaults, to the rest of this component and those below it, or to a
 * whole `app`. Composables work without it.
 */
export function provideKeymap(options: ReactiveOptions<ProviderOptions>, app?: App): void {
  const host = currentHost()
  function scope(): Scope {
    const { keymap, defaults } = readOptions<ProviderOptions>(host, options)
    return provided(app ? {} : host.scope(), { keymap, defaults })
  }
  if (app) app.provide(SCOPE, scope)
  else provideScope(scope)
}

/** `provideKeymap` as a component, with the props `keymap` and `defaults`. */
export const KeymapProvider: DefineSetupFnComponent<ProviderOptions> =
  /* @__PURE__ */ defineComponent(
    (props: ProviderOptions, { slots }) => {
      provideKeymap(props)
      return () => slots.default?.()
    },
    { name: 'KeymapProvider', props: ['keymap', 'defaults'] },
  )
