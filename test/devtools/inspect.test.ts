// @vitest-environment jsdom
import { createInspector } from '@statelyai/inspect'
import { createRecorder, createReplay } from 'keychart'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { rig } from '../support/rig'
import { PAGE } from './scenario'

const idle = []
beforeEach(() => {
  document.body.innerHTML = PAGE
  vi.stubGlobal('requestIdleCallback', (callback) => idle.push(callback))
})
afterEach(() => vi.unstubAllGlobals())

/** A keymap under an inspector whose adapter keeps what a real one would send. */
function inspected() {
  const sent = []
  const { inspect } = createInspector({ send: (event) => sent.push(JSON.stringify(event)) })
  const received = (type) => {
    for (const callback of idle.splice(0)) callback()
    return sent.map((text) => JSON.parse(text)).filter((event) => !type || event.type === type)
  }
  return { ...rig({ inspect }), received }
}

test('actors have readable ids, their definitions and the dispatcher for a parent', () => {
  const { keymap, keyboard, bind, received } = inspected()
  bind('Mod+s', { id: 'save' })
  bind('g i')
  keyboard.press('Mod+s g i')
  createRecorder(keymap).start()
  createReplay(keymap).record()
  const [root, ...children] = received('@xstate.actor')
  expect(
    [root, ...children].map(({ name, definition }) => [
      name.replace(/\d+/, 'N'),
      JSON.parse(definition).id,
    ]),
  ).toEqual([
    ['keychart', 'dispatcher'],
    ['binding N: save', 'binding'],
    ['binding N: g i', 'binding'],
    ['recorder N', 'recorder'],
    ['replay N', 'replay'],
  ])
  expect(children.map(({ parentId }) => parentId)).toEqual(children.map(() => root.sessionId))
})

test("it gets each of a binding's states, and the keys behind them", () => {
  const { keyboard, bind, received, log } = inspected()
  const { sessionId } = bind('g i').actor
  keyboard.press('g i')
  const states = received('@xstate.snapshot')
    .filter((event) => event.sessionId === sessionId)
    .map(({ snapshot }) => snapshot.value)
  expect(states.filter((state, i) => state !== states[i - 1]).join(' ')).toMatch(
    /^idle sequence (idle )?held idle$/,
  )
  expect(
    received('@xstate.event')
      .map(({ event }) => event)
      .filter(({ type }) => type === 'KEY'),
  ).toEqual([
    { type: 'KEY', key: 'g' },
    { type: 'KEY', key: 'i' },
  ])
  expect(log).toEqual(['g i'])
})

test('it gets no password, nothing of the page and none of the context', () => {
  const { keymap, keyboard, bind, received, log } = inspected()
  bind('Any', { inInputs: true, preventDefault: false })
  keymap.setContext({ token: 'confidential' })
  document.body.dataset.note = 'confidential'
  document.getElementById('password').focus()
  keyboard.type('q#')
  expect(log).toEqual(['Any', 'Any'])
  expect(JSON.stringify(received())).not.toMatch(/confidential|"[q#]"|KeyQ|Digit3/)
})

test('it sees the same for any password, whichever bindings its keys fire', () => {
  function seenFor(password) {
    const { keymap, keyboard, clock, bind, received, log } = inspected()
    const typing = { inInputs: true, preventDefault: false }
    const bindings = ['q', 'q z', 'x', 'F2'].map((keys) => bind(keys, typing))
    document.getElementById('password').focus()
    keyboard.type(password)
    clock.advance(2000)
    keyboard.press('F2')
    bindings[2].update({ enabled: false })
    const seen = received().map(({ type, name, event, snapshot }) => [type, name, event, snapshot])
    keyboard.press('Tab')
    document.activeElement.blur()
    keyboard.press('q z')
    const names = received('@xstate.actor').map(({ name }) => name.replace(/ \d+/, ''))
    keymap.dispose()
    return { seen, names, log }
  }
  const [bound, unbound] = [seenFor('qzxq'), seenFor('kmkm')]
  expect(bound.log).toEqual(['q z', 'x', 'q', 'F2', 'q z'])
  expect(bound.seen).toEqual(unbound.seen)
  expect(bound.names).toEqual(['keychart', 'binding: F2', 'binding: q z'])
})

test('a plain function does as well as an observer', () => {
  const values = []
  const { keymap } = rig({ inspect: ({ snapshot }) => snapshot && values.push(snapshot.value) })
  keymap.pause()
  expect(values.at(-1)).toBe('paused')
})
