import { expect, test } from 'vitest'
import { field, layer, list, provider, shortcut } from '../support/nodes'

export function shortcuts() {
  test('one fires with no set-up, until its component is gone', async ({ app }) => {
    await app.render(shortcut('save', 'Mod+S', app.logs('save')))
    expect(app.keyboard.press('Meta+S').defaultPrevented).toBe(true)
    expect(app.fired()).toEqual(['save'])
    expect(app.shared().bindings()).toHaveLength(1)

    await app.render()
    expect(app.keyboard.press('Meta+S').defaultPrevented).toBe(false)
    expect(app.fired()).toEqual([])
    expect(app.shared().bindings()).toEqual([])
  })

  test('a handler gets the event and the match', async ({ app }) => {
    const calls = []
    const handler = (event, match) => calls.push([event.key, match.shortcut])
    await app.render(shortcut('next', ['j', { key: 'ArrowDown' }], handler))
    await app.press('ArrowDown')
    expect(calls).toEqual([['ArrowDown', 'ArrowDown']])
  })

  test('the newest handler is called, and the keymap hears of no change', async ({ app }) => {
    await app.render(shortcut('s', 'a', app.logs('old')))
    const before = app.shared().getSnapshot()
    await app.render(shortcut('s', 'a', app.logs('new')))
    expect(app.shared().getSnapshot()).toBe(before)
    await app.press('a')
    expect(app.fired()).toEqual(['new'])
  })

  test('keys change in place', async ({ app }) => {
    await app.render(shortcut('s', 'a', app.logs('fired')))
    const [binding] = app.shared().bindings()
    await app.render(shortcut('s', 'b', app.logs('fired')))
    await app.press('a')
    expect(app.fired()).toEqual([])
    await app.press('b')
    expect(app.fired()).toEqual(['fired'])
    expect(app.shared().bindings()[0]).toBe(binding)
  })

  test('options change, and one that is left out goes back to its default', async ({ app }) => {
    const render = (options) => app.render(shortcut('s', 'a', app.logs('a'), options))
    for (const [options, fired] of [
      [{ enabled: false }, []],
      [{ enabled: true, when: () => false }, []],
      [{ when: () => true }, ['a']],
      [{ enabled: false }, []],
      [{}, ['a']],
    ]) {
      await render(options)
      await app.press('a')
      expect(app.fired()).toEqual(fired)
    }
  })

  test('inDialogs: false stops a shortcut behind a modal, also as a default', async ({
    app,
    page,
  }) => {
    await app.render(
      provider(
        'p',
        { defaults: { inDialogs: false } },
        shortcut('a', 'a', app.logs('by default')),
        shortcut('b', 'b', app.logs('own true'), { inDialogs: true }),
      ),
      shortcut('c', 'c', app.logs('own false'), { inDialogs: false }),
      list('l', [{ keys: 'd', handler: app.logs('entry'), inDialogs: false }]),
    )
    const modal = page.document.body.appendChild(page.document.createElement('div'))
    modal.innerHTML = '<div role="dialog" aria-modal="true"><button></button></div>'
    modal.querySelector('button').focus()
    await app.press('a b c d')
    modal.remove()
    expect(app.fired()).toEqual(['own true'])
    await app.press('a b c d')
    expect(app.fired()).toEqual(['by default', 'own true', 'own false', 'entry'])
  })

  test('a misspelt option is warned of once, and ignored', async ({ app, page }) => {
    for (const name of ['old', 'new'])
      await app.render(
        layer('l', { exclusiv: true }, shortcut('s', 'a', app.logs(name), { enabeld: false })),
      )
    await app.press('a')
    expect(app.fired()).toEqual(['new'])
    expect(page.complaints.splice(0).sort()).toEqual([
      expect.stringMatching(/"enabeld" is not an option.*"enabled"/),
      expect.stringMatching(/"exclusiv" is not an option.*"exclusive"/),
    ])
  })

  test('a render drops no held key', async ({ app }) => {
    const phases = (name) => ({
      onPress: app.logs(`press ${name}`),
      onRelease: app.logs(`release ${name}`),
    })
    await app.render(shortcut('pan', 'Space', phases(1), { description: 'Pan' }))
    await app.hold('Space')
    await app.render(shortcut('pan', 'Space', phases(2), { description: 'Panning' }))
    expect(app.fired()).toEqual(['press 1'])
    await app.release()
    expect(app.fired()).toEqual(['release 2'])
  })

  test('a render drops no pending sequence', async ({ app }) => {
    const render = (name) =>
      app.render(shortcut('go', ['g i'], app.logs(name), { timeout: Infinity, description: name }))
    await render('old')
    await app.press('g')
    await render('new')
    await app.press('i')
    expect(app.fired()).toEqual(['new'])
  })

  test('an unmount releases a held key', async ({ app }) => {
    const reasons = []
    await app.render(
      shortcut('pan', 'Space', { onRelease: (_, { reason }) => reasons.push(reason) }),
    )
    await app.hold('Space')
    await app.unmount()
    await app.release()
    expect(reasons).toEqual(['removed'])
  })

  test('a render does not bring back a shortcut that fires once', async ({ app }) => {
    for (const name of ['first', 'second']) {
      await app.render(shortcut('s', 'a', app.logs(name), { once: true }))
      await app.press('a')
    }
    expect(app.fired()).toEqual(['first'])
  })

  test('a component that replaces one with the same keys is no conflict', async ({ app }) => {
    await app.render(shortcut('one', 'a', app.logs('one')))
    await app.render(shortcut('two', 'a', app.logs('two')))
    await app.press('a')
    expect(app.fired()).toEqual(['two'])
    expect(app.shared().bindings()).toHaveLength(1)
  })

  test('one for an element takes only the keys that go there', async ({ app }) => {
    await app.render(field('reply', 'Enter', app.logs('send')))
    await app.press('Enter')
    expect(app.fired()).toEqual([])
    app.find('#reply').focus()
    await app.press('Enter')
    expect(app.fired()).toEqual(['send'])

    const [binding] = app.shared().bindings()
    await app.render(field('reply', 'Mod+Enter', app.logs('send again')))
    await app.press('Enter Mod+Enter')
    expect(app.fired()).toEqual(['send again'])
    expect(app.shared().bindings()[0]).toBe(binding)
    await app.render()
    expect(app.shared().bindings()).toEqual([])
  })

  test('a list grows and shrinks, and what stays in it stays held', async ({ app }) => {
    const pan = () => ({ onRelease: app.logs('released') })
    await app.render(list('l', { a: app.logs('a'), Space: pan() }))
    await app.hold('Space')
    await app.render(list('l', { Space: pan(), b: app.logs('b') }))
    await app.press('a b')
    expect(app.fired()).toEqual(['b'])
    await app.release()
    expect(app.fired()).toEqual(['released'])
    await app.render(list('l', []))
    expect(app.shared().bindings()).toEqual([])
  })

  test("an entry's options come before its list's, and its id follows new keys", async ({
    app,
  }) => {
    const entries = (keys) => [
      { keys, handler: app.logs('on'), id: 'on', enabled: true },
      { keys: 'z', handler: app.logs('off') },
    ]
    await app.render(list('l', entries('a'), { enabled: false }))
    const [binding] = app.shared().bindings({ id: 'on' })
    await app.render(list('l', entries('b').reverse(), { enabled: false }))
    await app.press('a b z')
    expect(app.fired()).toEqual(['on'])
    expect(app.shared().bindings({ id: 'on' })[0]).toBe(binding)
  })

  test('entries of a list can trade keys without a conflict', async ({ app }) => {
    const entries = (up, down) => [
      { id: 'up', keys: up, handler: app.logs('up') },
      { id: 'down', keys: down, handler: app.logs('down') },
    ]
    await app.render(list('l', entries('k', 'j')))
    await app.render(list('l', entries('j', 'k')))
    await app.press('j k')
    expect(app.fired()).toEqual(['up', 'down'])
  })
}
