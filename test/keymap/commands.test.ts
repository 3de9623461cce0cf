import { createKeymap, createRecorder, defineCommands, ShortcutError } from 'keychart'
import { createSettings } from 'keychart/settings'
import { describe, expect, test } from 'vitest'
import { rig } from '../support/rig'

const commands = defineCommands({
  archive: { keys: 'e', description: 'Archive', group: 'Mail' },
  inbox: { keys: ['g i', 'Alt+1'], description: 'Go to the inbox' },
  export: { description: 'Export' },
})

function open(options = {}) {
  const app = rig({ commands, ...options })
  const settings = createSettings(app.keymap, { storage: null })
  const press = (...keys) => (keys.forEach((key) => app.keyboard.press(key)), app.log.splice(0))
  const handle = (id, more?) => app.keymap.bind(commands[id], app.logs(id), more)
  const listed = () => settings.getSnapshot().commands
  return { ...app, settings, press, handle, listed }
}

describe('before anything handles it, a command', () => {
  test('is in the settings, with its labels and keys', () => {
    expect(open().listed()).toMatchObject([
      { id: 'archive', description: 'Archive', group: 'Mail', defaultKeys: ['e'] },
      { id: 'inbox', defaultKeys: ['g i', 'Alt+1'] },
      { id: 'export', keys: [] },
    ])
  })

  test('takes no key, starts no sequence, delays nothing and cannot be run', () => {
    const { keymap, keyboard, bind, press } = open()
    expect(keyboard.press('e').defaultPrevented).toBe(false)
    keyboard.press('g')
    expect([keymap.pending(), keymap.run(commands.archive)]).toEqual([null, false])
    expect(keymap.bindings().some(({ live }) => live)).toBe(false)
    bind('g')
    expect(press('g')).toEqual(['g'])
  })

  test('leaves its key to another binding, even if the user chose that key', () => {
    const { settings, bind, press } = open()
    bind('x')
    settings.rebind('archive', 'x')
    expect(press('x')).toEqual(['x'])
  })

  test('is in conflicts()', () => {
    const { keymap, bind } = open()
    bind('e', { id: 'edit' })
    bind('g', { id: 'go' })
    const found = keymap
      .conflicts()
      .map(({ type, bindings }) => [type, ...bindings.map((b) => b.id)])
    expect(found).toEqual([
      ['same-keys', 'archive', 'edit'],
      ['delayed', 'go', 'inbox'],
    ])
  })

  test('counts for onConflict, against a binding or another command, but not against its handler', () => {
    const { bind, handle } = open({ onConflict: 'error' })
    expect(() => bind('e')).toThrow('already bound')
    expect(() => handle('archive').unbind()).not.toThrow()
    expect(() => bind('e', { id: 'archive' })).not.toThrow()
    const twice = defineCommands({ a: { keys: 'e' }, b: { keys: 'e' } })
    expect(() => createKeymap({ commands: twice, onConflict: 'error' })).toThrow('already bound')
  })

  test("is among a recorder's conflicts, on the user's keys", async () => {
    const { keymap, keyboard, settings } = open()
    settings.rebind('archive', 'F2')
    const result = createRecorder(keymap).start()
    keyboard.press('F2')
    expect((await result).conflicts.map(({ id }) => id)).toEqual(['archive'])
  })
})

describe('a handler', () => {
  test("gets the command's keys and options, under its own", () => {
    const { keymap, handle, press } = open()
    const binding = handle('archive', { description: 'Archive the thread', group: undefined })
    expect(binding).toMatchObject({
      id: 'archive',
      description: 'Archive the thread',
      group: 'Mail',
    })
    expect(keymap.bindings({ id: 'archive' })).toEqual([binding])
    expect([keymap.run(commands.archive), press('e')]).toEqual([true, ['archive', 'archive']])
  })

  test.each([
    ['unbind', ({ binding }) => binding.unbind()],
    ['its layer', ({ layer }) => layer.dispose()],
    ['unbind of all', ({ layer, keymap }) => (layer.unbind(), keymap.unbind())],
    ['unbind of its key', ({ layer }) => layer.unbind('x')],
    ['once', ({ press }) => press('x')],
    ['a new id', ({ binding }) => binding.update({ id: 'other' })],
  ])("that goes by %s leaves the command, and the user's keys", (_, remove) => {
    const { keymap, settings, handle, press, listed } = open()
    settings.rebind('archive', 'x')
    const layer = keymap.layer('thread')
    remove({ keymap, layer, press, binding: handle('archive', { layer, once: true }) })
    expect(press('x')).toEqual([])
    expect(listed().find(({ id }) => id === 'archive')).toMatchObject({
      description: 'Archive',
      defaultKeys: ['e'],
      keys: [{ key: 'x' }],
    })
    handle('archive')
    expect(press('x')).toEqual(['archive'])
  })

  test('does not move the command in the settings by coming or going', () => {
    const { handle, listed } = open()
    const before = listed()
    const binding = handle('archive')
    expect(listed()).toEqual(before)
    binding.unbind()
    expect(listed()).toEqual(before)
  })

  test('may be one of several, of which the best takes the key', () => {
    const { keymap, handle, logs, press } = open({ onConflict: 'error' })
    handle('archive')
    const inner = keymap.layer('thread').bind(commands.archive, logs('thread'))
    expect(press('e')).toEqual(['thread'])
    inner.unbind()
    expect([press('e'), keymap.bindings({ id: 'archive' }).length]).toEqual([['archive'], 1])
  })
})

test('declared commands mix with plain ids', () => {
  const { keymap, settings, bind, press, listed } = open()
  bind('Mod+S', { id: 'save' })
  expect(bind('a', { id: 'archive' })).toMatchObject({ description: 'Archive', keys: ['a'] })
  settings.rebind('save', 'F2')
  expect(listed().map(({ id }) => id)).toEqual(['archive', 'inbox', 'export', 'save'])
  expect([keymap.run('archive'), press('F2', 'a')]).toEqual([true, ['a', 'Mod+S', 'a']])
})

test('a command works in a keymap that was not told of it, and can be declared later', () => {
  const { keymap, handle, press, listed } = open({ commands: undefined })
  handle('archive')
  expect(press('e')).toEqual(['archive'])
  keymap.configure({ commands })
  keymap.configure({ commands: defineCommands({ star: { keys: 's' } }) })
  expect(listed().map(({ id }) => id)).toEqual(['archive', 'inbox', 'export', 'star'])
})

test('a disposed keymap keeps no binding', () => {
  const { keymap, handle } = open()
  handle('archive', { layer: 'thread' })
  keymap.dispose()
  expect(keymap.bindings()).toEqual([])
})

test.each([
  [() => defineCommands({ a: { keys: 'Mod+Entr' } }), ShortcutError],
  [() => defineCommands({ a: 'e' }), 'The command "a" is an object'],
  [() => defineCommands({ a: { when: true } }), 'when is a function'],
  [() => defineCommands([{ id: 'a', keys: 'e' }]), 'an object of commands'],
  [() => defineCommands(), 'an object of commands'],
  [() => createKeymap({ commands: { a: { keys: 'e' } } }), 'defineCommands'],
])('bad input is refused with its cause: %s', (call, error) => expect(call).toThrow(error))
