import { beforeEach, expect, test } from 'vitest'
import { field, layer, list, provider, shortcut, value } from '../support/nodes'

export function commands() {
  beforeEach((context) => {
    const { app, page } = context
    const commands = page.defineCommands({
      archive: { keys: ['e', 'F8'], description: 'Archive', group: 'Mail' },
      inbox: { keys: 'g i', description: 'Go to the inbox', timeout: Infinity },
      send: { keys: 'Mod+Enter', preventDefault: false },
    })
    const keymap = app.createKeymap({ commands, onConflict: 'error' })
    const render = (...nodes) => app.render(provider('p', { keymap }, ...nodes))
    Object.assign(context, { commands, keymap, render })
  })

  const rowsOf = (keymap) =>
    Object.fromEntries(
      keymap.bindings().map(({ id, live, description }) => [id, [live, description]]),
    )

  test('one takes keys only while a component handles it', async ({
    app,
    commands,
    keymap,
    render,
  }) => {
    await render(shortcut('s', commands.archive, app.logs('archive')))
    await app.press('e F8')
    expect(app.fired()).toEqual(['archive', 'archive'])
    expect(rowsOf(keymap).archive).toEqual([true, 'Archive'])

    await render()
    expect(app.keyboard.press('e').defaultPrevented).toBe(false)
    expect(rowsOf(keymap).archive).toEqual([false, 'Archive'])
  })

  test('one works with the shared keymap, which has not heard of it', async ({ app, commands }) => {
    await app.render(shortcut('s', commands.archive, app.logs('archive')))
    await app.render(shortcut('s', commands.archive, app.logs('again')))
    await app.press('e')
    expect(app.fired()).toEqual(['again'])
    expect(rowsOf(app.shared())).toEqual({ archive: [true, 'Archive'] })
  })

  test('a shortcut changes from one command to another, and to plain keys', async ({
    app,
    commands,
    keymap,
    render,
  }) => {
    for (const [keys, fired, live] of [
      [commands.archive, 'e', ['archive']],
      [commands.inbox, 'g i', ['inbox']],
      ['x', 'x', [undefined]],
      [commands.archive, 'e', ['archive']],
    ]) {
      await render(shortcut('s', keys, (_, match) => app.logs(match.shortcut)()))
      await app.press('e g i x')
      expect(app.fired()).toEqual([fired])
      const bindings = keymap.bindings()
      expect(bindings.filter((each) => each.live).map(({ id }) => id)).toEqual(live)
      expect(bindings.filter(({ id }) => id)).toHaveLength(3)
    }
  })

  test("its options beat a provider's defaults, and lose to the shortcut's", async ({
    app,
    commands,
    keymap,
  }) => {
    for (const [options, prevented] of [
      [{}, false],
      [{ preventDefault: true }, true],
      [{}, false],
    ]) {
      const defaults = { preventDefault: true }
      await app.render(
        provider(
          'p',
          { keymap, defaults },
          shortcut('s', commands.send, app.logs('send'), options),
        ),
      )
      expect(app.keyboard.press('Meta+Enter').defaultPrevented).toBe(prevented)
      expect(app.fired()).toEqual(['send'])
    }
  })

  test('lists, layers and elements take commands', async ({ app, commands, render }) => {
    await render(
      list('l', [
        { keys: commands.archive, handler: app.logs('page') },
        { keys: commands.inbox, handler: app.logs('inbox') },
      ]),
      layer('pane', {}, shortcut('s', commands.archive, app.logs('pane'))),
      field('reply', commands.send, app.logs('send')),
    )
    await app.press('e g i Meta+Enter')
    app.find('#reply').focus()
    await app.press('Meta+Enter')
    expect(app.fired()).toEqual(['pane', 'inbox', 'send'])
  })

  test("handlers, labels and held keys follow the user's keys", async ({
    app,
    page,
    commands,
    keymap,
    render,
  }) => {
    const settings = page.createSettings(keymap, { storage: null })
    const values = [
      value('label', 'label', String, commands.archive),
      value('held', 'keyHeld', String, commands.archive),
    ]
    await render(...values)
    await app.act(() => settings.rebind('archive', 'y'))
    expect(app.text('#label')).toBe('Y')

    await render(...values, shortcut('s', commands.archive, app.logs('archive')))
    await app.press('e')
    await app.hold('y')
    expect([app.fired(), app.text('#label'), app.text('#held')]).toEqual([['archive'], 'Y', 'true'])
  })

  test('a label leaves out the keys that are switched off', async ({
    app,
    commands,
    keymap,
    render,
  }) => {
    await render(
      value('command', 'label', String, commands.archive),
      value('id', 'label', String, { id: 'reply' }),
      shortcut('s', ['r', 'F2'], app.logs('reply'), { id: 'reply' }),
    )
    const labels = () => [app.text('#command'), app.text('#id')]
    const before = labels()
    expect(before).toEqual([expect.stringMatching(/^E.+F8$/), expect.stringMatching(/^R.+F2$/)])
    await app.act(() => keymap.configure({ characterKeys: false }))
    expect(labels()).toEqual(['F8', 'F2'])
    await app.act(() => keymap.configure({ characterKeys: true }))
    expect(labels()).toEqual(before)
  })
}
