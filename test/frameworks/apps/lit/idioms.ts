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
