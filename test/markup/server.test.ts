import { JSDOM } from 'jsdom'
import { bindMarkup } from 'keychart/markup'
import { expect, test } from 'vitest'
import { rig } from '../support/rig'

test('with no document, nothing is bound', () => {
  const { keymap } = rig()
  bindMarkup(keymap).dispose()
  expect(keymap.bindings()).toEqual([])
})

test("another window's document needs no globals", async () => {
  const { document } = new JSDOM().window
  const { keymap, keyboard } = rig({ target: document })
  bindMarkup(keymap, document)
  document.body.innerHTML = '<input data-hotkey="/">'
  await Promise.resolve()
  keyboard.press('/')
  expect(document.activeElement.localName).toBe('input')
})
