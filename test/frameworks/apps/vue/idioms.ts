import { createKeymap } from 'keychart'
import { provideKeymap, useLayer, useShortcut } from 'keychart/vue'
import { createApp, effectScope, h, KeepAlive, onMounted, ref } from 'vue'

/** Shows one of two kept-alive tabs, each with the same key. */
export function tabs(logs) {
  const tab = (name) => ({
    setup() {
      useLayer(name)
      useShortcut('a', logs(name))
      return () => name
    },
  })
  const [all, shown] = [{ one: tab('one'), two: tab('two') }, ref('one')]
  return { shown, root: () => h(KeepAlive, h(all[shown.value])) }
}

export function store(handler) {
  const scope = effectScope()
  scope.run(() => useShortcut('a', handler))
  return scope
}

/** A kept-alive page whose child can appear while the page is away. */
export function lateChild(handler) {
  const [away, loaded] = [ref(false), ref(false)]
  const Child = { setup: () => (useShortcut('a', handler), () => 'child') }
  const Page = { render: () => loaded.value && h(Child) }
  return { away, loaded, root: () => h(KeepAlive, h(away.value ? 'p' : Page)) }
}

/** A store that is first asked for by a component in a dialog, and made as Pinia makes one. */
export function lazyStore(handler) {
  const [stores, keys, open] = [effectScope(true), ref('a'), ref(true)]
  const User = {
    setup() {
      useLayer('user')
      stores.run(() => effectScope().run(() => useShortcut(keys, handler)))
      return () => 'user'
    },
  }
  const Dialog = { setup: () => (useLayer('dialog'), () => h(User)) }
  return { stores, keys, open, root: () => open.value && h(Dialog) }
}

/** A component that binds in a scope of its own, and once it is mounted. */
export const nested = (handler) => ({
  setup() {
    useLayer('own')
    effectScope().run(() => useShortcut('a', handler))
    onMounted(() => useShortcut('b', handler))
    return () => 'nested'
  },
})

/** An app that provides a keymap from a deep ref, and targets a ref to a component. */
export function provided(container, handler) {
  const keymap = createKeymap()
  const Button = { render: () => h('button') }
  const app = createApp({
    setup() {
      const target = ref()
      useShortcut('a', handler, { target })
      return () => h(Button, { ref: target })
    },
  })
  provideKeymap({ keymap: ref(keymap) }, app)
  app.mount(container)
  return { keymap, unmount: () => app.unmount() }
}
