// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from 'vitest'
import { memoryStorage, openApp } from './app'

afterEach(() => {
  vi.restoreAllMocks()
  localStorage.clear()
})

const text = '{"version":1,"rules":[{"key":"F2","command":"save"}]}'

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

describe('a write made on a stale copy of localStorage', () => {
  const theirs = '{"version":1,"rules":[{"key":"F3","command":"print"}]}'
  const hear = (init) =>
    dispatchEvent(
      new StorageEvent('storage', { key: 'keychart', storageArea: localStorage, ...init }),
    )
  const stored = () => JSON.parse(localStorage.getItem('keychart')).rules.map(({ key }) => key)

  test('is made again on top of what it erased', () => {
    const { settings, press } = openApp({})
    settings.addKey('save', 'F2')
    settings.addKey('save', 'F4')
    hear({ oldValue: null, newValue: theirs })
    expect(stored()).toEqual(['F3', 'F2', 'F4'])
    expect(press('F2', 'F3')).toEqual(['save', 'print'])
    hear({ oldValue: theirs, newValue: theirs.replace('F3', 'F5') })
    expect(stored()).toEqual(['F5', 'F2', 'F4'])
  })

  test('is not made again once another tab has seen it and undone it', () => {
    const { settings, press } = openApp({})
    settings.addKey('save', 'F2')
    localStorage.removeItem('keychart')
    hear({ oldValue: text, newValue: null })
    localStorage.setItem('keychart', theirs)
    hear({ oldValue: null, newValue: theirs })
    expect(stored()).toEqual(['F3'])
    expect(press('F2')).toEqual([])
  })

  test('is not confused with an item of the same name in sessionStorage', () => {
    openApp({}).settings.addKey('save', 'F2')
    hear({ oldValue: null, newValue: theirs, storageArea: sessionStorage })
    expect(stored()).toEqual(['F2'])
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
