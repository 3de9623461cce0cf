import { ShortcutError } from 'keychart'
import { createSettings } from 'keychart/settings'
import { describe, expect, test, vi } from 'vitest'
import { memoryStorage, openApp } from './app'

describe('a user can', () => {
  test('rebind a command', () => {
    const { settings, press } = openApp()
    settings.rebind('save', ['F2', { key: 'w', alt: true }])
    expect(press('Mod+S', 'F2', 'Alt+W')).toEqual(['save', 'save'])
    settings.rebind('save', [])
    expect(press('Mod+S', 'F2')).toEqual([])
  })

  test('add and remove keys', () => {
    const { settings, press, command } = openApp()
    settings.addKey('inbox', 'F2')
    settings.removeKey('inbox', 'Alt+1')
    expect(press('g i', 'Alt+1', 'F2')).toEqual(['inbox', 'inbox'])
    settings.removeKey('inbox', 'F2')
    expect(command('inbox').keys).toEqual([{ key: 'g i' }])
  })

  test('disable a command, which keeps its keys and can still be run', () => {
    const { keymap, settings, press, command } = openApp()
    settings.rebind('save', 'F2')
    settings.setEnabled('save', false)
    expect(press('Mod+S', 'F2')).toEqual([])
    expect(command('save')).toMatchObject({ enabled: false, keys: [{ key: 'F2' }] })
    expect(keymap.run('save')).toBe(true)
    settings.setEnabled('save', true)
    expect(press('F2')).toEqual(['save', 'save'])
  })

  test('reset one command or all', () => {
    const { settings, press } = openApp()
    settings.rebind('save', 'F2')
    settings.setEnabled('save', false)
    settings.setEnabled('print', false)
    settings.setCharacterKeys(false)
    settings.reset('save')
    expect(press('F2', 'Mod+S', 'Mod+P', 'g i')).toEqual(['save'])
    settings.reset()
    expect(press('Mod+P', 'g i')).toEqual(['print', 'inbox'])
  })

  test("take another command's key, and the latest choice wins", () => {
    const { settings, press } = openApp()
    settings.rebind('print', 'Alt+1')
    expect(press('Alt+1')).toEqual(['print'])
    settings.addKey('save', 'Alt+1')
    expect(press('Alt+1')).toEqual(['save'])
  })

  test('change a command that is bound later, twice, or again', () => {
    const { settings, press, bind } = openApp()
    settings.addKey('find', 'F3')
    settings.removeKey('find', 'Control+G')
    bind(['Mod+F', 'Mod+G'], 'find').unbind()
    expect(press('F3')).toEqual([])
    bind(['Mod+F', 'Mod+G'], 'find', { when: ({ panel }) => !panel })
    bind('Mod+E', 'find', { when: ({ panel }) => !!panel })
    expect(press('F3', 'Mod+F', 'Mod+G', 'Mod+E')).toEqual(['find', 'find'])
  })

  test('turn character keys off, whatever the app configures later', () => {
    const { keymap, settings, press } = openApp()
    settings.setCharacterKeys(false)
    keymap.configure({ characterKeys: true })
    expect(press('g i', 'Alt+1')).toEqual(['inbox'])
    expect(settings.getSnapshot().characterKeys).toBe(false)
  })

  test('turn character keys on where the app has them off', () => {
    const { settings, press } = openApp(undefined, { characterKeys: false })
    settings.setCharacterKeys(true)
    expect(press('g i')).toEqual(['inbox'])
    settings.reset()
    expect(press('g i')).toEqual([])
  })
})

test.each([
  ['rebinding', (s) => (s.rebind('save', 'F2'), s.rebind('save', 'Control+S'))],
  ['removing and adding', (s) => (s.removeKey('inbox', 'g i'), s.addKey('inbox', 'g i'))],
  ['adding and removing', (s) => (s.addKey('save', 'F2'), s.removeKey('save', 'F2'))],
  ['enabling', (s) => (s.setEnabled('save', false), s.setEnabled('save', true))],
  ['switching', (s) => (s.setCharacterKeys(false), s.setCharacterKeys(true))],
])('%s back to the defaults leaves nothing stored', (_, change) => {
  const storage = memoryStorage()
  change(openApp({ storage }).settings)
  expect(storage.items.size).toBe(0)
})

test('bad keys and ids throw, and change nothing', () => {
  const { settings } = openApp()
  const before = settings.getSnapshot()
  expect(() => settings.rebind('save', ['F2', 'Ctrl+Nope'])).toThrow(ShortcutError)
  for (const id of ['', '-save', undefined])
    expect(() => settings.rebind(id, 'F2')).toThrow("command's id")
  expect(settings.getSnapshot()).toBe(before)
})

test.each(['__proto__', 'constructor'])('%s is an ordinary id', (id) => {
  const storage = memoryStorage()
  openApp({ storage }).settings.rebind(id, 'F2')
  const { bind, press } = openApp({ storage })
  bind('F1', id)
  expect(press('F1', 'F2')).toEqual([id])
})

describe('the snapshot', () => {
  test('lists bound commands, and then those that are only stored', () => {
    const { settings, command } = openApp()
    settings.rebind('gone', 'F1')
    settings.addKey('save', 'F2')
    expect(settings.getSnapshot().commands.map((c) => [c.id, c.customized, c.bound])).toEqual([
      ['save', true, true],
      ['print', false, true],
      ['inbox', false, true],
      ['gone', true, false],
    ])
    expect(command('save')).toMatchObject({
      description: 'Save',
      group: 'File',
      defaultKeys: ['Mod+s'],
      keys: [{ key: 'Mod+s' }, { key: 'F2' }],
    })
  })

  test('reaches subscribers when it changes, and only then', async () => {
    const { keymap, settings, press, bind, command } = openApp()
    const listener = vi.fn()
    const unsubscribe = settings.subscribe(listener)
    const print = command('print')
    press('Mod+S')
    keymap.setContext({ mode: 'list' })
    await Promise.resolve()
    expect(listener).not.toHaveBeenCalled()
    settings.rebind('save', 'F2')
    expect(listener.mock.calls).toEqual([[settings.getSnapshot()]])
    expect(command('print')).toBe(print)
    bind('F3', 'find')
    bind('F4', 'replace')
    await Promise.resolve()
    expect(listener).toHaveBeenCalledTimes(2)
    unsubscribe()
    settings.reset()
    expect(listener).toHaveBeenCalledTimes(2)
  })

  test('still reaches the others when a subscriber throws', () => {
    const { settings, errors } = openApp()
    const listener = vi.fn()
    settings.subscribe(() => JSON.parse('{'))
    settings.subscribe(listener)
    settings.rebind('save', 'F2')
    expect([errors.length, listener.mock.calls.length]).toEqual([1, 1])
  })
})

test('dispose returns the keymap to its defaults, and keeps the storage', () => {
  const storage = memoryStorage()
  const { keymap, settings, press } = openApp({ storage })
  settings.rebind('save', 'F2')
  settings.setCharacterKeys(false)
  settings.import('[{ "key": "ctrl+q", "command": "" }]')
  settings.dispose()
  expect(press('F2', 'Mod+S', 'g i', 'Control+Q')).toEqual(['save', 'inbox', 'quit'])
  expect(keymap.layers()).toEqual([])
  expect(() => settings.reset()).toThrow('disposed')
  expect(openApp({ storage }).press('F2')).toEqual(['save'])
})

describe('of two settings for one keymap', () => {
  function openTwice() {
    const app = openApp()
    app.settings.rebind('save', 'F2')
    app.settings.setCharacterKeys(false)
    app.settings.import('[{ "key": "ctrl+q", "command": "" }]')
    const storage = memoryStorage('{"version":1,"rules":[{"key":"F3","command":"find"}]}')
    return { ...app, later: createSettings(app.keymap, { storage }) }
  }

  test('the later holds alone, and outlasts the disposal of the earlier', async () => {
    const { settings, press, bind } = openTwice()
    await settings.sync()
    expect(press('F2', 'Mod+S', 'g i', 'Control+Q')).toEqual(['save', 'inbox', 'quit'])
    settings.dispose()
    bind([], 'find')
    expect(press('F3')).toEqual(['find'])
  })

  test('the earlier holds again once it is changed', () => {
    const { settings, press, bind } = openTwice()
    bind([], 'find')
    settings.addKey('print', 'F4')
    expect(press('F2', 'F3', 'F4', 'g i', 'Control+Q')).toEqual(['save', 'print'])
  })
})

test('a disposed keymap gets no settings', () => {
  const { keymap } = openApp()
  keymap.dispose()
  expect(() => createSettings(keymap)).toThrow('The keymap is disposed.')
})
