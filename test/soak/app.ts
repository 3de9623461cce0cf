import { createKeymap } from 'keychart'
import { explain } from 'keychart/devtools'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { expect } from 'vitest'
import { PHASES } from '../support/rig'
import { createSteps } from './steps'

const PAGE = `<button id="button"></button><textarea id="area">one two three</textarea>
  <div id="box"><button id="inner"></button><input id="field"></div>
  <div role="dialog"><p id="dialog" tabindex="0"></p></div>`
const ON_PURPOSE = new Error('A handler fails on purpose.')

/** How much all plans together have put to the test. */
export const totals = { calls: 0, explained: 0 }

/** An app with every feature, which checks the keymap's promises as it plays a plan. */
export function openApp(platform) {
  document.body.innerHTML = PAGE
  const clock = createTestClock()
  const calls = []
  /** Broken promises. They are collected, since the keymap would catch what a handler throws. */
  const faults = []
  /** How many presses of each handler have had no release yet. */
  const open = []
  let [depth, reactions, isReacting] = [0, 0, true]
  let forecast

  // This listener comes before the keymap's, and so asks about a key that is yet to come.
  window.addEventListener('keydown', foresee, true)
  const onError = (error) => error === ON_PURPOSE || faults.push(error)
  const keymap = createKeymap({ platform, clock, onConflict: 'allow', onError })
  const keyboard = createKeyboard(document, { platform })
  const parts = createSteps({
    keymap,
    keyboard,
    clock,
    createHandler,
    isInHandler: () => depth > 0,
  })
  const { steps, down, features, recorder, replay } = parts
  let heard = keymap.getSnapshot()
  keymap.subscribe((snapshot) => (heard = snapshot))

  function createHandler(reaction) {
    const name = open.push(0) - 1
    const on = (phase) => (_, match) => {
      const { binding, shortcut, reason = '' } = match
      totals.calls++
      calls.push({ binding, phase, text: `${name} ${phase} ${shortcut} ${reason}` })
      if (phase !== 'onPress' && !open[name]) faults.push(`${phase} of ${shortcut} had no press`)
      if (phase === 'onPress' && !depth && (!binding.enabled || binding.layer?.active === false))
        faults.push(`${shortcut} fired, but is off`)
      open[name] += { onPress: 1, onRelease: -1 }[phase] ?? 0
      if (phase !== reaction?.phase || !isReacting || depth > 2 || reactions++ > 20) return
      react(
        reaction.steps.filter(([step]) => step !== 'pass'),
        () => {
          if (phase !== 'onPress' || !reaction.steps.some(([step]) => step === 'pass')) return
          match.pass()
          open[name]--
        },
      )
    }
    return Object.fromEntries(PHASES.map((phase) => [phase, on(phase)]))
  }

  function react(list, then) {
    depth++
    try {
      for (const [step, ...args] of list) {
        if (step === 'fail') throw ON_PURPOSE
        steps[step](...args)
      }
      then()
    } finally {
      depth--
    }
  }

  function foresee(event) {
    // Windows holds a Control back for a moment, and the handlers of features are not in `calls`.
    if (features.size || (platform === 'windows' && down.has('ControlLeft'))) return
    const { key, code, keyCode, repeat, shiftKey, ctrlKey, metaKey, target } = event
    const fields = { key, code, keyCode, repeat, shiftKey, ctrlKey, metaKey }
    forecast = explain(keymap, fields, { target })
  }

  function checkForecast(from) {
    // Nothing can foresee what a handler does.
    if (!forecast || reactions) return
    totals.explained++
    const fired = calls.slice(from).filter(({ phase }) => /Press|Repeat/.test(phase))
    const places = (bindings) =>
      bindings.map((binding) => calls.findIndex((call) => call.binding === binding))
    expect(places(fired.map(({ binding }) => binding)), forecast.summary).toEqual(
      places(forecast.fires),
    )
  }

  function checkState() {
    expect(faults).toEqual([])
    const { heldKeys, heldCodes } = keymap.getSnapshot()
    expect(heard.heldKeys).toEqual(heldKeys)
    expect(keymap.actor.getSnapshot().matches('recording')).toBe(recorder.getSnapshot().recording)
    // A replay has keys of its own, and a Mac sends no keyups while Command is down.
    if (/playing|paused/.test(replay.getSnapshot().state)) return
    if (platform !== 'mac' || !down.has('MetaLeft'))
      expect(heldCodes.filter((code) => code && !down.has(code))).toEqual([])
  }

  async function play(list) {
    for (const [step, ...args] of list) {
      const from = calls.length
      reactions = 0
      forecast = undefined
      steps[step](...args)
      checkForecast(from)
      await Promise.resolve()
      checkState()
    }
  }

  return {
    ...parts,
    keymap,
    clock,
    play,
    calls: () => calls.map(({ text }) => text),
    unreleased: () => open.filter(Boolean).length,
    letGo: () => play([...[...down].map(() => ['up', 0]), ['wait', 3000]]),
    /** From here on, handlers only take notes. */
    calmDown: () => void (isReacting = false),
    async close() {
      isReacting = false
      // The others are the keymap's to clean up.
      for (const name of ['react', 'help']) features.get(name)?.dispose()
      keymap.dispose()
      window.removeEventListener('keydown', foresee, true)
      await Promise.resolve()
      return faults
    },
  }
}
