// What only some frameworks have. React's own is in react.test.tsx.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { createApp } from './support/create-app'
import { layer, shortcut, value } from './support/nodes'
import { openPage } from './support/open-page'

function withIdioms(framework, file, options) {
  let page
  const entry = `export * as idioms from './${file}'`
  beforeAll(async () => void (page = await openPage(framework, entry, options)))
  afterAll(() => page?.window.close())
  beforeEach(
    (context) => void Object.assign(context, { page, idioms: page.idioms, app: createApp(page) }),
  )
  afterEach(async ({ app }) => expect((await app.close()).join('\n')).toBe(''))
}

const layersOf = (app) =>
  app
    .shared()
    .bindings()
    .map(({ layer }) => layer?.name)

describe('vue', () => {
  withIdioms('vue', 'idioms')

  test('a kept-alive component has its shortcuts only while it is active', async ({
    app,
    idioms,
  }) => {
    const { root, shown } = idioms.tabs(app.logs)
    await app.mount({ root })
    for (const name of ['one', 'two', 'one']) {
      await app.act(() => (shown.value = name))
      await app.press('a')
      expect([app.fired(), layersOf(app)]).toEqual([[name], [name]])
    }
  })

  test('outside a component, a shortcut lasts as long as its effect scope', ({ app, idioms }) => {
    const scope = idioms.store(app.logs('a'))
    app.keyboard.press('a')
    scope.stop()
    app.keyboard.press('a')
    expect(app.fired()).toEqual(['a'])
  })

  test('a child that mounts in a page that is away waits for its return', async ({
    app,
    idioms,
  }) => {
    const { root, away, loaded } = idioms.lateChild(app.logs('a'))
    await app.mount({ root })
    await app.act(() => (away.value = true))
    await app.act(() => (loaded.value = true))
    await app.press('a')
    expect(app.fired()).toEqual([])
    await app.act(() => (away.value = false))
    await app.press('a')
    expect(app.fired()).toEqual(['a'])
  })

  test('a store outlives the component that first used it, and its layers', async ({
    app,
    idioms,
  }) => {
    const { root, stores, keys, open } = idioms.lazyStore(app.logs('store'))
    await app.mount({ root })
    await app.act(() => (open.value = false))
    await app.act(() => (keys.value = 'b'))
    await app.press('b')
    stores.stop()
    await app.press('b')
    expect(app.fired()).toEqual(['store'])
  })

  test('a scope inside a component, and its onMounted, bind in its layer', async ({
    app,
    idioms,
  }) => {
    await app.mount({ root: idioms.nested(() => {}) })
    expect(layersOf(app)).toEqual(['own', 'own'])
    await app.unmount()
    expect(layersOf(app)).toEqual([])
  })

  test('an app provides a keymap from a ref, and a component can be a target', async ({
    app,
    idioms,
  }) => {
    const { keymap, unmount } = idioms.provided(app.container, app.logs('a'))
    await app.press('a')
    app.find('button').focus()
    await app.press('a')
    expect([app.fired(), keymap.bindings().length]).toEqual([['a'], 1])
    unmount()
    keymap.dispose()
  })
})

describe('angular', () => {
  withIdioms('angular', 'idioms')

  test('a handler that sets a plain field renders an OnPush component', async ({ app, idioms }) => {
    await app.mount({ root: idioms.Page })
    await app.press('a a')
    expect(app.text('p')).toBe('2')
  })

  test('projected and dynamic components join a layer, and a service does not', async ({
    app,
    idioms,
  }) => {
    await app.mount({ root: idioms.Page })
    const layers = app
      .shared()
      .bindings()
      .map(({ id, layer }) => [id, layer?.name])
    expect(Object.fromEntries(layers)).toStrictEqual({
      projected: 'dialog',
      dynamic: 'dialog',
      service: undefined,
    })
    await app.unmount()
    expect(app.shared().bindings()).toEqual([])
  })

  test("a handler's phases are called on it, also those of a class", async ({ app, idioms }) => {
    await app.mount({ root: idioms.Tools })
    await app.press('a a b')
    expect(app.text('p')).toBe('2 1')
  })

  test('an onResult that sets a plain field renders too', async ({ app, idioms }) => {
    await app.mount({ root: idioms.Tools })
    await app.act(() => app.find('button').click())
    await app.press('x')
    await vi.waitFor(() => expect(app.text('button')).toBe('x'), { timeout: 60_000 })
  })

  test('a call outside an injection context is refused by name', ({ idioms }) => {
    // A bundler may number the name.
    expect(() => idioms.injectShortcut('a', () => {})).toThrow(
      /injectShortcut\d*\(\) can only be used/,
    )
  })
})

describe.each(['experimental', 'standard'])('lit, with %s decorators', (kind) => {
  withIdioms('lit', 'idioms', { standard: kind === 'standard' })

  test("methods and fields are bound in the element's layer, and follow its properties", async ({
    app,
    idioms,
  }) => {
    await app.mount({ root: idioms.Editor })
    const editor = app.find('x-editor')
    await app.press('a f')
    await app.act(() => (editor.keys = 'b'))
    await app.press('a b')
    expect(editor.calls).toEqual(['method', 'field', 'method'])
    expect(layersOf(app)).toEqual(['editor', 'editor'])
    expect(editor.layer.current.name).toBe('editor')
    expect(app.text('p')).toBe('2 false')
  })

  test('updateComplete waits for the render that a key causes', async ({ app, idioms }) => {
    await app.mount({ root: idioms.Editor })
    app.keyboard.hold('Shift')
    await app.find('x-editor').updateComplete
    expect(app.text('p')).toBe('2 true')
  })

  test('an element that is connected again binds again, and catches up', async ({
    app,
    idioms,
  }) => {
    await app.mount({ root: idioms.Editor })
    const editor = app.find('x-editor')
    await app.act(() => editor.remove())
    await app.press('a')
    await app.hold('Shift')
    await app.act(() => app.container.append(editor))
    expect(app.text('p')).toBe('2 true')
    await app.release()
    await app.press('a')
    expect(editor.calls).toEqual(['method'])
  })
})

describe('lit', () => {
  withIdioms('lit', 'idioms')

  test('an element joins the layer around the slot that shows it', async ({ app, idioms }) => {
    await app.act(() => app.container.append(idioms.slotted(app.logs('a'))))
    await app.press('a')
    expect([app.fired(), layersOf(app)]).toEqual([['a'], ['modal']])
  })

  test('a change of the keymap during an update shows, and Lit does not warn', async ({
    app,
    idioms,
  }) => {
    await app.mount({ root: idioms.Lister })
    expect(app.text('p')).toBe('a')
    await app.act(() => (app.find('x-lister').open = false))
    expect(app.text('p')).toBe('b')
  })

  test("phases are called on the element, and a class's on its instance", async ({
    app,
    idioms,
  }) => {
    const { element, tool, seen } = idioms.receivers()
    await app.act(() => app.container.append(element))
    await app.press('a b')
    expect(seen.map((each) => [element, tool].indexOf(each))).toEqual([0, 1])
  })

  test('an element with bad keys keeps no other from a new provider', async ({
    app,
    idioms,
    page,
  }) => {
    const keymap = app.createKeymap()
    const { element, spoil, defineProvider } = idioms.spoilt(keymap)
    await app.act(() => app.container.append(element))
    spoil()
    await app.act(defineProvider)
    expect(keymap.bindings().map(({ keys }) => keys)).toEqual([['a']])
    expect(page.complaints.splice(0)).toEqual([expect.stringContaining('"Ctrl+Nope"')])
  })

  test('an element joins a provider and a layer that are defined after it', async ({
    app,
    idioms,
  }) => {
    const keymap = app.createKeymap()
    const { element, defineProvider, defineLayer } = idioms.lazy(keymap)
    await app.act(() => app.container.append(element))
    await app.act(defineProvider)
    expect([layersOf(app), keymap.bindings().length]).toEqual([[], 1])
    await app.act(defineLayer)
    expect(keymap.bindings()[0].layer.name).toBe('lazy')
  })
})

describe('preact', () => {
  withIdioms('preact', 'idioms')

  test('a component whose first effects are dropped still follows keys, and unbinds', async ({
    app,
    idioms,
  }) => {
    const nodes = [shortcut('s', 'a', app.logs('a')), value('held', 'heldKeys', String)]
    idioms.dropNextEffects()
    await app.render(...nodes)
    expect(app.shared()).toBeUndefined()
    await app.render(...nodes)
    await app.hold('a')
    expect([app.fired(), app.text('#held')]).toEqual([['a'], 'a'])
    await app.render()
    expect(app.shared().bindings()).toEqual([])
  })
})

describe('solid', () => {
  withIdioms('solid', 'idioms')

  test('a release on disposal runs in no computation', async ({ app, idioms }) => {
    const inside = []
    const close = idioms.disposedByEffect((computation) => inside.push(!!computation))
    await app.hold('a')
    await app.act(close)
    expect(inside).toEqual([false])
  })
})

describe('ember', () => {
  withIdioms('ember', 'idioms.gts')

  test('bad keys are reported, and the rest of the render is bound', async ({ app, page }) => {
    await app.render()
    await app.render(
      shortcut('bad', 'Ctrl+Nope', () => {}),
      layer(
        'dialog',
        {},
        shortcut('worse', 'Alt+Nope', () => {}),
        shortcut('b', 'b', app.logs('b')),
      ),
      shortcut('a', 'a', app.logs('a')),
    )
    await app.press('a b')
    expect(app.fired()).toEqual(['a', 'b'])
    expect(page.complaints.splice(0)).toEqual([
      expect.stringContaining('"Ctrl+Nope"'),
      expect.stringContaining('"Alt+Nope"'),
    ])
  })
})

describe('svelte', () => {
  withIdioms('svelte', 'Boundary.svelte')

  test("keys that turn bad reach a boundary, and stop none of the app's stores", async ({
    app,
    idioms,
  }) => {
    await app.mount({ root: idioms.default })
    await app.press('a')
    expect(app.text('output')).toBe('ShortcutError')
    expect(layersOf(app)).toEqual([])
    await app.act(() => app.find('button').click())
    expect(app.text('button')).toBe('1')
  })
})

describe.each([
  ['svelte', 'Idioms.svelte'],
  ['ember', 'idioms.gts'],
])('%s', (framework, file) => {
  withIdioms(framework, file)

  test('a changing list on an element takes its keys, in a layer', async ({ app, idioms }) => {
    await app.mount({ root: idioms.default })
    await app.press('a')
    app.find('button').focus()
    for (const key of 'aab') await app.press(key)
    expect([app.text('button'), layersOf(app)]).toEqual(['2', ['list']])
  })
})
