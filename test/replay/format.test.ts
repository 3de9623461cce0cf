import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { createTestClock } from 'keychart/testing'
import { expect, test } from 'vitest'
import { fixturePath } from '../support/fixtures'
import { createScene } from './scene'

const text = readFileSync(fixturePath('recordings/v1.json'), 'utf8')
const calls = JSON.parse(readFileSync(fixturePath('recordings/v1.calls.json'), 'utf8'))
const second = readFileSync(fixturePath('recordings/v2.json'), 'utf8')

async function play(recording) {
  const errors = []
  const scene = createScene(
    { list: {}, field: {} },
    { clock: createTestClock(), onError: (error) => errors.push(error) },
  )
  const refusal = await scene.replay.play(recording, { speed: Infinity }).then(
    () => undefined,
    ({ message }) => message,
  )
  return { refusal, log: scene.log, errors, state: scene.keymap.actor.getSnapshot().value }
}

function changed(change) {
  const recording = JSON.parse(text)
  change(recording)
  return recording
}

test.each([
  ['as it is', text],
  ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
])('version 1, recorded in Chromium, plays %s', async (_, given) => {
  expect(await play(given)).toMatchObject({ refusal: undefined, log: calls })
})

test('version 2 plays, with the keys, layers and bindings of its user', async () => {
  const { log, replay } = createScene({ list: {}, field: {} }, { clock: createTestClock() })
  const { differences } = await replay.play(second, { speed: Infinity })
  expect(log).toEqual(JSON.parse(readFileSync(fixturePath('recordings/v2.calls.json'), 'utf8')))
  expect(differences).toMatchObject([{ key: 'y', recorded: ['sheet: y'], now: [] }])
  for (const part of ['field-click', 'inDialog', 'userKeys', 'secret', 'byHandler', 'renders'])
    expect(second).toContain(`"${part}"`)
})

test.each([
  ['start.bindings should be a list', (start) => delete start.bindings],
  ['start.bindings[0].keys[0] is refused', (start) => (start.bindings[0].keys = ['Ctrl+Nope'])],
  [
    'bindings[0].options is refused (timeout',
    (start) => (start.bindings[0].options = { timeout: -1 }),
  ],
])('version 2 is refused before anything plays: %s', async (cause, damage) => {
  const recording = JSON.parse(second)
  damage(recording.start)
  expect(await play(recording)).toMatchObject({ refusal: expect.stringContaining(cause), log: [] })
})

test('the fixture has every kind of event', () => {
  const kinds = new Set(JSON.parse(text).events.map(({ type }) => type))
  expect([...kinds].sort().join(' ')).toBe(
    'blur configure context down layer pause press repeat run signal timer up',
  )
})

test.each([
  ['it is not JSON', text.slice(0, 500)],
  ['it is not a keychart recording', null],
  ['it is not a keychart recording', { version: 1 }],
  ['its version, 3, is newer than this keychart', changed((r) => (r.version = 3))],
  ['it has no valid version', changed((r) => delete r.version)],
  [
    'it has 1000001 events, and the limit is one million',
    changed((r) => (r.events.length = 1_000_001)),
  ],
  ['events should be a list', changed((r) => (r.events = {}))],
  [
    'start.platform should be one of mac, windows, linux',
    changed((r) => (r.start.platform = 'os2')),
  ],
  ['events[30] should be an object', changed((r) => (r.events[30] = null))],
  ['events[30].type should be one of', changed((r) => (r.events[30].type = 'constructor'))],
  [
    'events[0].key.readings[0][1] should be a number',
    changed((r) => r.events[0].key.readings[0].splice(1)),
  ],
  ['events[30].time is out of order', changed((r) => (r.events[30].time = 0))],
  ['past the end', changed((r) => (r.duration = 1))],
])('refused before anything plays: %s', async (cause, recording) => {
  expect(await play(recording)).toMatchObject({ refusal: expect.stringContaining(cause), log: [] })
})

test('whatever is damaged, it plays or is refused, and the keymap listens again', async () => {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, -1, 1e308, '__proto__', [[]]),
  )
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(), { minLength: 1, maxLength: 6 }),
      junk,
      fc.constantFrom(text, second),
      async (picks, value, whole) => {
        const recording = JSON.parse(whole)
        let [holder, key] = [recording, picks[0] % 5 ? 'events' : 'start']
        for (const pick of picks) {
          const keys = typeof holder[key] === 'object' ? Object.keys(holder[key] ?? {}) : []
          if (keys.length) [holder, key] = [holder[key], keys[pick % keys.length]]
        }
        holder[key] = value
        const { refusal, errors, state } = await play(recording)
        expect(refusal ?? 'The recording cannot be played').toMatch(
          /^The recording cannot be played/,
        )
        expect([errors, state]).toEqual([[], { listening: 'ready' }])
      },
    ),
    { seed: 8, numRuns: 300 },
  )
})
