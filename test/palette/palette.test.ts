import { createKeymap } from 'keychart'
import { createPalette } from 'keychart/palette'
import { createSettings } from 'keychart/settings'
import { createKeyboard } from 'keychart/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

function setUp(options?) {
  const errors = []
  const keymap = createKeymap({ platform: 'linux', onError: (error) => errors.push(error) })
  onTestFinished(() => keymap.dispose())
  const fired = []
  const bind = (id, description?, more?, layer = keymap) =>
    layer.bind(more?.keys ?? [], () => fired.push(id), { id, description, ...more?.options })
  bind('loose')
  bind('archive', 'Search the archive', { keys: ['/', 'F3'], options: { group: 'Mail' } })
  bind('inbox', 'Go to Inbox', { keys: 'g i', options: { group: 'Places' } })
  bind('star', 'Star', { keys: 's', options: { group: 'Mail' } })
  const palette = createPalette(keymap, options)
  const ids = () => palette.getSnapshot().items.map(({ id }) => id)
  function find(query) {
    palette.open()
    palette.search(query)
    return ids()
  }
  return { keymap, palette, bind, fired, errors, ids, find }
}

test('Mod+K toggles it, and it lists the commands under their groups', () => {
  const { keymap, palette } = setUp()
  const keyboard = createKeyboard(keymap)
  keyboard.press('Mod+K')
  const groups = palette.getSnapshot().groups.map(({ name, items }) => [name, items.length])
  expect(groups).toEqual([
    ['Mail', 2],
    ['Places', 1],
    [undefined, 1],
  ])
  keyboard.press('Mod+K')
  expect(palette.getSnapshot()).toMatchObject({ open: false, items: [] })
})

test('it offers only what is in reach, each command once', () => {
  const { keymap, bind, find } = setUp({ filter: ({ id }) => id !== 'loose' })
  bind('disabled', 'A', { options: { enabled: false } })
  bind('conditional', 'B', { options: { when: () => false } })
  bind('inactive', 'C', {}, keymap.layer('off', { active: false }))
  bind('star', undefined, {}, keymap.layer('reader'))
  keymap.bind('F9', () => {}, { description: 'No command' })
  expect(find('')).toEqual(['archive', 'star', 'inbox'])
})

test("items have the user's keys, without those that are switched off", () => {
  const { keymap, palette } = setUp()
  const settings = createSettings(keymap, { storage: null })
  settings.rebind('star', 'F2')
  settings.rebind('keychart.palette', 'F1')
  settings.setCharacterKeys(false)
  createKeyboard(keymap).press('F1')
  expect(palette.getSnapshot().items.map(({ keys }) => keys)).toEqual([['F3'], ['F2'], [], []])
})

describe('the search', () => {
  test.each([
    ['star', ['star', 'archive']],
    ['gti', ['inbox']],
    ['inb go', ['inbox']],
    ['places', ['inbox']],
    ['  ', ['archive', 'star', 'inbox', 'loose']],
    ['.*', []],
  ])('for %j finds %j', (query, found) => {
    expect(setUp().find(query)).toEqual(found)
  })

  test.each([
    ['Print the résumé', 'RESUME', ['résumé']],
    ['Print the re\u0301sume\u0301', 'résumé', ['re\u0301sume\u0301']],
    ['Plain resume', 'résu', ['resu']],
    ['Größe ändern', 'grosse and', ['Größe änd']],
    ['İleri sar', 'ileri', ['İleri']],
    ['😀 Łódź', 'lodz', ['Łódź']],
    ['שָׁמוֹר קובץ', 'שמור', ['שָׁמוֹר']],
    ['파일 저장', '저장', ['저장']],
  ])('in %j for %j marks %j', (label, query, marked) => {
    const { palette, bind, find } = setUp()
    bind('it', label)
    expect(find(query)[0]).toBe('it')
    const { labelParts } = palette.getSnapshot().items[0]
    expect(labelParts.filter(({ matched }) => matched).map(({ text }) => text)).toEqual(marked)
    expect(labelParts.map(({ text }) => text).join('')).toBe(label)
  })

  test('puts a label that starts with the query before a shorter one', () => {
    const { bind, find } = setUp()
    bind('short', 'Go to Archive')
    bind('prefix', 'Archive or restore the message')
    expect(find('arch').slice(0, 2)).toEqual(['prefix', 'short'])
  })

  test.each(['', 'same'])('for %j is paged, with each command once', (query) => {
    const { palette, bind, find, ids } = setUp({ pageSize: 7 })
    for (let count = 0; count < 30; count++) bind(`same${count}`, 'Same')
    const first = find(query)
    expect(first).toHaveLength(7)
    for (let page = 0; page < 5; page++) palette.showMore()
    expect(ids().slice(0, 7)).toEqual(first)
    expect([ids().length, new Set(ids()).size]).toEqual(Array(2).fill(palette.getSnapshot().total))
  })
})

describe('recent commands', () => {
  test('come first, newest first, and can be saved', async () => {
    const saved = []
    const { palette, find } = setUp({
      recent: ['gone', 'loose'],
      onRecent: (ids) => saved.push(ids),
    })
    palette.open()
    await palette.run('inbox')
    expect(find('')).toEqual(['inbox', 'loose', 'archive', 'star'])
    expect(palette.getSnapshot().groups.map(({ recent }) => recent)).toEqual([true, false])
    expect(saved).toEqual([['inbox', 'gone', 'loose']])
  })

  test('lead a search only where they match well', () => {
    const { bind, find } = setUp({ recent: ['all', 'archive'] })
    bind('all', 'Star all', { options: { group: 'Mail' } })
    expect(find('star')).toEqual(['all', 'star', 'archive'])
  })
})

describe('running', () => {
  test("works though the app's dialog has an exclusive layer while it is open", async () => {
    const { keymap, palette, fired, find } = setUp()
    const layer = keymap.layer('dialog', { exclusive: true, active: false })
    palette.subscribe(({ open }) =>
      queueMicrotask(() => (open ? layer.activate() : layer.deactivate())),
    )
    palette.open()
    await Promise.resolve()
    expect(find('star')[0]).toBe('star')
    expect([await palette.run('star'), fired]).toEqual([true, ['star']])
  })

  test('waits for a dialog that fades out before its exclusive layer goes', async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const { keymap, palette, fired } = setUp()
    palette.open()
    const layer = keymap.layer('dialog', { exclusive: true })
    setTimeout(() => layer.dispose(), 200)
    const result = palette.run('star')
    await vi.advanceTimersByTimeAsync(250)
    expect([await result, fired]).toEqual([true, ['star']])
  })

  test('does nothing for a command that was not offered, or has gone since', async () => {
    const { palette, bind, fired } = setUp()
    const binding = bind('gone')
    palette.open()
    bind('late')
    binding.unbind()
    expect([await palette.run('late'), await palette.run('gone'), fired]).toEqual([
      false,
      false,
      [],
    ])
  })
})

test('a listener or filter that throws goes to onError, and the rest works', () => {
  const { palette, errors, find } = setUp({ filter: ({ description }) => description.length > 4 })
  palette.subscribe(() => JSON.parse(''))
  expect([find(''), errors.length]).toEqual([['archive', 'inbox'], 2])
})

test.each([
  [{ pageSize: 0 }, /pageSize/],
  [{ recent: 'star' }, /recent/],
  [{ filter: true }, /filter/],
])('the options %j are refused', (options, cause) => {
  expect(() => setUp(options)).toThrow(cause)
})

test('it leaves nothing behind, and closes with its keymap', () => {
  const { keymap, palette } = setUp()
  createPalette(keymap, { keys: 'F1' }).dispose()
  expect(keymap.bindings({ id: 'keychart.palette' })).toHaveLength(1)
  palette.open()
  keymap.dispose()
  palette.open()
  expect(palette.getSnapshot().open).toBe(false)
})

test('a search sees what has changed since the last opening', () => {
  const { palette, bind, find } = setUp()
  const mute = bind('mute', 'Mute')
  expect(find('mute')).toEqual(['mute'])
  palette.close()
  mute.update({ description: 'Silence' })
  expect([find('mute'), find('silence')]).toEqual([[], ['mute']])
  palette.close()
  mute.update({ group: 'Mail' })
  expect(find('')).toEqual(['archive', 'star', 'mute', 'inbox', 'loose'])
  palette.close()
  mute.unbind()
  bind('hush', 'Silence', { options: { group: 'Mail' } })
  expect(find('silence')).toEqual(['hush'])
})

describe('the warm-up', () => {
  function setUpIdle() {
    const tasks = new Map()
    let last = 0
    const defaultView = {
      requestIdleCallback: (task) => (tasks.set(++last, task), last),
      cancelIdleCallback: (id) => tasks.delete(id),
    }
    function runIdleTasks() {
      for (const [id, task] of tasks) if (tasks.delete(id)) task()
    }
    return { ...setUp({ document: { defaultView } }), tasks, runIdleTasks }
  }

  test('ends, tells no subscriber, and leaves no stale command', () => {
    const { palette, bind, find, fired, errors, tasks, runIdleTasks } = setUpIdle()
    let isThere = true
    bind('stamp', 'Stamp', { options: { when: () => isThere } })
    const listener = vi.fn()
    palette.subscribe(listener)
    expect(tasks.size).toBe(1)
    runIdleTasks()
    expect([listener.mock.calls, fired, errors]).toEqual([[], [], []])
    isThere = false
    expect(find('stam')).not.toContain('stamp')
  })

  test('is cancelled by dispose', () => {
    const { palette, tasks } = setUpIdle()
    palette.dispose()
    expect(tasks.size).toBe(0)
  })
})

describe('in other scripts', () => {
  test.each([
    ['إعادة التسمية', 'اعاده'],
    ['الانتقال إلى الأعلى', 'الاعلي'],
    ['حـفـظ', 'حفظ'],
    ['کپی', 'كپي'],
    ['أرشيف 2024', '٢٠٢٤'],
    ['بایگانی ۱۴۰۳', '1403'],
    ['מסמכים', 'מסמך'],
  ])('%s is found by %s', (description, query) => {
    const { bind, find } = setUp()
    bind('wanted', description)
    expect(find(query)).toEqual(['wanted'])
  })

  test.each([
    ['رد', 'إرسال نسخة من هذه الرسالة إلى الجميع دون انتظار رد', 'رصد'],
    ['тег', 'Добавить ко всем выбранным письмам новый тег', 'Телеграм'],
  ])('the word %s in a long text leads its scattered letters', (query, long, short) => {
    const { bind, find } = setUp()
    bind('scattered', short)
    bind('word', long)
    expect(find(query)).toEqual(['word', 'scattered'])
  })
})
