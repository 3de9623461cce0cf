import { expect, test } from 'vitest'
import { layer, provider, shortcut, value } from '../support/nodes'

export function providers(framework) {
  const keymapInto = (found) =>
    value('keymap', 'keymap', (keymap) => String(found.add(keymap).size))

  test('without one, components share a keymap', async ({ app }) => {
    const found = new Set()
    await app.render(keymapInto(found), shortcut('s', 'a', app.logs('a'), { id: 'archive' }))
    expect(found.size).toBe(1)
    expect([...found][0].run('archive')).toBe(true)
  })

  test('one passes your own keymap, which outlives the app', async ({ app }) => {
    const [keymap, found] = [app.createKeymap(), new Set()]
    keymap.bind('b', app.logs('own'))
    await app.render(
      provider('p', { keymap }, keymapInto(found), shortcut('s', 'a', app.logs('a'))),
    )
    expect([...found].map((each) => each === keymap)).toEqual([true])
    expect(keymap.bindings()).toHaveLength(2)
    expect(app.shared()).toBeUndefined()
    await app.unmount()
    await app.press('a b')
    expect(app.fired()).toEqual(['own'])
  })

  test("one passes defaults, which can change, and a shortcut's own options come first", async ({
    app,
  }) => {
    const children = [
      shortcut('a', 'a', app.logs('a')),
      shortcut('b', 'b', app.logs('b'), { enabled: true }),
    ]
    await app.render(provider('p', { defaults: { enabled: false } }, ...children))
    await app.press('a b')
    expect(app.fired()).toEqual(['b'])
    await app.render(provider('p', { defaults: {} }, ...children))
    await app.press('a b')
    expect(app.fired()).toEqual(['a', 'b'])
  })

  test('layers, shortcuts and values move to a new keymap', async ({ app }) => {
    const [first, second] = [app.createKeymap(), app.createKeymap({ platform: 'windows' })]
    const children = [
      layer('l', {}, shortcut('s', 'a', app.logs('a'))),
      value('label', 'label', String, 'Mod+S'),
    ]
    await app.render(provider('p', { keymap: first }, ...children))
    await app.render(provider('p', { keymap: second }, ...children))
    expect([...first.layers(), ...first.bindings()]).toEqual([])
    expect(second.bindings().map(({ layer }) => layer.name)).toEqual(['l'])
    expect(app.text('#label')).toBe('Ctrl+S')
  })

  test("a layer's shortcuts go from a disposed keymap straight to its layer in the next", async ({
    app,
  }) => {
    const render = (keymap) =>
      app.render(provider('p', { keymap }, layer('l', {}, shortcut('s', 'a', app.logs('a')))))
    const first = app.createKeymap()
    await render(first)
    first.dispose()
    const second = app.createKeymap({ onConflict: 'error' })
    second.bind('a', app.logs('page'))
    await render(second)
    await app.press('a')
    expect(app.fired()).toEqual(['a'])
  })

  // Ember has no context, so there a provider is for the whole application.
  if (framework === 'ember') return

  test('one with another keymap starts outside the layers around it', async ({ app }) => {
    const outer = app.createKeymap()
    const bound = shortcut('s', 'a', () => {})
    for (const [keymap, name] of [
      [outer, 'l'],
      [app.createKeymap(), undefined],
    ]) {
      await app.render(
        provider('p', { keymap: outer }, layer('l', {}, provider('q', { keymap }, bound))),
      )
      expect(keymap.bindings().map(({ layer }) => layer?.name)).toEqual([name])
    }
  })

  test('a nested one adds to the one around it', async ({ app }) => {
    const keymap = app.createKeymap()
    const inner = provider(
      'inner',
      { defaults: { description: 'Inner' } },
      shortcut('s', 'a', app.logs('a')),
    )
    await app.render(
      provider('outer', { keymap, defaults: { group: 'Mail', description: 'Outer' } }, inner),
    )
    expect(keymap.bindings().map(({ group, description }) => [group, description])).toEqual([
      ['Mail', 'Inner'],
    ])
  })
}
