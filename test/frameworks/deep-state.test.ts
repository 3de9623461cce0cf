// Apps keep a keymap in `ref`, `data()`, a store or `$state`, all of which wrap what they hold.
import { createKeymap } from 'keychart'
import { createStore } from 'solid-js/store/dist/store.js'
import { proxy } from 'svelte/internal/client'
import { expect, test } from 'vitest'
import { reactive } from 'vue'

test.each([
  ["Vue's reactive", reactive],
  ["Svelte's $state", proxy],
  ["Solid's store", (state) => createStore(state)[0]],
])('%s leaves a keymap, a layer and a binding as they are', (_, wrap) => {
  const keymap = createKeymap({ target: null })
  const layer = keymap.layer('editor')
  const plain = {}
  const state = wrap({ plain, keymap, layer, binding: layer.bind('a', () => {}) })

  expect(state.plain).not.toBe(plain)
  expect(state.binding.keys).toEqual(['a'])
  expect(state.keymap.layer('inner', { parent: state.layer }).parent).toBe(layer)
  expect(state.keymap).toBe(keymap)
})
