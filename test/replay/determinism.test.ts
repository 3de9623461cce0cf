// @vitest-environment jsdom
import fc from 'fast-check'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { expect, test } from 'vitest'
import { createScene } from './scene'

const KEYS = [
  'g',
  'g',
  'a',
  's',
  'j',
  'k',
  'd',
  'p',
  'x',
  'Escape',
  'Enter',
  'ArrowDown',
  'Shift',
  'Control',
  'Meta',
]
const step = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom('tap', 'toggle'), fc.constantFrom(...KEYS)) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constant('wait'), fc.constantFrom(10, 50, 120, 200, 301, 1000)),
  },
  fc.tuple(fc.constant('focus'), fc.constantFrom('list', 'field', 'other')),
  fc.tuple(
    fc.constantFrom(
      'blur',
      'repeat',
      'ready',
      'mode',
      'context',
      'resume',
      'run',
      'characters',
      'watch',
    ),
  ),
)
const platform = fc.constantFrom('mac', 'windows', 'linux')

/** Real timers fire late, and keep their order only if their delays are the same. */
function laggingClock(lags) {
  const clock = createTestClock()

  return {
    ...clock,
    setTimeout: (callback, ms) =>
      clock.setTimeout(callback, ms + lags[Math.round(ms / 10) % lags.length]),
  }
}

function recordSession(steps, platform, lags) {
  document.body.innerHTML =
    '<div id="list" role="listbox" tabindex="0"></div><input id="field"><p id="other" tabindex="0"></p>'
  const element = (id) => document.getElementById(id)
  const clock = laggingClock(lags)
  const { keymap, log, outside, replay } = createScene(
    { list: element('list'), field: element('field') },
    { platform, clock },
  )
  const keyboard = createKeyboard(document, { platform })
  const down = new Set()
  const toggle = (key) =>
    down.delete(key) ? keyboard.release(key) : (keyboard.hold(key), down.add(key))
  const actions = {
    toggle,
    tap: (key) => [key, key].forEach(toggle),
    wait: clock.advance,
    focus: (id) => {
      // An anonymous key is no partner in a chord, so these two do not leave the field held.
      if (document.activeElement.id === 'field')
        for (const key of 'jk') if (down.has(key)) toggle(key)
      element(id).focus()
    },
    blur: () => (keyboard.blur(), down.clear()),
    repeat: () => down.size && keyboard.hold([...down].at(-1)),
    ready: () => (outside.ready = !outside.ready),
    mode: () => keymap.layer('mode', { active: !keymap.layer('mode').active }),
    context: () => keymap.setContext({ count: 0 }),
    resume: keymap.resume,
    run: () => keymap.run('save'),
    characters: () => keymap.configure({ characterKeys: log.length % 2 === 0 }),
    watch: () => keymap.bindings().map(({ actor }) => actor),
  }
  clock.advance(12.3)
  replay.record()
  for (const [action, argument] of steps) actions[action](argument)
  const recording = JSON.stringify(replay.stop())
  // The end of a replay releases what is held, as a blur does.
  keyboard.blur()
  keymap.dispose()
  return { recording, log }
}

test('a recording calls the same handlers in the same order, at any speed and on any platform', async () => {
  const lags = fc.array(fc.constantFrom(0, 0, 0.5, 15, 90), { minLength: 1, maxLength: 3 })
  const speed = fc.constantFrom(0.3, 1, 7, Infinity, 'steps')
  let calls = 0
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 15, maxLength: 60 }),
      platform,
      platform,
      lags,
      speed,
      async (steps, from, to, lags, speed) => {
        const live = recordSession(steps, from, lags)
        const clock = createTestClock()
        const { keymap, log, replay } = createScene(
          { list: {}, field: {} },
          { platform: to, clock, target: null },
        )
        const done = replay.play(live.recording, speed === 'steps' ? { paused: true } : { speed })
        while (replay.getSnapshot().state === 'paused') replay.step()
        clock.advance(1e6)
        expect(await done).toEqual({ status: 'finished' })
        expect(log).toEqual(live.log)
        expect(keymap.getSnapshot()).toMatchObject({ platform: to, heldKeys: [], pending: null })
        calls += log.length
      },
    ),
    { seed: 4, numRuns: Number(process.env.RUNS ?? 250) },
  )
  expect(calls).toBeGreaterThan(1000)
})
