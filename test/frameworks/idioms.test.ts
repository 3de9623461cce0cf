// What only some frameworks have. React's own is in react.test.tsx.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { createApp } from './support/create-app'
import { openPage } from './support/open-page'

function withIdioms(framework, file, options) {
  let page
  const entry = `export * as idioms from './${file}'`
  beforeAll(async () => void (page = await openPage(framework, entry, options)), 60_000)
  afterAll(() => page?.window.close())
  beforeEach(
    (context) => void Object.assign(context, { idioms: page.idioms, app: createApp(page) }),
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
