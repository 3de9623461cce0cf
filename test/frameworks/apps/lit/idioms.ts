import {
  BindingsController,
  KeyHeldController,
  KeymapController,
  LayerController,
  shortcut,
  ShortcutController,
} from 'keychart/lit'
import { html, LitElement } from 'lit'
import { property } from 'lit/decorators.js'

export class Editor extends LitElement {
  @property() accessor keys = 'a'
  calls = []
  layer = new LayerController(this, 'editor')
  listed = new BindingsController(this)
  held = new KeyHeldController(this, 'Shift')

  @shortcut((editor) => editor.keys)
  method() {
    this.calls.push('method')
  }

  @shortcut('f')
  field = () => this.calls.push('field')

  render() {
    return html`<p>${this.listed.value.length} ${this.held.value}</p>`
  }
}
customElements.define('x-editor', Editor)

function define(tag, setUp, template = html`<slot></slot>`) {
  class Element extends LitElement {
    controller = setUp(this)
    render = () => template
  }
  customElements.define(tag, Element)
}

define('x-bound', (host) => new ShortcutController(host, 'a', () => host.handler()))
define('x-modal', (host) => new LayerController(host, 'modal', { exclusive: true }))
define('x-confirm', () => {}, html`<x-modal><slot></slot></x-modal>`)

/** A shortcut whose parent has no layer itself, but shows its children inside one. */
export function slotted(handler) {
  const element = document.createElement('x-confirm')
  element.append(Object.assign(document.createElement('x-bound'), { handler }))
  return element
}

/** A shortcut inside two elements whose code has not come yet. */
export function lazy(keymap) {
  const element = document.createElement('x-lazy-app')
  element.innerHTML = '<x-lazy-panel><x-bound></x-bound></x-lazy-panel>'
  return {
    element,
    defineProvider: () => define('x-lazy-app', (host) => new KeymapController(host, { keymap })),
    defineLayer: () => define('x-lazy-panel', (host) => new LayerController(host, 'lazy')),
  }
}

/** Lists the bindings, while its own render removes one and its `updated` adds one. */
export class Lister extends LitElement {
  @property() accessor open = true
  listed = new BindingsController(this)
  keymap = new KeymapController(this)

  render() {
    const keys = this.listed.value.flatMap(({ keys }) => keys)
    return html`<p>${keys.join()}</p>
      ${this.open ? html`<x-bound></x-bound>` : ''}`
  }

  updated(changed) {
    if (changed.get('open')) this.keymap.value.bind('b', () => {})
  }
}
customElements.define('x-lister', Lister)

/** Notes the `this` of each phase, for an object with data in it and for an instance of a class. */
export function receivers() {
  const seen = []
  function onPress() {
    seen.push(this)
  }
  class Tool {}
  Tool.prototype.onPress = onPress
  const tool = new Tool()
  define('x-tools', (host) => [
    new ShortcutController(host, 'a', { speed: 3, onPress }),
    new ShortcutController(host, 'b', tool),
  ])
  return { element: document.createElement('x-tools'), tool, seen }
}

/** Two shortcuts inside a provider that is yet to be defined. `spoil` makes the first one's keys bad. */
export function spoilt(keymap) {
  let keys = 'b'
  define(
    'x-spoilt',
    (host) =>
      new ShortcutController(
        host,
        () => keys,
        () => {},
      ),
  )
  const element = document.createElement('x-late-app')
  element.innerHTML = '<x-spoilt></x-spoilt><x-bound></x-bound>'
  return {
    element,
    spoil: () => (keys = 'Ctrl+Nope'),
    defineProvider: () => define('x-late-app', (host) => new KeymapController(host, { keymap })),
  }
}
