import { createKeymap } from 'keychart'
import { provideKeymap, useLayer, useShortcut } from 'keychart/vue'
import { createApp, effectScope, h, KeepAlive, ref } from 'vue'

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
