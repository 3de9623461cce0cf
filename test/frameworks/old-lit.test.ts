// The other adapters meet old versions of their frameworks in test/package.
import {
  HeldKeysController,
  KeymapController,
  LayerController,
  shortcut,
  ShortcutController,
} from 'keychart/lit'
import { expect, test } from 'vitest'

// As in lit-element 2, which has no controllers.
class OldElement {
  requestUpdate() {}
  save() {}
}

test.each([
  ['a shortcut', () => new ShortcutController(new OldElement(), 'a', () => {})],
  ['a layer', () => new LayerController(new OldElement(), 'dialog')],
  ['a value', () => new HeldKeysController(new OldElement())],
  ['a provider', () => new KeymapController(new OldElement(), { defaults: {} })],
  ['the decorator', () => shortcut('a')(OldElement.prototype, 'save')],
])('%s says that the element is too old', (_, use) => {
  expect(use).toThrow(/keychart\/lit needs Lit 3 or later, but this app has an element with no add/)
})
