// @vitest-environment jsdom
import fc from 'fast-check'
import { explain, logKeys, mountDevtools } from 'keychart/devtools'
import { expect, test } from 'vitest'
import { scenarios, stage } from './scenario'

const check = (arbitrary, property, numRuns) =>
  fc.assert(fc.asyncProperty(arbitrary, property), {
    seed: Number(process.env.SEED ?? 4),
    // Shrinking a scenario takes minutes.
    endOnFailure: !process.env.SHRINK,
    interruptAfterTimeLimit: process.env.SHRINK ? 15_000 : undefined,
    numRuns: numRuns * Number(process.env.EFFORT ?? 1),
  })

// Nothing can foresee what a handler will do, or a listener that has yet to run.
const foreseeable = scenarios.map((scenario) => ({
  ...scenario,
  bindings: scenario.bindings.map((binding) => ({ ...binding, then: undefined })),
  moves: scenario.moves.filter(([name]) => name !== 'interfere'),
}))

test("explain's winner for an event is the binding that then fires", async () => {
  const seen = { winners: 0, waits: 0, late: 0 }
  await check(
    foreseeable,
    async (scenario) => {
      const keys = []
      const app = stage(scenario, (event) =>
        keys.push({ told: explain(app.keymap, event), from: app.fired.length }),
      )
      // The page's own listeners may ask too, when the keymap has seen the key and not yet routed it.
      if (!scenario.bindings.some(({ options }) => options.capture))
        app.listen(document.body, (event) => (keys.at(-1).midway = explain(app.keymap, event)))
      app.listen(window, () => {
        const key = keys.at(-1)
        Object.assign(key, { fired: app.fired.slice(key.from), pending: !!app.keymap.pending() })
      })
      scenario.moves.forEach(app.make)
      app.end()
      for (const { told, midway = told, fired, pending } of keys) {
        expect(told.fires.map(({ id }) => id)).toEqual(fired)
        expect(midway.fires.map(({ id }) => id)).toEqual(fired)
        if (told.winner) expect(told.winner.id).toBe(fired.at(-1))
        if (told.waits) expect(pending).toBe(true)
        seen.winners += +!!told.winner
        seen.waits += +told.waits
        seen.late += +(fired.length > +!!told.winner)
      }
    },
    150,
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})

test('explain foresees what the keys of a written shortcut fire', async () => {
  const shortcuts = fc.constantFrom(
    'a',
    'g a',
    'g g',
    'g a b',
    'a a a b',
    'Mod+g a',
    '?',
    'a+b',
    'Shift Shift',
    'g Enter',
  )
  await check(
    fc.tuple(foreseeable, shortcuts),
    async ([scenario, keys]) => {
      const app = stage({ ...scenario, layout: 'us' })
      ;[...scenario.moves.slice(0, 6), ['release']].forEach(app.make)
      const told = explain(app.keymap, keys)
      const from = app.fired.length
      app.make(['hold', keys])
      const fired = app.fired.slice(from)
      app.end()
      expect(told.fires.map(({ id }) => id)).toEqual(fired)
    },
    100,
  )
})

async function play(scenario, watch) {
  const app = stage(scenario)
  const afterMove = watch?.(app)
  for (const [i, move] of scenario.moves.entries()) {
    app.make(move)
    await afterMove?.(i)
  }
  return app.end()
}

test('explain and logKeys change nothing that the app can notice', () =>
  check(
    scenarios,
    async (scenario) => {
      const watched = await play(scenario, ({ keymap, listen }) => {
        logKeys(keymap, { log() {} })
        listen(window, (event) => explain(keymap, event), true)
        return () => explain(keymap, 'g a')
      })
      expect(watched).toEqual(await play(scenario))
    },
    50,
  ))

test('nor does the panel, whenever it comes and goes, and with every actor watched', () =>
  check(
    fc.tuple(scenarios, fc.nat(6), fc.nat(40)),
    async ([scenario, from, until]) => {
      let panel
      const watched = await play(scenario, ({ keymap }) => (i) => {
        if (i === from) panel = mountDevtools(keymap)
        if (i === from) keymap.bindings().forEach(({ actor }) => actor.subscribe(() => {}))
        if (i === until) panel?.dispose()
      })
      expect(watched).toEqual(await play(scenario))
    },
    8,
  ))

test('logKeys reports the bindings that took a key, and no others', () =>
  check(
    foreseeable,
    async (scenario) => {
      const app = stage({
        ...scenario,
        bindings: scenario.bindings.map((one) => ({
          ...one,
          options: { ...one.options, repeat: false },
        })),
      })
      const told = []
      const stop = logKeys(app.keymap, {
        log: (text) => told.push(...(/Fires "(b\d+)"/.exec(text)?.slice(1) ?? [])),
      })
      scenario.moves.filter(([, place]) => place !== 'password').forEach(app.make)
      app.end()
      stop()
      expect(told.sort()).toEqual(app.fired.sort())
    },
    50,
  ))
