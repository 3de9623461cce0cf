import '@lit-labs/ssr/lib/install-global-dom-shim.js'
import { KeymapController } from 'keychart/lit'
import { LitElement } from 'lit'
import { expect, test } from 'vitest'

test("requests share no keymap through the document of Lit's global DOM shim", () => {
  class Page extends LitElement {
    keymap = new KeymapController(this)
  }
  expect(document).toBeDefined()
  new Page().keymap.value.bind('a', () => {})
  expect(new Page().keymap.value.bindings()).toEqual([])
})
