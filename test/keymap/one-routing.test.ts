// @vitest-environment jsdom
// `capture`, `explain` and `run` ask the routing that a real press takes, and so agree with it.
import { explain } from 'keychart/devtools'
import { createSettings } from 'keychart/settings'
import { describe, expect, test } from 'vitest'
import { stage } from '../support/stage'

describe('a capturing binding takes its last key before the page stops it', () => {
  const CAPTURE = { capture: true }
  function stopping(key) {
    const parts = stage({ html: '<button id="focus"></button>' })
    parts
      .$('button')
      .addEventListener('keydown', (event) => event.key === key && event.stopPropagation())
    return parts
  }

  test.each([
    [['a b c', ['b x', CAPTURE]], 'b x', 'b x'],
    [['a b c', ['b x', CAPTURE]], 'a b x', 'b x'],
    [['a', 'a b c', ['b x', CAPTURE]], 'a b x', 'a, b x'],
    [['a b c d', 'b c d', ['c x', CAPTURE]], 'a b c x', 'c x'],
    [['a b', ['x', CAPTURE]], 'a x', 'x'],
    [['a b', ['x y', CAPTURE]], 'a x y', 'x y'],
    [['a b', ['a+x', CAPTURE]], '+a x', 'a+x'],
    // The binding that would take the key does not capture, so the page keeps it.
    [['a x', ['x', CAPTURE]], 'a x', ''],
    [['a b c', 'b x', ['x', CAPTURE]], 'a b x', ''],
  ])('with %j, "%s" fires %j', (bound, script, wanted) => {
    const { bindAll, play } = stopping('x')
    bindAll(...bound)
    expect(play(script)).toBe(wanted)
  })
})

describe('`explain` does not say that a key fires when the user has blocked it', () => {
  test.each([
    ['Control+s', { key: 'ctrl+s', command: '' }],
    ['Control+k Control+s', { key: 'ctrl+k ctrl+s', command: '' }],
    ['Control+s', { key: 'ctrl+s', command: '-save' }],
    ['Control+s', { key: 'ctrl+s', command: '', when: 'busy' }],
  ])('%s with %j', (keys, rule) => {
    const { keymap, bind, play } = stage()
    const save = bind(keys, { id: 'save' })
    keymap.setContext({ busy: true })
    expect(explain(keymap, keys).fires).toEqual([save])
    createSettings(keymap, { storage: null }).import(JSON.stringify([rule]))
    const { summary, fires, winner } = explain(keymap, keys)
    expect(summary).not.toMatch(/^Fires/)
    expect([fires.length, winner?.keys, play(keys)]).toEqual([0, undefined, ''])
  })
})

describe('a command that runs itself', () => {
  const cases = [{}, { repeat: { delay: 100, interval: 50 } }].flatMap((options) =>
    ['onPress', 'onHold', 'onRelease'].map((phase) => [phase, options]),
  )
  function runningItself(phase, options) {
    const parts = stage()
    const { keymap, phases } = parts
    const handler = phases('n')
    let left = 2
    const again = (...args) => (handler[phase](...args), left-- > 0 && keymap.run('next'))
    keymap.bind('n', { ...handler, [phase]: again }, { id: 'next', ...options })
    return parts
  }
  const count = (log, phase) => log.split(`n:${phase}`).length - 1

  test.each(cases)('from %s with %j has no timer once its key is up', (phase, options) => {
    const { play, clock } = runningItself(phase, options)
    const log = play('+n 400ms -n')
    const presses = phase === 'onHold' ? 2 : 3
    expect(['press', 'release', 'hold'].map((name) => count(log, name))).toEqual([
      presses,
      presses,
      1,
    ])
    expect(clock.pending).toBe(0)
  })

  test.each(cases)('from %s with %j has no timer after `dispose`', (phase, options) => {
    const { keymap, play, fired, clock } = runningItself(phase, options)
    const log = play('+n') + (keymap.dispose(), fired())
    expect([count(log, 'release'), clock.pending]).toEqual([count(log, 'press'), 0])
  })
})
