// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from 'vitest'
import { memoryStorage, openApp } from './app'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.useRealTimers()
  localStorage.clear()
})

const text = '{"version":2,"rules":[{"key":"F2","command":"save","exact":true}]}'

test('localStorage is the default', () => {
  openApp({}).settings.addKey('save', 'F2')
  expect(localStorage.getItem('keychart')).toBe(text)
})

test('a tab follows changes to its item, and a cleared storage', () => {
  const { press } = openApp({})
  localStorage.setItem('keychart', text)
  dispatchEvent(new StorageEvent('storage', { key: 'other' }))
  expect(press('F2')).toEqual([])
  dispatchEvent(new StorageEvent('storage', { key: 'keychart' }))
  expect(press('F2')).toEqual(['save'])
  localStorage.clear()
  dispatchEvent(new StorageEvent('storage', { key: null }))
  expect(press('F2')).toEqual([])
})

describe('a write that crosses that of another tab', () => {
  const textOf = (...keys) =>
    JSON.stringify({
      version: 2,
      rules: keys.map((key) => ({ key, command: `on${key}`, exact: true })),
    })
  const hear = (init) =>
    dispatchEvent(
      new StorageEvent('storage', { key: 'keychart', storageArea: localStorage, ...init }),
    )
  function settled() {
    vi.runAllTimers()
    return localStorage.getItem('keychart')
  }
  const stored = () => JSON.parse(settled()).rules.map(({ key }) => key)

  /** A tab that has saved F2, and a way to tell it what another tab wrote. */
  function openTab() {
    const channel = { postMessage() {}, close() {} }
    vi.stubGlobal('BroadcastChannel', function () {
      return channel
    })
    vi.useFakeTimers({ now: 1000 })
    const app = openApp({})
    app.settings.addKey('onF2', 'F2')
    const tell = (before, after, time = 1001) =>
      channel.onmessage({ data: { tab: 2, time, before, after } })
    return { ...app, tell }
  }

  test.each(['event', 'message'])('puts back what it erased, if the %s comes first', (first) => {
    const { tell } = openTab()
    const news = [() => hear({ newValue: textOf('F3') }), () => tell(null, textOf('F3'))]
    for (const arrive of first === 'event' ? news : news.reverse()) arrive()
    expect(stored()).toEqual(['F2', 'F3'])
  })

  test('loses nothing when the repair is crossed too', () => {
    const { tell } = openTab()
    hear({ newValue: textOf('F3') })
    tell(null, textOf('F3'))
    settled()
    localStorage.setItem('keychart', textOf('F3', 'F4'))
    tell(textOf('F3'), textOf('F3', 'F4'))
    expect(stored()).toEqual(['F3', 'F4', 'F2'])
  })

  test('puts back switches and resets too', () => {
    const { tell } = openTab()
    const theirs = '{"version":2,"disabled":["print"],"characterKeys":false}'
    hear({ newValue: theirs })
    tell(textOf('F2'), theirs)
    expect(settled()).toBe(theirs)
  })

  test('gives way to the later change of the same command', () => {
    const { tell } = openTab()
    const theirs = textOf('F2').replace('"F2"', '"F9"')
    hear({ newValue: theirs })
    tell(null, theirs, 999)
    expect(stored()).toEqual(['F2'])
    tell(null, theirs, 1001)
    expect(stored()).toEqual(['F9'])
  })

  test.each([
    ['no write crossed', () => hear({ newValue: textOf('F2') })],
    ['the event is of sessionStorage', () => hear({ newValue: '', storageArea: sessionStorage })],
    ['the storage was cleared', () => [hear({ newValue: '' }), hear({ key: null })]],
    ['it was long ago', () => [hear({ newValue: '' }), vi.advanceTimersByTime(60_000)]],
  ])('does not bring back a removed change if %s', (_, happen) => {
    const { tell } = openTab()
    happen()
    localStorage.setItem('keychart', textOf('F3'))
    tell(null, textOf('F3'))
    expect(stored()).toEqual(['F3'])
  })

  test('keeps a reset of a change that was erased just then', () => {
    const { tell, settings } = openTab()
    hear({ newValue: textOf('F3') })
    localStorage.setItem('keychart', textOf('F3'))
    tell(null, textOf('F3'))
    settings.reset('onF2')
    expect(stored()).toEqual(['F3'])
  })

  test('leaves damaged text alone', () => {
    const { tell } = openTab()
    hear({ newValue: textOf('F3') })
    localStorage.setItem('keychart', '{oops')
    tell(null, textOf('F3'))
    expect(settled()).toBe('{oops')
  })
})

test('a page that comes back from the cache catches up', () => {
  const { press } = openApp({})
  localStorage.setItem('keychart', text)
  dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
  expect(press('F2')).toEqual(['save'])
})

test('a tab follows a storage that has no events of its own', async () => {
  const storage = memoryStorage()
  const [first, second] = [openApp({ storage }), openApp({ storage })]
  const heard = new Promise((resolve) => second.settings.subscribe(resolve))
  first.settings.rebind('save', 'F2')
  await heard
  expect(second.press('F2')).toEqual(['save'])
})

test('disposing the keymap stops the following', () => {
  const storage = memoryStorage()
  openApp({ storage }).keymap.dispose()
  const read = vi.spyOn(storage, 'getItem')
  dispatchEvent(new StorageEvent('storage', { key: 'keychart' }))
  expect(read).not.toHaveBeenCalled()
})

test('a localStorage that cannot even be named is reported', () => {
  vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(() => {
    throw new DOMException('Access is denied', 'SecurityError')
  })
  const { settings, press, errors } = openApp({})
  settings.rebind('save', 'F2')
  expect(press('F2')).toEqual(['save'])
  expect(errors).toMatchObject([{ message: expect.stringContaining('Access is denied') }])
})

test('a browser that refuses a BroadcastChannel still gets its settings', () => {
  vi.stubGlobal('BroadcastChannel', function () {
    throw new DOMException('The operation is insecure.', 'SecurityError')
  })
  const { settings, press } = openApp()
  settings.rebind('save', 'F2')
  expect(press('F2')).toEqual(['save'])
})
