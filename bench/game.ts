// What a tick and the queries allocate, and how long they take: `node bench/run.mjs game [--real-time]`.
import { getHeapSpaceStatistics } from 'node:v8'
import { createKeymap } from 'keychart'
import { createActions } from 'keychart/game'
import { median } from './shared/median'

const WARM_UP = 300_000
const TICKS = 10_000
const ROUNDS = 21

const youngBytes = (): number =>
  getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')!.space_used_size

function repeat(frame: () => void, times: number): void {
  for (let i = 0; i < times; i++) frame()
}

/** The growth of the young heap in a round, which is too short to fill it. */
function bytesOf(frame: () => void, times: number): number {
  globalThis.gc!()
  const before = youngBytes()
  repeat(frame, times)
  return youngBytes() - before
}

function measure(frame: () => void): { bytes: number; ns: number } {
  repeat(frame, WARM_UP)
  const rounds = (round: () => number): number => median(Array.from({ length: ROUNDS }, round))
  const bytes = rounds(() => bytesOf(frame, TICKS) - bytesOf(frame, 0)) / TICKS
  const ms = rounds(() => {
    const start = performance.now()
    repeat(frame, TICKS)
    return performance.now() - start
  })
  return { bytes: Math.abs(+bytes.toFixed(1)), ns: Math.round((ms * 1e6) / TICKS) }
}

const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }))
const pads: unknown[] = [null, null, null, null]
// A browser makes a new list on each call, which is not the library's to avoid.
Object.defineProperty(globalThis, 'navigator', { value: { getGamepads: () => pads } })

// One clock for each process, as in a game: a second would change what the engine inlines.
const realTime = process.argv.includes('--real-time')
const game = { time: 0 }
const clock = realTime ? undefined : { now: () => game.time }

const MAP = {
  jump: ['Space', 'MouseLeft', 'GamepadA'],
  fire: ['f', 'GamepadRightTrigger'],
  move: {
    up: '[KeyW]',
    down: '[KeyS]',
    left: '[KeyA]',
    right: '[KeyD]',
    stick: 'GamepadLeftStick',
  },
} as const
const keymap = createKeymap()
const actions = createActions(keymap, MAP, { clock })

const seen = new Float64Array(1)
const NAMES = ['jump', 'fire', 'move'] as const

function tickAndAsk(): void {
  game.time += 1000 / 60
  actions.tick()
  for (let i = 0; i < NAMES.length; i++) {
    const name = NAMES[i]!
    seen[0]! += +actions.isDown(name) + +actions.wasPressed(name) + +actions.wasReleased(name)
    seen[0]! += +actions.wasDown(name) + +actions.wasUp(name) + actions.pressCount(name)
    seen[0]! += actions.releaseCount(name) + actions.heldFor(name) + actions.value(name)
    seen[0]! += actions.vector(name).x + actions.pointer.movement.x + actions.touches.length
  }
}

const idle: Record<string, ReturnType<typeof measure>> = {}
idle['nothing down'] = measure(tickAndAsk)
pads[0] = {
  id: 'pad',
  connected: true,
  mapping: 'standard',
  axes: [0.03, -0.02, 0.01, 0.04],
  buttons,
}
idle['a gamepad at rest'] = measure(tickAndAsk)

// Shows that the method sees an allocation when there is one.
const kept: object[] = []
const control = measure(() => {
  tickAndAsk()
  kept[0] = { kept }
})

// While an action is down a tick reads the clock, and Node boxes what `performance.now()` returns.
for (const key of 'wd') keymap.handle({ type: 'keydown', key, code: `Key${key.toUpperCase()}` })
const held = measure(tickAndAsk)

console.log('One tick, and every query of three actions')
console.table({ ...idle, 'two keys held': held, 'control: one small object': control })
const mustBeZero = [...Object.values(idle), ...(realTime ? [] : [held])]
if (!control.bytes || mustBeZero.some(({ bytes }) => bytes >= 1)) process.exitCode = 1
