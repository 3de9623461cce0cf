import { afterEach, beforeEach, expect, test, vi } from 'vitest'

/** The idle callbacks that are waiting, by their ids. */
const idle = new Map()
let createKeymap

function runIdle() {
  for (const [id, callback] of idle) if (idle.delete(id)) callback()
}

beforeEach(async () => {
  // A page warms up once, so each test loads the library afresh.
  vi.resetModules()
  ;({ createKeymap } = await import('keychart'))
  let ids = 0
  idle.clear()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  vi.stubGlobal('requestIdleCallback', (callback) => (idle.set(++ids, callback), ids))
  vi.stubGlobal('cancelIdleCallback', (id) => idle.delete(id))
})
afterEach(() => (vi.useRealTimers(), vi.unstubAllGlobals()))

test.each([{}, { target: null }])('with %j and no page, nothing is scheduled', (options) => {
  createKeymap(options).bind('a', () => {})
  expect([idle.size, vi.getTimerCount()]).toEqual([0, 0])
})

test("`dispose` cancels the keymap's own callback, and no other", () => {
  const keymaps = [1, 2].map(() => createKeymap({ target: new EventTarget() }))
  expect([...idle.keys()]).toEqual([1, 2])
  keymaps[0].dispose()
  expect([...idle.keys()]).toEqual([2])
  keymaps[1].dispose()
  expect(idle.size).toBe(0)
})

test('the app sees nothing of the warm-up, and it leaves no timer', () => {
  const seen = vi.fn()
  const target = new EventTarget()
  const keymap = createKeymap({ target, inspect: seen, filter: seen, onError: seen })
  keymap.bind(['Control+a', 'g a', 'Any'], seen, { when: seen })
  keymap.subscribe(seen)
  target.addEventListener('keydown', seen)
  const before = keymap.getSnapshot()
  seen.mockClear()
  expect(idle.size).toBe(1)
  runIdle()
  expect([seen.mock.calls, idle.size, vi.getTimerCount()]).toEqual([[], 0, 0])
  expect(keymap.getSnapshot()).toBe(before)
})

test('a browser with no idle callbacks, such as Safari, gets no timer in their place', () => {
  vi.unstubAllGlobals()
  const keymap = createKeymap({ target: new EventTarget() })
  expect(vi.getTimerCount()).toBe(0)
  expect(keymap.dispose).not.toThrow()
})
