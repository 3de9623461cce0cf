import { BindingsController, KeyHeldController, LayerController, shortcut } from 'keychart/lit'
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
