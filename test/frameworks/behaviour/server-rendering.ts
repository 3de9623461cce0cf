import { afterEach, beforeAll, expect, test } from 'vitest'
import { field, layer, panel, provider, recorder, shortcut, value } from '../support/nodes'
import { openServer } from '../support/open-page'

const page = (handler) => [
  layer('editor', {}, shortcut('save', 'Mod+S', handler), value('label', 'label', String, 'Mod+S')),
  panel('panel', handler, { scoped: true }, field('field', 'Enter', handler)),
  value('held', 'heldKeys', (keys) => `[${keys}]`),
  value('shift', 'keyHeld', String, 'Shift'),
  value('pending', 'pending', String),
  value('bindings', 'bindings', ({ length }) => String(length), {}),
  recorder('recorder'),
]

const OUTPUTS = ['#label', '#held', '#shift', '#pending', '#bindings', '#recorder']

export function serverRendering(framework) {
  let server

  beforeAll(async () => void (server = await openServer(framework)))
  afterEach(() => expect(server.complaints.splice(0)).toEqual([]))

  test('a Mac hydrates the same elements, and then shows its own labels', async ({ app }) => {
    const nodes = page(app.logs('fired'))
    app.receive(await server.render(nodes))
    const elements = OUTPUTS.map(app.find)
    expect(OUTPUTS.map(app.text)).toEqual(['Ctrl+S', '[]', 'false', 'null', '0', 'false:'])

    await app.mount({ nodes, hydrate: true })
    expect(OUTPUTS.map(app.text)).toEqual(['⌘S', '[]', 'false', 'null', '3', 'false:'])
    expect(OUTPUTS.filter((id, i) => app.find(id) !== elements[i])).toEqual([])
    await app.press('Meta+S')
    expect(app.fired()).toEqual(['fired'])
  })

  test('a key that is down, and bindings made before, do not break hydration', async ({ app }) => {
    const keymap = app.createKeymap()
    keymap.bind('q', () => {})
    const nodes = page(app.logs('fired'))
    app.receive(await server.render([provider('p', { keymap: server.createKeymap() }, ...nodes)]))
    app.keyboard.hold('Shift')
    await app.mount({ nodes: [provider('p', { keymap }, ...nodes)], hydrate: true })
    expect(OUTPUTS.map(app.text)).toEqual(['⌘S', '[Shift]', 'true', 'null', '4', 'false:'])
  })

  test("a declared command's label is its default keys, until hydration", async ({ app, page }) => {
    const { save } = page.defineCommands({ save: { keys: 'Mod+S' } })
    const nodes = [value('label', 'label', String, save)]
    app.receive(await server.render(nodes))
    expect(app.text('#label')).toBe('Ctrl+S')
    await app.mount({ nodes, hydrate: true })
    expect(app.text('#label')).toBe('⌘S')
  })

  test('a render leaves nothing in a keymap, even one that requests share', async () => {
    const keymap = server.createKeymap()
    const before = keymap.getSnapshot()
    await server.render([provider('p', { keymap }, ...page(() => {}))])
    expect(keymap.getSnapshot()).toBe(before)
  })

  test('one request sees nothing of another', async () => {
    const seen = []
    function touch(keymap) {
      seen.push(keymap)
      if (!keymap.bindings().length) keymap.bind('a', () => {})
      return 'touched'
    }
    const requests = []
    for (let count = 0; count < 2; count++) {
      await server.render([value('keymap', 'keymap', touch), ...page(() => {})])
      requests.push(seen.splice(0))
    }
    expect(requests[1].length).toBeGreaterThan(0)
    expect(requests[1].filter((keymap) => requests[0].includes(keymap))).toEqual([])
  })
}
