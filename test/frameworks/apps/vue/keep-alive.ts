import { useHeldKeys, useLayer, usePending, useRecorder, useShortcut } from 'keychart/vue'
import { defineAsyncComponent, h, KeepAlive, ref, useTemplateRef } from 'vue'

/** Three tabs with the same keys, of which two are kept alive. The third loads lazily. */
export function createTabs(log) {
  const shown = ref('one')

  const Reply = {
    props: ['name'],
    setup({ name }) {
      useShortcut('Enter', () => log(`send ${name}`), { target: useTemplateRef('field') })
      return () => h('input', { ref: 'field' })
    },
  }

  const tab = (name) => ({
    setup() {
      const layer = useLayer(name)
      useShortcut('a', () => log(`a ${name}`))
      useShortcut('g i', () => log(`inbox ${name}`), { timeout: Infinity })
      useShortcut('p', {
        onPress: () => log(`pan ${name}`),
        onRelease: () => log(`end pan ${name}`),
      })
      const [held, pending] = [useHeldKeys(), usePending()]
      const { start, recording } = useRecorder({ onResult: ({ status }) => log(status) })
      return () =>
        h('section', [
          h('output', `${name} [${held.value}] [${pending.value?.steps ?? ''}] ${recording.value}`),
          h('button', { id: 'record', onClick: start }, 'Record'),
          h('button', { id: 'off', onClick: layer.deactivate }, 'Off'),
          h(KeepAlive, h(Reply, { name })),
        ])
    },
  })

  const tabs = {
    one: tab('one'),
    two: tab('two'),
    three: defineAsyncComponent(async () => tab('three')),
  }

  const root = {
    setup() {
      const show = (name) => () => (shown.value = name)
      useShortcut('1', show('one'), { global: true })
      useShortcut('2', show('two'), { global: true })
      useShortcut('3', show('three'), { global: true })
      return () => [
        Object.keys(tabs).map((id) => h('button', { id, onClick: show(id) }, id)),
        h(KeepAlive, { max: 2 }, h(tabs[shown.value])),
      ]
    },
  }
  return root
}
