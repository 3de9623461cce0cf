import { render } from '@lit-labs/ssr'
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js'
import * as elements from 'keychart/elements'
import { html } from 'lit'
import { expect, test } from 'vitest'

test('a server can import the elements, and none is registered', () => {
  expect(globalThis.document).toBeUndefined()
  expect(elements.KeychartSettings).toBeTypeOf('function')
  expect(globalThis.customElements?.get('keychart-settings')).toBeUndefined()
})

test("Lit's server renderer draws them once they are defined", () => {
  for (const name of ['Keys', 'Recorder', 'Settings', 'Help', 'Hints', 'Palette'])
    customElements.define(`server-${name.toLowerCase()}`, elements[`Keychart${name}`])
  const page = html`<server-keys keys="Mod+K" platform="mac"></server-keys>
    <server-recorder value="F2"></server-recorder><server-settings></server-settings>
    <server-help></server-help><server-hints></server-hints><server-palette></server-palette>`
  const markup = collectResultSync(render(page)).replace(/<!--.*?-->/g, '')
  expect(markup.match(/(?<=<kbd part="key">)[^<]+/g)).toEqual(['⌘', 'K', 'F2'])
})
