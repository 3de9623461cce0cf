import { expect, test, vi } from 'vitest'
import { layer, provider, recorder, shortcut, value } from '../support/nodes'

const steps = (pending) =>
  pending ? `${pending.steps} > ${pending.next.map(({ step }) => step)}` : 'none'
const described = (bindings) =>
  bindings.map(({ keys, description }) => `${keys}=${description}`).join(' ')

export function values() {
  test('held keys follow the keyboard, and end with a blur', async ({ app }) => {
    await app.render(value('held', 'heldKeys', (keys) => `[${keys}]`))
    expect(app.text('#held')).toBe('[]')
    await app.hold('a')
    await app.hold('b')
    expect(app.text('#held')).toBe('[a,b]')
    await app.act(() => app.keyboard.blur())
    expect(app.text('#held')).toBe('[]')
  })

  test("one key's state follows the keyboard and its argument", async ({ app }) => {
    await app.render(value('held', 'keyHeld', String, 'Shift'))
    await app.hold('Shift')
    expect(app.text('#held')).toBe('true')
    await app.render(value('held', 'keyHeld', String, 'Alt'))
    expect(app.text('#held')).toBe('false')
    await app.hold('Alt')
    expect(app.text('#held')).toBe('true')
  })

  test('a component that mounts while a key is down sees it', async ({ app }) => {
    const other = shortcut('s', 'a', app.logs('a'))
    await app.render(other)
    await app.hold('Shift')
    await app.render(other, value('held', 'keyHeld', String, 'Shift'))
    expect(app.text('#held')).toBe('true')
  })

  test('the pending sequence shows until it times out', async ({ app, page }) => {
    const clock = page.createTestClock()
    const keymap = app.createKeymap({ clock })
    await app.render(
      provider(
        'p',
        { keymap },
        value('pending', 'pending', steps),
        shortcut('s', 'g i', app.logs('go')),
      ),
    )
    await app.press('g')
    expect(app.text('#pending')).toBe('g > i')
    await app.act(() => clock.advance(1000))
    expect(app.text('#pending')).toBe('none')
  })

  test('the live bindings follow mounts, options and layers', async ({ app }) => {
    const render = (description, ...more) =>
      app.render(
        value('list', 'bindings', described, { live: true }),
        shortcut('a', 'a', app.logs('a'), { description }),
        ...more,
      )
    await render('Archive')
    expect(app.text('#list')).toBe('a=Archive')
    await render('Restore')
    expect(app.text('#list')).toBe('a=Restore')
    const close = shortcut('s', 'Escape', app.logs('close'), { description: 'Close' })
    await render('Restore', layer('dialog', { exclusive: true }, close))
    expect(app.text('#list')).toBe('Escape=Close')
    await render('Restore')
    expect(app.text('#list')).toBe('a=Restore')
  })

  test("a label is the user's system's, and follows its keys or its command", async ({ app }) => {
    const render = (keys) =>
      app.render(
        value('keys', 'label', String, keys),
        value('command', 'label', String, { id: 'save' }),
        shortcut('s', keys, app.logs('save'), { id: 'save' }),
      )
    await render('Mod+S')
    expect([app.text('#keys'), app.text('#command')]).toEqual(['⌘S', '⌘S'])
    await render('Alt+W')
    expect([app.text('#keys'), app.text('#command')]).toEqual(['⌥W', '⌥W'])
    await app.act(() => app.shared().configure({ platform: 'windows' }))
    expect(app.text('#keys')).toBe('Alt+W')
  })

  test('each value updates only when it changes itself', async ({ app }) => {
    const reads = {
      heldKeys: undefined,
      keyHeld: 'Shift',
      pending: undefined,
      bindings: {},
      label: 'Mod+S',
    }
    const updated = new Set()
    const nodes = Object.entries(reads).map(([read, arg]) =>
      value(read, read, () => String(updated.add(read).size > 0), arg),
    )
    async function updatedBy(action) {
      updated.clear()
      await app.act(action)
      return [...updated].sort()
    }
    await app.render(...nodes, shortcut('s', 'g i', app.logs('go'), { timeout: Infinity }))
    const { keyboard } = app

    expect(await updatedBy(() => keyboard.hold('a'))).toEqual(['heldKeys'])
    expect(await updatedBy(() => keyboard.repeat())).toEqual([])
    expect(await updatedBy(() => app.shared().setContext({ mode: 'edit' }))).toEqual([])
    expect(await updatedBy(() => app.shared().bind('q', () => {}))).toEqual(['bindings'])
    expect(await updatedBy(() => keyboard.hold('g'))).toEqual(['heldKeys', 'pending'])
    expect(await updatedBy(() => keyboard.release())).toEqual(['heldKeys'])
    expect(await updatedBy(() => keyboard.hold('Shift'))).toEqual(['heldKeys', 'keyHeld'])
    expect(await updatedBy(() => app.shared().configure({ platform: 'linux' }))).toEqual(['label'])
  })

  test('an unmount ends every subscription', async ({ app }) => {
    const real = app.createKeymap()
    const listening = new Set()
    const keymap = Object.create(real)
    keymap.subscribe = (listener) => {
      const stop = real.subscribe(listener)
      listening.add(stop)
      return () => void (listening.delete(stop), stop())
    }
    await app.render(
      provider('p', { keymap }, value('a', 'heldKeys', String), value('b', 'label', String, 'a')),
    )
    expect(listening.size).toBeGreaterThan(0)
    await app.unmount()
    expect(listening.size).toBe(0)
  })

  test('the recorder shows its progress, and takes the keys from bindings', async ({ app }) => {
    const [stale, onResult] = [vi.fn(), vi.fn()]
    const bound = shortcut('s', 'Alt+K', app.logs('bound'))
    await app.render(recorder('r', { onResult: stale }), bound)
    expect(app.text('#r')).toBe('false:')
    await app.act(() => app.find('#r').click())
    expect(app.text('#r')).toBe('true:')
    await app.hold('Alt+K')
    await app.render(recorder('r', { onResult }), bound)
    expect(app.text('#r')).toBe('true:Alt+k')
    await app.release()

    expect(app.text('#r')).toMatch(/^false:/)
    expect(onResult.mock.calls).toMatchObject([[{ status: 'recorded', shortcut: 'Alt+k' }]])
    expect(stale).not.toHaveBeenCalled()
    expect(app.fired()).toEqual([])
  })

  test('an unmount cancels a recording', async ({ app }) => {
    const onResult = vi.fn()
    const bound = shortcut('s', 'a', app.logs('a'))
    await app.render(recorder('r', { onResult }), bound)
    await app.act(() => app.find('#r').click())
    await app.render(bound)
    await app.press('a')
    expect(app.fired()).toEqual(['a'])
    expect(onResult).not.toHaveBeenCalled()
  })
}
