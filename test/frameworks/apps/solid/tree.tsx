import * as keychart from 'keychart/solid'
import { createComponent, createMemo, createSignal, For, Show, untrack } from 'solid-js'

const { createLayer, createRecorder, createShortcut, createShortcuts, KeymapProvider, Shortcuts } =
  keychart

const READ = {
  heldKeys: keychart.createHeldKeys,
  keyHeld: keychart.createKeyHeld,
  pending: keychart.createPending,
  bindings: keychart.createBindings,
  label: keychart.createShortcutLabel,
  keymap() {
    const keymap = keychart.useKeymap()
    return () => keymap
  },
}

// A Solid component runs once, so it reads its newest handler when that is called.
function newest(props) {
  const first = untrack(() => props.node.handler)
  if (typeof first === 'function') return (...args) => props.node.handler(...args)
  const call = (phase) => [phase, (...args) => untrack(() => props.node.handler)[phase](...args)]
  return Object.fromEntries(Object.keys(first).map(call))
}

const KINDS = {
  shortcut(props) {
    createShortcut(
      () => props.node.keys,
      newest(props),
      () => props.node.options,
    )
  },
  list(props) {
    createShortcuts(
      () => props.node.shortcuts,
      () => props.node.options,
    )
  },
  field(props) {
    let input
    createShortcut(() => props.node.keys, newest(props), { target: () => input })
    return <input id={props.node.id} ref={(element) => (input = element)} />
  },
  layer: (props) => (
    <Shortcuts name={props.node.id} {...props.node.options}>
      <Tree nodes={props.node.children} />
    </Shortcuts>
  ),
  panel(props) {
    const { id, scoped } = untrack(() => props.node)
    const [target, setTarget] = createSignal()
    const layer = createLayer(id, () => ({ ...props.node.options, ...(scoped && { target }) }))
    createShortcut('x', newest(props), { layer })
    return (
      <Show when={props.node.shown}>
        <section id={id} tabindex={-1} ref={setTarget}>
          <Tree nodes={props.node.children} />
        </section>
      </Show>
    )
  },
  value(props) {
    const value = READ[untrack(() => props.node.read)](() => props.node.arg)
    return <output id={props.node.id}>{props.node.show(value())}</output>
  },
  recorder(props) {
    const { start, recording, preview } = createRecorder(() => props.node.options)
    return <button id={props.node.id} onClick={start}>{`${recording()}:${preview()}`}</button>
  },
  provider: (props) => (
    <KeymapProvider {...props.node.options}>
      <Tree nodes={props.node.children} />
    </KeymapProvider>
  ),
}

export const Tree = (props) => (
  <For each={props.nodes.map(({ id }) => id)}>
    {(id) => {
      const node = createMemo((last) => props.nodes.find((each) => each.id === id) ?? last)
      return createComponent(KINDS[untrack(node).kind], {
        get node() {
          return node()
        },
      })
    }}
  </For>
)
