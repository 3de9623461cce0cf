// The right answers follow VS Code's keybindingResolver.ts, except where a test says "unlike".
import { KeybindingsError } from 'keychart/settings'
import { describe, expect, test } from 'vitest'
import { memoryStorage, openApp } from './app'

function importInto(entries, storage = memoryStorage()) {
  const app = openApp({ storage })
  expect(app.settings.import(JSON.stringify(entries)).problems).toEqual([])
  return app
}
const keysOf = (app, id) => app.command(id).keys.map(({ key }) => key)

describe('a key that begins a sequence', () => {
  test.each([
    ['a default', []],
    ['an earlier entry', [{ key: 'g p', command: 'print' }]],
  ])('wins at once over %s, after a reload too', (_, earlier) => {
    const storage = memoryStorage()
    const app = importInto([...earlier, { key: 'g', command: 'save' }], storage)
    for (const { keymap, press } of [app, openApp({ storage })])
      expect([press('g'), keymap.pending(), press('i', 'p')]).toEqual([['save'], null, []])
  })

  test('leaves the sequence alone while its "when" is false', () => {
    const { press } = importInto([{ key: 'g', command: 'save', when: 'a' }])
    expect(press('g i')).toEqual(['inbox'])
  })

  test.each(['rebind', 'addKey'])('if %s chose it, waits for a sequence bound later', (method) => {
    const { settings, bind, press } = openApp()
    settings[method]('save', 't')
    bind('t t', 'top')
    expect(press('t t', 't x')).toEqual(['top', 'save'])
  })

  test('yields to a sequence later in the file', () => {
    const { press } = importInto([
      { key: 'g', command: 'save' },
      { key: 'g p', command: 'print' },
    ])
    expect(press('g p')).toEqual(['print'])
  })

  test.each(['rebind', 'addKey'])('still waits if %s chose it, after an export too', (method) => {
    const app = openApp()
    app.bind('j+k', 'leave', { within: 50 })
    app.settings[method]('save', ['[KeyG]', 'j', 'F2'])
    const entries = JSON.parse(app.settings.export()).filter(({ command }) => command === 'save')
    expect(entries.map(({ exact }) => exact)).toEqual([true, true, undefined])
    expect(app.press('g i', 'j+k')).toEqual(['inbox', 'leave'])
    expect(importInto(entries).press('g i')).toEqual(['inbox'])
  })

  test("unlike in VS Code, still fires as a default when the user's sequence fails", () => {
    const { press } = importInto([{ key: 'ctrl+s p', command: 'print' }])
    expect(press('Control+S p', 'Control+S x')).toEqual(['print', 'save'])
  })
})

describe('a removal that names a prefix', () => {
  test("removes that command's sequences, and no others", () => {
    const app = importInto([{ key: 'g', command: '-inbox' }])
    app.bind('g s', 'sent')
    expect(app.press('g i', 'g s', 'Alt+1')).toEqual(['sent', 'inbox'])
    expect(keysOf(app, 'inbox')).toEqual(['Alt+1'])
  })

  test('obeys its "when", and is not undone by a later edit of that key', () => {
    const app = importInto([{ key: 'g', command: '-inbox', when: 'a' }])
    app.settings.addKey('inbox', 'g')
    app.settings.removeKey('inbox', 'g')
    expect(app.press('g i')).toEqual(['inbox'])
    app.keymap.setContext({ a: true })
    expect(app.press('g i')).toEqual([])
  })

  test('is not what removeKey means', () => {
    const app = openApp()
    app.bind(['t', 't t'], 'top')
    app.settings.removeKey('top', 't')
    expect(keysOf(app, 'top')).toEqual(['t t'])
    app.settings.addKey('top', 't')
    expect(app.command('top').customized).toBe(false)
  })

  test('is not what removeKey means for a command that is bound later', () => {
    const app = openApp()
    app.settings.removeKey('top', 't')
    app.bind(['t', 't t'], 'top')
    expect(keysOf(app, 'top')).toEqual(['t t'])
  })

  test('of a longer key removes nothing', () => {
    expect(importInto([{ key: 'g i x', command: '-inbox' }]).press('g i')).toEqual(['inbox'])
  })
})

describe('"^command"', () => {
  test('is a key of that command, which is exported as written and reset with it', () => {
    const entries = [{ key: 'f2', command: '^save' }]
    const app = importInto([{ key: 'f2', command: '' }, ...entries])
    expect([app.press('F2'), keysOf(app, 'save')]).toEqual([['save'], ['Mod+s', 'F2']])
    expect(JSON.parse(app.settings.export()).slice(1)).toEqual(entries)
    app.settings.reset('save')
    expect(app.press('F2')).toEqual([])
  })

  test('leaves the browser its own action, for that key alone', () => {
    const { keyboard, press } = importInto([{ key: 'f2', command: '^save' }])
    const prevented = ['F2', 'Mod+S'].map((key) => keyboard.press(key).defaultPrevented)
    expect([prevented, press()]).toEqual([
      [false, true],
      ['save', 'save'],
    ])
  })

  test('unlike in VS Code, names the command "^up" if the app has one', () => {
    const { settings, bind, press, command } = openApp()
    bind('F2', '^up')
    settings.rebind('^up', 'F3')
    expect([press('F2', 'F3'), command('^up').customized]).toEqual([['^up'], true])
    settings.import('[{ "key": "f4", "command": "^up" }]')
    expect([press('F3', 'F4'), command('up')]).toEqual([['^up'], undefined])
  })

  test('may be a removal or a mask', () => {
    const { press } = importInto([
      { key: 'ctrl+s', command: '^-save' },
      { key: 'ctrl+p', command: '^' },
    ])
    expect(press('Mod+S', 'Mod+P')).toEqual([])
  })
})

test('"command": null masks the key', () => {
  const { keyboard, press } = importInto([{ key: 'ctrl+s', command: null }])
  expect([keyboard.press('Control+S').defaultPrevented, press()]).toEqual([false, []])
})

test('unlike in VS Code, an entry takes no key until the app has its command', () => {
  const { press, bind } = importInto([
    { key: 'ctrl+s', command: 'late' },
    { key: 'g', command: 'missing' },
  ])
  expect(press('Mod+S', 'g i')).toEqual(['save', 'inbox'])
  bind([], 'late')
  expect(press('Mod+S')).toEqual(['late'])
})

describe('deep "args"', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
  const file = (depth) => `[{"key":"f2","command":"save","args":${nested(depth)}}]`

  test('are refused with the cause, and earlier changes stay', () => {
    const { settings } = importInto([{ key: 'f3', command: 'save' }])
    const before = settings.export()
    for (const depth of [99, 50_000]) {
      expect(() => settings.import(file(depth))).toThrow(KeybindingsError)
      expect(() => settings.import(file(depth))).toThrow('nested deeper than 100')
    }
    expect(settings.export()).toBe(before)
  })

  test('at the limit survive a save, and the export of a disabled command', () => {
    const storage = memoryStorage()
    importInto(JSON.parse(file(98)), storage).settings.setEnabled('save', false)
    const { settings, press } = importInto(JSON.parse(openApp({ storage }).settings.export()))
    settings.setEnabled('save', true)
    expect(press('F2')).toEqual([['save', JSON.parse(nested(98))]])
  })
})
