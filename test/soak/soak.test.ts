// @vitest-environment jsdom
// Every feature together, under seeded random use. `app.ts` has the checks that follow each step.
import fc from 'fast-check'
import { createKeymap } from 'keychart'
import { createSettings } from 'keychart/settings'
import { createRoot } from 'react-dom/client'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { runs } from '../properties/runs'
import { openApp, totals } from './app'
import { IDS, mixedPlans, recordablePlans } from './plans'

beforeEach(() => void Object.assign(totals, { calls: 0, explained: 0 }))

/** Gives a function that names the listeners that are on the window and the document since. */
function trackListeners() {
  // React adds a listener to the document once, for good.
  createRoot(document.createElement('div')).unmount()
  let listeners = []
  for (const target of [window, document])
    for (const method of ['addEventListener', 'removeEventListener']) {
      const original = target[method].bind(target)
      vi.spyOn(target, method).mockImplementation((type, listener, options) => {
        const entry = [type, target, listener, !!(options?.capture ?? options === true)]
        listeners = listeners.filter((other) => other.some((part, i) => part !== entry[i]))
        if (method === 'addEventListener') listeners.push(entry)
        original(type, listener, options)
      })
    }
  onTestFinished(() => vi.restoreAllMocks())
  return () => listeners.splice(0).map(([type]) => type)
}

/** Opens an app for `use`, and checks that `dispose` releases every press and leaves nothing. */
async function withApp({ platform, setUp }, use) {
  const app = openApp(platform)
  let faults
  try {
    await app.play(setUp)
    await use(app)
  } finally {
    faults = await app.close()
  }
  const { keymap, clock } = app
  expect([faults, app.unreleased(), clock.pending]).toEqual([[], 0, 0])
  expect([keymap.bindings(), keymap.layers(), keymap.heldKeys()]).toEqual([[], [], []])
}

async function checkAtRest(app) {
  const { keymap, features } = app
  app.calmDown()
  await app.letGo()
  await app.play([['steer', 'cancel'], ['endAsking', 'cancel'], ['resume'], ['tick'], ['tick']])
  expect([keymap.heldKeys(), app.unreleased()]).toEqual([[], 0])
  expect(['jump', 'move'].filter((name) => features.get('game')?.isDown(name))).toEqual([])

  keymap.layer('probe', { priority: 2e9 })
  await app.play([['blur'], ['bind', 'F9', { layer: 'probe' }], ['tap', 'F9']])
  expect(app.calls().slice(-3).join()).toMatch(/onPress F9.*onTap F9.*onRelease F9/)
}

function checkSaved({ keymap, storage }) {
  const nextVisit = createKeymap({ target: null, onConflict: 'allow' })
  createSettings(nextVisit, { storage })
  for (const { id, keys, defaultKeys } of keymap.bindings().filter(({ id }) => IDS.includes(id)))
    expect(nextVisit.bind(defaultKeys, () => {}, { id }).keys).toEqual(keys)
  nextVisit.dispose()
}

test('no key sticks, `explain` is right, settings are kept, and `dispose` leaves nothing', async () => {
  const listenersLeft = trackListeners()
  await fc.assert(
    fc.asyncProperty(mixedPlans, fc.boolean(), async (plan, endsAbruptly) => {
      listenersLeft()
      await withApp(plan, async (app) => {
        await app.play(plan.steps)
        if (endsAbruptly) return
        await checkAtRest(app)
        checkSaved(app)
      })
      expect(listenersLeft()).toEqual([])
    }),
    runs(40),
  )
  expect(Math.min(totals.calls, totals.explained)).toBeGreaterThan(200)
})

test('a fresh app that plays a recording makes the same calls', async () => {
  await fc.assert(
    fc.asyncProperty(recordablePlans, fc.constantFrom(1, Infinity), async (plan, speed) => {
      let recording, calls
      await withApp(plan, async (app) => {
        app.replay.record()
        await app.play(plan.steps)
        await app.letGo()
        recording = JSON.stringify(app.replay.stop())
        calls = app.calls()
      })
      await withApp(plan, async (app) => {
        const played = app.replay.play(recording, { speed })
        app.clock.advance(200_000)
        expect([await played, app.calls()]).toEqual([{ status: 'finished' }, calls])
      })
    }),
    runs(20),
  )
  expect(totals.calls).toBeGreaterThan(150)
})
