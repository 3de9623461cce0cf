import * as keychart from 'keychart/vue'
import { h, shallowRef, toRef, useTemplateRef } from 'vue'

const { KeymapProvider, useLayer, useRecorder, useShortcut, useShortcuts } = keychart

const READ = {
  heldKeys: keychart.useHeldKeys,
  keyHeld: keychart.useKeyHeld,
  pending: keychart.usePending,
  bindings: keychart.useBindings,
  label: keychart.useShortcutLabel,
  keymap: () => shallowRef(keychart.useKeymap()),
}

const SETUPS = {
  shortcut(props) {
    const handler = toRef(() => props.node.handler)
    useShortcut(
      () => props.node.keys,
      handler,
      () => props.node.options,
    )
    return () => null
  },
  list(props) {
    useShortcuts(
      () => props.node.shortcuts,
      () => props.node.options,
    )
    return () => null
  },
  field(props) {
    const target = useTemplateRef('field')
    useShortcut(
      () => props.node.keys,
      toRef(() => props.node.handler),
      { target },
    )
    return () => h('input', { id: props.node.id, ref: 'field' })
  },
  layer(props) {
    useLayer(props.node.id, () => props.node.options)
    return () => h(Tree, { nodes: props.node.children })
  },
  panel(props) {
    const { id, scoped } = props.node
    const target = useTemplateRef('section')
    useLayer(id, () => ({ ...props.node.options, ...(scoped && { target }) }))
    useShortcut(
      'x',
      toRef(() => props.node.handler),
    )
    return () =>
      props.node.shown &&
      h('section', { id, tabindex: -1, ref: 'section' }, h(Tree, { nodes: props.node.children }))
  },
  value(props) {
    const value = READ[props.node.read](() => props.node.arg)
    return () => h('output', { id: props.node.id }, props.node.show(value.value))
  },
  recorder(props) {
    const { start, recording, preview } = useRecorder(() => props.node.options)
    return () =>
      h('button', { id: props.node.id, onClick: start }, `${recording.value}:${preview.value}`)
  },
  provider: (props) => () =>
    h(KeymapProvider, props.node.options, () => h(Tree, { nodes: props.node.children })),
}

const KINDS = Object.fromEntries(
  Object.entries(SETUPS).map(([name, setup]) => [name, { name, props: ['node'], setup }]),
)

export const Tree = {
  props: ['nodes'],
  setup: (props) => () => props.nodes.map((node) => h(KINDS[node.kind], { key: node.id, node })),
}
