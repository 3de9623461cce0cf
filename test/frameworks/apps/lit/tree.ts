import * as keychart from 'keychart/lit'
import { html, LitElement, nothing } from 'lit'
import { createRef, ref } from 'lit/directives/ref.js'
import { repeat } from 'lit/directives/repeat.js'

const { KeymapController, LayerController, RecorderController } = keychart
const { ShortcutController, ShortcutsController } = keychart

const READ = {
  heldKeys: keychart.HeldKeysController,
  keyHeld: keychart.KeyHeldController,
  pending: keychart.PendingController,
  bindings: keychart.BindingsController,
  label: keychart.ShortcutLabelController,
  keymap: KeymapController,
}

// A controller is made once, so it reads the newest handler when that is called.
function newest(host) {
  if (typeof host.node.handler === 'function') return (...args) => host.node.handler(...args)
  const call = (phase) => [phase, (...args) => host.node.handler[phase](...args)]
  return Object.fromEntries(Object.keys(host.node.handler).map(call))
}

const SETUPS = {
  shortcut(host) {
    new ShortcutController(
      host,
      () => host.node.keys,
      newest(host),
      () => host.node.options,
    )
    return () => nothing
  },
  list(host) {
    new ShortcutsController(
      host,
      () => host.node.shortcuts,
      () => host.node.options,
    )
    return () => nothing
  },
  field(host) {
    const target = createRef()
    new ShortcutController(host, () => host.node.keys, newest(host), { target })
    return ({ id }) => html`<input id=${id} ${ref(target)} />`
  },
  layer(host) {
    new LayerController(host, host.node.id, () => host.node.options)
    return ({ children }) => tree(children)
  },
  panel(host) {
    const { id, scoped } = host.node
    const target = createRef()
    new LayerController(host, id, () => ({ ...host.node.options, ...(scoped && { target }) }))
    new ShortcutController(host, 'x', newest(host))
    return ({ shown, children }) =>
      shown
        ? html`<section id=${id} tabindex="-1" ${ref(target)}>${tree(children)}</section>`
        : nothing
  },
  value(host) {
    const { read } = host.node
    const controller = new READ[read](host, read === 'keymap' ? undefined : () => host.node.arg)
    return ({ id, show }) => html`<output id=${id}>${show(controller.value)}</output>`
  },
  recorder(host) {
    const recorder = new RecorderController(host, () => host.node.options)
    return ({ id }) =>
      html`<button id=${id} @click=${recorder.start}>
        ${`${recorder.recording}:${recorder.preview}`}
      </button>`
  },
  provider(host) {
    new KeymapController(host, () => host.node.options)
    return ({ children }) => tree(children)
  },
}

class TreeNode extends LitElement {
  static properties = { node: { attribute: false } }

  shouldUpdate() {
    return !!this.node
  }

  willUpdate() {
    this.template ??= SETUPS[this.node.kind](this)
  }

  render() {
    return this.template(this.node)
  }
}
customElements.define('tree-node', TreeNode)

export const tree = (nodes) =>
  html`${repeat(
    nodes,
    ({ id }) => id,
    (node) => html`<tree-node .node=${node}></tree-node>`,
  )}`
