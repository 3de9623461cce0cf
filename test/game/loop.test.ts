// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest'
import { createLoop } from 'keychart/game'
import { createTestClock } from 'keychart/testing'

let loop
afterEach(() => {
  loop.dispose()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

/** A started loop on a display whose frames the test makes. */
function onDisplay(options = {}) {
  let waiting
  let time = 5000
  vi.stubGlobal('requestAnimationFrame', (callback) => ((waiting = callback), 1))
  vi.stubGlobal('cancelAnimationFrame', () => (waiting = undefined))
  const frame = (ms) => {
    const callback = waiting
    waiting = undefined
    time += ms
    callback?.(time)
  }
  loop = createLoop(options)
  loop.start()
  frame(0)
  const second = (hz = 60) => {
    const { ticks, frames } = loop
    for (let i = 0; i < hz; i++) frame(1000 / hz)
    return [loop.ticks - ticks, loop.frames - frames]
  }
  return { frame, second }
}

function hide(hidden) {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(hidden ? 'hidden' : 'visible')
  document.dispatchEvent(new Event('visibilitychange'))
}

test.each([24, 60, 144])('it ticks 60 times a second on a display of %i Hz', (hz) => {
  expect(onDisplay().second(hz)).toEqual([60, hz])
  expect(loop.now()).toBeCloseTo(1000)
})

test('render gets the fraction between ticks', () => {
  const log = []
  const { frame } = onDisplay({
    tickRate: 50,
    tick: (step) => log.push(`tick ${step}`),
    render: (fraction) => log.push(fraction),
  })
  frame(5)
  frame(25)
  expect(log).toEqual([0, 0.25, 'tick 20', 0.5])
})

test('rates change while it runs, and a bad one changes nothing', () => {
  const { second } = onDisplay({ maxFrameRate: 30 })
  expect([second(), second(144)]).toEqual([
    [60, 30],
    [60, 30],
  ])
  loop.configure({ tickRate: 10, maxFrameRate: undefined })
  expect(() => loop.configure({ speed: 9, tickRate: 0 })).toThrow(
    'tickRate is a finite number above 0, not 0.',
  )
  expect(second()).toEqual([10, 60])
  loop.configure({ speed: 3 })
  expect(second()).toEqual([30, 60])
})

test("a cap at the display's rate drops no frame to jitter", () => {
  const { frame } = onDisplay({ maxFrameRate: 60 })
  for (let i = 0; i < 60; i++) frame(i % 2 ? 17 : 16.334)
  expect(loop.frames).toBe(61)
})

test('a stall is made up for only so far', () => {
  onDisplay({ maxCatchUp: 100 }).frame(60_000)
  expect(loop.ticks).toBe(6)
})

test('a pause stops ticks, a hidden page frames too, and neither is made up for', () => {
  const log = []
  const { second, frame } = onDisplay({ onPause: (paused) => log.push(paused) })
  loop.pause()
  expect(second()).toEqual([0, 60])
  hide(true)
  expect(second()).toEqual([0, 0])
  hide(false)
  expect(loop.actor.getSnapshot().value).toBe('paused')
  loop.resume()
  hide(true)
  expect(loop.paused).toBe(true)
  hide(false)
  frame(9000)
  expect([loop.ticks, second(), log]).toEqual([0, [60, 60], [true, false, true, false]])
})

test('a tick that pauses or throws is the last', () => {
  onDisplay({ tick: () => loop.pause() }).frame(200)
  expect(loop.ticks).toBe(1)
  loop.dispose()
  const onError = vi.fn()
  onDisplay({ tick: () => JSON.parse('{'), onError }).second()
  expect([loop.ticks, onError.mock.calls.length, loop.actor.getSnapshot().value]).toEqual([
    1,
    1,
    'stopped',
  ])
})

test('it waits for init, runs it once, and measures costs on a given clock', async () => {
  const clock = createTestClock()
  let work = 0
  const init = vi.fn(async () => {})
  loop = createLoop({
    init,
    clock: { ...clock, now: () => clock.now() + work },
    tick: () => void (work += 2),
    render: () => void (work += 1),
  })
  loop.start()
  clock.advance(1000)
  expect(loop.ticks).toBe(0)
  await Promise.resolve()
  clock.advance(100)
  loop.stop()
  expect(clock.pending).toBe(0)
  loop.start()
  expect([init.mock.calls.length, loop.tickCost, loop.frameCost]).toEqual([
    1,
    expect.closeTo(2),
    expect.closeTo(1),
  ])
})

test("a clock's second has 60 ticks", () => {
  const clock = createTestClock()
  loop = createLoop({ clock })
  loop.start()
  for (let second = 1; second <= 30; second++) {
    clock.advance(1000)
    expect(loop.ticks).toBe(60 * second)
  }
})

test('resize is told at the start and on a change', () => {
  const widths = []
  onDisplay({ resize: ({ width }) => widths.push(width) })
  vi.stubGlobal('innerWidth', 500)
  for (let i = 0; i < 2; i++) window.dispatchEvent(new Event('resize'))
  expect(widths).toEqual([1024, 500])
})

test('pointer lock without a promise reports by events, and is taken again on a click', async () => {
  const element = document.body.appendChild(document.createElement('canvas'))
  const log = []
  const set = (holder) => {
    Object.defineProperty(document, 'pointerLockElement', { get: () => holder, configurable: true })
    document.dispatchEvent(new Event('pointerlockchange'))
  }
  element.requestPointerLock = () => void log.push('asked')
  document.exitPointerLock = () => set(null)
  const pointerLock = {
    retake: true,
    onChange: (on) => log.push(on),
    onError: ({ message }) => log.push(message),
  }
  loop = createLoop({ element, pointerLock })
  const refused = loop.pointerLock.request()
  document.dispatchEvent(new Event('pointerlockerror'))
  expect(await refused).toBe(false)
  for (const end of [() => set(null), loop.pointerLock.exit]) {
    element.click()
    set(element)
    end()
  }
  element.click()
  expect(log).toEqual([
    'asked',
    'Pointer lock was refused.',
    'asked',
    true,
    false,
    'asked',
    true,
    false,
  ])
})

test('a refusal comes once with its cause, and so does a missing API', async () => {
  const element = document.createElement('div')
  const log = []
  const onError = ({ message }) => log.push(message)
  element.requestFullscreen = () => {
    queueMicrotask(() => document.dispatchEvent(new Event('fullscreenerror')))
    return Promise.reject(new TypeError('No gesture'))
  }
  loop = createLoop({ element, fullscreen: { onError }, pointerLock: { onError } })
  expect([await loop.fullscreen.request(), await loop.pointerLock.request()]).toEqual([
    false,
    false,
  ])
  expect(log).toEqual(['Fullscreen was refused: No gesture', 'Pointer lock is not available here.'])
})

test('a loop without options says what it needs', () => {
  expect(() => createLoop()).toThrow(/needs an object of options/)
  expect(() => createLoop(() => {})).toThrow(/needs an object of options/)
})

test.each([
  ['tick', false],
  ['render', false],
  ['resize', true],
])('what an async %s rejects with is reported (the loop goes on: %s)', async (name, goesOn) => {
  const [fault, onError] = [new Error('broken'), vi.fn()]
  const { frame, second } = onDisplay({ [name]: () => Promise.reject(fault), onError })
  frame(17)
  await new Promise(setImmediate)
  expect(onError).toHaveBeenCalledWith(fault)
  expect(second()[0] > 0).toBe(goesOn)
})

test.each([
  [{ element: '#game' }, 'element is an element'],
  [{ pointerLock: { element: '#game' } }, 'pointerLock.element is an element'],
  [{ clock: {} }, 'clock needs now()'],
  [{ tickRate: '60' }, 'not "60"'],
])('%j is refused by name', (options, message) => {
  onDisplay()
  expect(() => createLoop(options)).toThrow(message)
})
