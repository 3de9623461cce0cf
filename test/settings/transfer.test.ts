import fc from 'fast-check'
import { KeybindingsError, parseKeybindings } from 'keychart/settings'
import { describe, expect, test } from 'vitest'
import { openApp } from './app'

function importInto(entries, keymapOptions?) {
  const app = openApp(undefined, keymapOptions)
  expect(app.settings.import(JSON.stringify(entries)).problems).toEqual([])
  return app
}

describe('an imported', () => {
  test('rule adds a key, with its args', () => {
    const { press } = importInto([{ key: 'f2', command: 'save', args: { as: 'copy' } }])
    expect(press('Mod+S', 'F2')).toEqual(['save', ['save', { as: 'copy' }]])
  })

  test('"when" decides, and the later rule wins', () => {
    const { keymap, press } = importInto([
      { key: 'alt+1', command: 'print', when: 'a' },
      { key: 'alt+1', command: 'save', when: 'b && isLinux && !isMac' },
    ])
    const pressIn = (context) => (keymap.setContext(context), press('Alt+1'))
    expect([{}, { a: true }, { b: true }].flatMap(pressIn)).toEqual(['inbox', 'print', 'save'])
  })

  test.each([
    ['linux', 'ctrl+s', []],
    ['mac', 'cmd+s', []],
    ['mac', 'ctrl+s', ['save']],
    ['mac', undefined, []],
  ])('removal on %s of %s leaves %j', (platform, key, fired) => {
    expect(importInto([{ key, command: '-save' }], { platform }).press('Mod+S')).toEqual(fired)
  })

  test("removal spares the user's own rules, wherever they stand", () => {
    const { press } = importInto([
      { key: 'ctrl+s', command: 'save', args: 1 },
      { key: 'ctrl+s', command: '-save' },
    ])
    expect(press('Mod+S')).toEqual([['save', 1]])
  })

  test('removal with a "when" holds while that does', () => {
    const { keymap, press } = importInto([{ key: 'ctrl+s', command: '-save', when: 'tabs > 1' }])
    expect(press('Mod+S')).toEqual(['save'])
    keymap.setContext({ tabs: 2 })
    expect(press('Mod+S')).toEqual([])
  })

  test('mask hides every binding of its key, and leaves the key to the browser', () => {
    const masks = ['ctrl+q', 'ctrl+s', 'g i', 'f4'].map((key) => ({ key, command: '' }))
    const { keymap, settings, keyboard, press, bind, command } = importInto(masks)
    keymap.layer('dialog', { priority: 9 }).bind('F4', () => keymap.run('print'))
    bind('F4', 'later')
    expect(keyboard.press('Control+Q').defaultPrevented).toBe(false)
    expect(press('Mod+S', 'g i', 'F4', 'Alt+1')).toEqual(['inbox'])
    expect(command('save').keys).toEqual([])
    settings.removeKey('', ['Mod+Q', 'Mod+S'])
    expect(press('Control+Q', 'Mod+S')).toEqual(['quit', 'save'])
    expect(settings.getSnapshot().masks.map(({ key }) => key)).toEqual(['g i', 'F4'])
  })

  test('mask obeys its "when", beats earlier rules and yields to later ones', () => {
    const { keymap, press } = importInto([
      { key: 'ctrl+q', command: 'save' },
      { key: 'ctrl+q', command: '', when: 'a' },
      { key: 'ctrl+q', command: 'print', when: 'b' },
      { key: 'ctrl+q', command: 'unknown' },
    ])
    const pressIn = (context) => (keymap.setContext(context), press('Control+Q'))
    expect([{}, { a: true }, { b: true }].map(pressIn)).toEqual([['save'], [], ['print']])
  })

  test('mask holds when the app activates one layer alone', () => {
    const { keymap, press } = importInto([{ key: 'ctrl+q', command: '' }])
    keymap.layer('list').activate({ only: true })
    expect(press('Control+Q')).toEqual([])
  })

  test('mask gives way when the user binds its key again', () => {
    const { settings, press } = importInto([{ key: 'ctrl+s', command: '' }])
    settings.rebind('save', 'Mod+S')
    expect(press('Mod+S')).toEqual(['save'])
  })

  test('file replaces the changes to what it names, and no others', () => {
    const { settings, press } = openApp()
    settings.rebind('save', 'F2')
    settings.setEnabled('save', false)
    settings.rebind('print', 'F3')
    const file = '[{"key":"f4","command":"save"},{"key":"f5","command":"print","when":"a b"}]'
    expect(settings.import(file).problems).toHaveLength(1)
    const once = settings.export()
    settings.import(Buffer.from(file))
    settings.import('not a keybindings file')
    expect(() => settings.import('['.repeat(101))).toThrow(KeybindingsError)
    expect(settings.export()).toBe(once)
    expect(press('F2', 'F5')).toEqual([])
    expect(press('Mod+S', 'F4', 'F3')).toEqual(['save', 'save', 'print'])
  })
})

describe('an export', () => {
  test('is what VS Code would write', () => {
    const { settings } = openApp(undefined, { platform: 'mac' })
    expect(JSON.parse(settings.export())).toEqual([])
    settings.rebind('save', [
      'Mod+Shift+S',
      'Control+K Alt+Up',
      '[NumpadAdd]',
      'Numpad1',
      'KeyW',
      '[',
    ])
    expect(JSON.parse(settings.export())).toEqual([
      { key: 'cmd+s', command: '-save' },
      ...['shift+cmd+s', 'ctrl+k alt+up', 'numpad_add', 'numpad1', '[KeyW]', '['].map((key) => ({
        key,
        command: 'save',
      })),
    ])
  })

  test.each([
    '?',
    'a+b',
    'Control+Plus',
    'Shift Shift',
    'Alt+-',
    'MouseBack',
    'Any',
    '[NumpadEnter]',
    'ж',
    'Pause',
    ']',
  ])('carries %s', (key) => {
    const { settings } = openApp()
    settings.addKey('save', key)
    expect(parseKeybindings(settings.export()).rules).toEqual([{ key, command: 'save' }])
  })

  test('carries a disabled command, as one with no keys for VS Code', () => {
    const [from, to] = [openApp(), openApp()]
    from.settings.addKey('save', 'F2')
    from.settings.setEnabled('save', false)
    expect(JSON.parse(from.settings.export())).toMatchObject([{ key: 'ctrl+s', command: '-save' }])
    to.settings.import(from.settings.export())
    expect(to.press('Mod+S', 'F2')).toEqual([])
    to.settings.setEnabled('save', true)
    expect(to.press('Mod+S', 'F2')).toEqual(['save', 'save'])
  })

  test('makes another app behave the same, after any changes', () => {
    const keys = ['Control+S', 'Mod+P', 'Alt+1', 'g i', 'F2', 'Control+Q']
    const [id, key] = [fc.constantFrom('save', 'print', 'inbox', 'late'), fc.constantFrom(...keys)]
    const command = fc.oneof(
      id,
      id.map((name) => `-${name}`),
      fc.constant(''),
    )
    const entry = fc.record(
      { key, command, when: fc.constantFrom('a', '!a'), args: fc.nat(3) },
      { requiredKeys: ['key', 'command'] },
    )
    const call = fc.oneof(
      fc.tuple(
        fc.constantFrom('rebind', 'addKey', 'removeKey'),
        id,
        fc.array(key, { maxLength: 2 }),
      ),
      fc.tuple(fc.constantFrom('setEnabled', 'reset'), id, fc.boolean()),
      fc.tuple(fc.constant('import'), fc.array(entry, { maxLength: 4 }).map(JSON.stringify)),
    )
    fc.assert(
      fc.property(fc.array(call), (calls) => {
        const [from, to] = [openApp(), openApp()]
        for (const [method, ...args] of calls) from.settings[method](...args)
        expect(to.settings.import(from.settings.export()).problems).toEqual([])
        expect(to.settings.export()).toBe(from.settings.export())
        for (const app of [from, to]) app.bind('F2', 'late', { onConflict: 'allow' })
        for (const a of [false, true]) {
          for (const app of [from, to]) app.keymap.setContext({ a })
          for (const pressed of keys) expect(to.press(pressed)).toEqual(from.press(pressed))
        }
      }),
      { seed: 1, numRuns: 60 },
    )
  })
})
