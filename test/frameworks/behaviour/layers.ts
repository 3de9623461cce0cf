import { expect, test } from 'vitest'
import { layer, panel, shortcut } from '../support/nodes'

const names = (app) =>
  app
    .shared()
    .layers()
    .map(({ name }) => name)

export function layers() {
  test('one lives as long as its component, and beats the page', async ({ app }) => {
    const page = shortcut('page', 'Escape', app.logs('page'))
    await app.render(layer('dialog', {}, shortcut('s', 'Escape', app.logs('dialog'))), page)
    await app.press('Escape')
    expect(names(app)).toEqual(['dialog'])
    await app.render(page)
    await app.press('Escape')
    expect(app.fired()).toEqual(['dialog', 'page'])
    expect(names(app)).toEqual([])
  })

  test('a nested one beats its parent, though it mounts first', async ({ app }) => {
    const inner = panel('inner', app.logs('inner'))
    const tree = (...rest) =>
      panel('outer', app.logs('outer'), {}, panel('middle', app.logs('middle'), {}, ...rest))
    for (const nodes of [tree(inner), tree(), tree(inner)]) {
      await app.render(nodes)
      await app.press('x')
    }
    expect(app.fired()).toEqual(['inner', 'middle', 'inner'])
  })

  test('a nested one is live only while its parent is, and stays ahead of it', async ({ app }) => {
    const inner = layer('inner', {}, shortcut('s', 'a', app.logs('inner')))
    for (const [active, fired] of [
      [true, ['inner']],
      [false, []],
      [true, ['inner']],
    ]) {
      await app.render(layer('outer', { active }, inner, shortcut('s', 'a', app.logs('outer'))))
      await app.press('a')
      expect(app.fired()).toEqual(fired)
    }
  })

  test('the one that mounts last wins, and a render does not change that', async ({ app }) => {
    const named = (name) => panel(name, app.logs(name))
    await app.render(named('early'))
    await app.render(named('late'), named('early'))
    await app.press('x')
    await app.render(named('late'), named('early'))
    await app.press('x')
    expect(app.fired()).toEqual(['late', 'late'])
  })

  test('an exclusive one hides all but global shortcuts, while it is exclusive', async ({
    app,
  }) => {
    const render = (exclusive) =>
      app.render(
        shortcut('a', 'a', app.logs('page')),
        shortcut('b', 'b', app.logs('global'), { global: true }),
        layer('dialog', { exclusive }, shortcut('c', 'c', app.logs('dialog'))),
      )
    await render(true)
    await app.press('a b c')
    expect(app.fired()).toEqual(['global', 'dialog'])
    await render(false)
    await app.press('a')
    expect(app.fired()).toEqual(['page'])
  })

  test('a render does not undo a deactivate()', async ({ app }) => {
    const render = (priority) =>
      app.render(layer('l', { priority }, shortcut('s', 'a', app.logs('a'))))
    await render(1)
    await app.act(() => app.shared().layer('l').deactivate())
    await render(2)
    await app.press('a')
    expect(app.fired()).toEqual([])
    expect(app.shared().layer('l').priority).toBe(2)
  })

  test('one for an element waits for it, and follows it when it is made anew', async ({ app }) => {
    const render = (shown) =>
      app.render(panel('editor', app.logs('editor'), { scoped: true, shown }))
    for (let round = 0; round < 2; round++) {
      await render(false)
      await app.press('x')
      await render(true)
      await app.press('x')
      expect(app.fired()).toEqual([])
      await app.act(() => app.find('#editor').focus())
      await app.press('x')
      expect(app.fired()).toEqual(['editor'])
    }
  })

  test('two instances of a component have a layer each', async ({ app }) => {
    const editor = (name) =>
      layer(name, {}, layer('editor', {}, shortcut('s', 'a', app.logs(name))))
    await app.render(editor('left'), editor('right'))
    expect(names(app).sort()).toEqual(['editor', 'editor 2', 'left', 'right'])
    await app.press('a')
    await app.render(editor('left'))
    await app.press('a')
    expect(app.fired()).toEqual(['right', 'left'])
  })

  test('one that is activated by focus is active only while focus is inside', async ({ app }) => {
    await app.render(panel('pane', app.logs('pane'), { scoped: true, activateOn: 'focus' }))
    const [pane] = app.shared().layers()
    expect(pane.active).toBe(false)
    await app.act(() => app.find('#pane').focus())
    expect(pane.active).toBe(true)
    await app.act(() => app.find('#pane').blur())
    expect(pane.active).toBe(false)
  })
}
