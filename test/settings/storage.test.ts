import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { fixturePath } from '../support/fixtures'
import { memoryStorage, openApp } from './app'

const version1 = readFileSync(fixturePath('settings/stored-v1.json'), 'utf8')
const version2 = readFileSync(fixturePath('settings/stored-v2.json'), 'utf8')
const stored = (storage) => JSON.parse(storage.getItem('keychart'))
const kinds = (settings) => settings.getSnapshot().problems.map(({ kind }) => kind)

/** The same items behind promises, each of which waits for `wait()` first. */
const asynchronous = (storage, wait = () => Promise.resolve()) =>
  Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((name) => [
      name,
      (...args) => wait().then(() => storage[name](...args)),
    ]),
  )

test.each([
  [1, version1],
  [2, version2],
])('version %i is read, and left as it is until a change', (_, text) => {
  const storage = memoryStorage(text)
  const { keymap, press, errors } = openApp({ storage })
  expect(press('Mod+S', 'Mod+P', 'Alt+1', 'g i', 'F2', 'Control+Q')).toEqual([])
  keymap.setContext({ mode: 'list' })
  expect(press('Mod+Shift+S', 'F2')).toEqual(['save', ['inbox', { unread: true }]])
  expect([errors, storage.getItem('keychart')]).toEqual([[], text])
})

test('version 2 is written', () => {
  const storage = memoryStorage()
  const { settings } = openApp({ storage })
  settings.rebind('save', 'Mod+Shift+S')
  settings.import(JSON.stringify(JSON.parse(version2).rules.slice(2)))
  settings.setEnabled('print', false)
  settings.setCharacterKeys(false)
  expect(stored(storage)).toEqual(JSON.parse(version2))
})

describe.each(['as it is', 'once it is saved as version 2', 'after an export'])(
  'version 1 keeps its meaning %s',
  (when) => {
    /** An app that binds `commands` only after it has read these rules. */
    function openOn(rules, commands = {}) {
      const storage = memoryStorage(JSON.stringify({ version: 1, rules }))
      const open = (storage) => {
        const app = openApp({ storage })
        for (const [id, keys] of Object.entries(commands)) app.bind(keys, id)
        return app
      }
      const first = open(storage)
      if (when === 'as it is') return first
      first.settings.setEnabled('print', false)
      expect(stored(storage).version).toBe(2)
      if (when !== 'after an export') return open(storage)
      const second = open(null)
      second.settings.import(first.settings.export())
      return second
    }

    test('a key waits for the sequences that begin with it', () => {
      const { press } = openOn([{ key: 'g', command: 'save' }])
      expect(press('g i', 'g x')).toEqual(['inbox', 'save'])
    })

    test('a removal takes only its own key', () => {
      const { press } = openOn([{ key: 't', command: '-top' }], { top: ['t', 't t'] })
      expect([press('t x'), press('t t')]).toEqual([[], ['top']])
    })

    test.each(['^up', '^', '^-up'])('%s is an id', (id) => {
      const rules = [
        { key: '', command: `-${id}` },
        { key: 'F2', command: id },
      ]
      const { keyboard, press } = openOn(rules, { [id]: 'F3', up: [] })
      expect([keyboard.press('F2').defaultPrevented, press('F3')]).toEqual([true, [id]])
    })
  },
)

test('the key names the item, and opening writes nothing', () => {
  const storage = memoryStorage()
  const { settings } = openApp({ storage, key: 'mail' })
  expect(storage.items.size).toBe(0)
  settings.rebind('save', 'F2')
  expect([...storage.items.keys()]).toEqual(['mail'])
})

test.each([{}, { storage: null }])('with %j on a server, changes last in memory', (options) => {
  const { settings, press, errors } = openApp(options)
  settings.rebind('save', 'F2')
  settings.rebind('print', 'F3')
  expect([press('F2', 'F3'), errors]).toEqual([['save', 'print'], []])
})

test('an object that is no storage is refused', () => {
  expect(() => openApp({ storage: new Map() })).toThrow('no getItem')
})

describe('nothing is lost', () => {
  test('of unknown commands and fields', () => {
    const theirs = { version: 2, rules: [{ key: 'F9', command: 'plugin' }], theme: 'dark' }
    const storage = memoryStorage(JSON.stringify(theirs))
    const { settings } = openApp({ storage })
    settings.rebind('save', 'F2')
    settings.reset('save')
    expect(stored(storage)).toEqual(theirs)
  })

  test('when two tabs change different commands', () => {
    const storage = memoryStorage()
    const [first, second] = [openApp({ storage }), openApp({ storage })]
    first.settings.rebind('save', 'F2')
    second.settings.rebind('print', 'F3')
    first.settings.setEnabled('inbox', false)
    expect(openApp({ storage }).press('F2', 'F3', 'Alt+1')).toEqual(['save', 'print'])
  })

  test.each([
    ['{"version":1,"rul', 'damaged'],
    ['null', 'damaged'],
    ['[]', 'damaged'],
    ['{"version":"1"}', 'damaged'],
    ['{"version":1,"rules":{}}', 'damaged'],
    ['{"version":1,"rules":[null]}', 'damaged'],
    ['{"version":1,"rules":[{"key":"F3","command":"print","when":"a &&"}]}', 'damaged'],
    ['{"version":1,"disabled":[1]}', 'damaged'],
    ['{"version":1,"characterKeys":"no"}', 'damaged'],
    ['{"version":3,"rules":[{"key":"F3","command":"print"}]}', 'newer'],
  ])('of %s, until that is asked for', async (text, kind) => {
    const storage = memoryStorage(text)
    const { settings, press, errors } = openApp({ storage })
    settings.reset()
    settings.rebind('save', 'F2')
    await settings.sync()
    expect(press('F2', 'F3', 'Mod+P')).toEqual(['save', 'print'])
    expect(storage.getItem('keychart')).toBe(text)
    expect(kinds(settings)).toEqual([kind])
    expect(errors).toMatchObject([{ message: expect.stringContaining(kind) }])

    await settings.sync({ overwrite: true })
    expect(kinds(settings)).toEqual([])
    expect(openApp({ storage }).press('F2')).toEqual(['save'])
  })

  test('of text that a newer version stores while the app is open', () => {
    const storage = memoryStorage()
    const { settings, press } = openApp({ storage })
    settings.rebind('save', 'F2')
    storage.setItem('keychart', '{"version":3}')
    settings.rebind('print', 'F3')
    expect([stored(storage), press('F2', 'F3')]).toEqual([{ version: 3 }, ['save', 'print']])
  })

  test.each([
    ['args', '{"version":1,"rules":[{"key":"F3","command":"print","args":DEEP}]}'],
    ['an unknown field', '{"version":1,"theme":DEEP}'],
  ])('of text with %s too deep to save again', (_, template) => {
    const text = template.replace('DEEP', '['.repeat(50_000) + ']'.repeat(50_000))
    const storage = memoryStorage(text)
    const { settings, press, errors } = openApp({ storage })
    settings.rebind('save', 'F2')
    expect([press('F2'), kinds(settings)]).toEqual([['save'], ['damaged']])
    expect(errors[0].message).toContain('nested deeper than')
    expect(storage.getItem('keychart')).toBe(text)
  })

  test('of the sound rules beside a damaged one', () => {
    const text =
      '{"version":1,"rules":[{"key":"Nope","command":"x"},{"key":"F2","command":"save"}]}'
    const { press, errors } = openApp({ storage: memoryStorage(text) })
    expect(press('F2')).toEqual(['save'])
    expect(errors[0].message).toContain('rule 1')
  })

  describe.each([
    ['synchronous', (storage) => storage],
    ['asynchronous', asynchronous],
  ])('when a %s storage', (_, wrap) => {
    test.each([
      ['is full', 'setItem', 'write'],
      ['is blocked', 'getItem', 'read'],
    ])('%s for a while', async (_, method, kind) => {
      const storage = memoryStorage('{"version":1,"disabled":["inbox"]}')
      const [working, cause] = [storage[method], new Error('No')]
      storage[method] = () => {
        throw cause
      }
      const { settings, press, errors } = openApp({ storage: wrap(storage) })
      await settings.ready
      settings.rebind('save', 'F2')
      await settings.sync()
      expect(press('F2')).toEqual(['save'])
      expect(settings.getSnapshot().problems).toMatchObject([{ kind, cause }])
      expect(errors).toMatchObject([{ cause }])

      storage[method] = working
      settings.rebind('print', 'F3')
      await settings.sync()
      expect(kinds(settings)).toEqual([])
      expect(openApp({ storage }).press('F2', 'F3', 'Alt+1')).toEqual(['save', 'print'])
    })
  })
})

describe('an asynchronous storage', () => {
  test('applies when it answers, under the changes made meanwhile', async () => {
    const storage = memoryStorage(version1)
    const { settings, press } = openApp({ storage: asynchronous(storage) })
    settings.addKey('save', 'F4')
    expect([settings.getSnapshot().ready, press('Mod+S', 'F4')]).toEqual([false, ['save', 'save']])
    await settings.ready
    expect(settings.getSnapshot().ready).toBe(true)
    expect(press('Mod+S', 'Mod+P')).toEqual([])
    await settings.sync()
    expect(openApp({ storage }).press('F4', 'Mod+Shift+S')).toEqual(['save', 'save'])
  })

  test('finishes a save after dispose', async () => {
    const storage = memoryStorage()
    const { settings } = openApp({ storage: asynchronous(storage) })
    await settings.ready
    settings.rebind('save', 'F2')
    settings.dispose()
    await settings.sync()
    expect(openApp({ storage }).press('F2')).toEqual(['save'])
  })

  test('keeps both changes when a writer that takes no turns crosses a write', async () => {
    const storage = memoryStorage()
    const apps = [0, 1].map(() => openApp({ storage: asynchronous(storage) }).settings)
    await Promise.all(apps.map(({ ready }) => ready))
    apps[0].rebind('save', 'F2')
    apps[1].rebind('print', 'F3')
    await Promise.all(apps.map(({ sync }) => sync()))
    expect(openApp({ storage }).press('F2', 'F3')).toEqual(['save', 'print'])
  })

  test("keeps each tab's last change, in whatever order it answers", () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), async (scheduler) => {
        const storage = memoryStorage()
        const shared = asynchronous(storage, () => scheduler.schedule(Promise.resolve()))
        const work = ['save', 'print'].map(async (id, tab) => {
          const { settings } = openApp({ storage: shared })
          for (const modifier of ['Alt', 'Shift', 'Control']) {
            await scheduler.schedule(Promise.resolve())
            settings.rebind(id, `${modifier}+F${tab + 1}`)
          }
          await settings.sync()
        })
        await scheduler.waitFor(Promise.all(work))
        expect(openApp({ storage }).press('Control+F1', 'Control+F2')).toEqual(['save', 'print'])
      }),
      { seed: 1, numRuns: 40 },
    ))
})
