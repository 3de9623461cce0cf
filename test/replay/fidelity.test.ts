// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { createSettings } from 'keychart/settings'
import { describe, expect, test } from 'vitest'
import { rig } from '../support/rig'

function mail(options) {
  const parts = rig(options)
  const { keymap, logs } = parts
  const next = keymap.bind('j', logs('next'), { id: 'next' })
  const archive = keymap.bind('e', logs('archive'), { id: 'archive' })
  function openDialog() {
    const dialog = keymap.layer('dialog', { exclusive: true })
    dialog.bind('Escape', () => (parts.log.push('close'), dialog.dispose()), { id: 'close' })
    return dialog
  }
  const settings = createSettings(keymap, { storage: null })
  return { ...parts, next, archive, openDialog, settings, replay: createReplay(keymap) }
}

const stateOf = (keymap) => [
  keymap.layers().map(({ name, active, exclusive }) => [name, active, exclusive]),
  keymap.bindings().map(({ id, keys, enabled }) => [id, keys, enabled]),
]

/** Records in one app, and plays in a fresh one, which must be as it was afterwards. */
async function replayed(session, { before, there, limit, ...options } = {}) {
  const user = mail()
  const recorder = createReplay(user.keymap, { limit })
  before?.(user)
  recorder.record()
  session(user)
  const recording = JSON.stringify(recorder.stop())
  user.keymap.dispose()
  const developer = mail()
  there?.(developer)
  const state = stateOf(developer.keymap)
  const done = developer.replay.play(recording, { speed: Infinity, ...options })
  expect(developer.replay.getSnapshot().state).toBe('idle')
  const { status, differences } = await done
  expect([stateOf(developer.keymap), developer.errors]).toEqual([state, []])
  return { live: user.log, log: developer.log, status, differences }
}

const press =
  (keys) =>
  ({ keyboard }) =>
    keyboard.press(keys)

describe('a recording carries', () => {
  const moveNext = ({ settings }) => (settings.rebind('archive', 'y'), settings.rebind('next', 'e'))
  const open = ({ openDialog }) => openDialog()
  const block = ({ settings }) => settings.import('[{ "key": "e", "command": "" }]')

  test.each([
    ["the user's keys", press('e j'), { before: moveNext }, ['next']],
    ["the defaults, over this user's keys", press('e j'), { there: moveNext }, ['archive', 'next']],
    ['a key that the user blocked', press('e j'), { before: block }, ['next']],
    ['a key that only this user blocked', press('e'), { there: block }, ['archive']],
    ['a dialog that was open already', press('e'), { before: open }, []],
    [
      'a disabled binding',
      press('e j'),
      { before: (app) => app.archive.update({ enabled: false }) },
      ['next'],
    ],
    [
      'keys that the user changed meanwhile',
      (app) => (press('e')(app), moveNext(app), press('e')(app)),
      {},
      ['archive', 'next'],
    ],
    [
      'keys that the app changed meanwhile',
      (app) => (app.next.update({ keys: 'n' }), press('j n')(app)),
      {},
      ['next'],
    ],
    [
      'a binding that went',
      (app) => (press('e')(app), app.archive.unbind(), press('e')(app)),
      {},
      ['archive'],
    ],
    [
      'a dialog that clicks opened and closed',
      ({ keyboard, openDialog }) => {
        const dialog = openDialog()
        keyboard.press('e')
        dialog.dispose()
        keyboard.press('j')
      },
      {},
      ['next'],
    ],
    [
      'a click that closed a dialog',
      ({ keyboard, keymap }) => (
        keyboard.press('e'),
        keymap.layer('dialog').dispose(),
        keyboard.press('j')
      ),
      { before: open, there: open },
      ['next'],
    ],
    [
      'a layer that became exclusive',
      ({ keyboard, keymap }) => (
        keyboard.press('j'),
        keymap.layer('pane', { exclusive: true }),
        keyboard.press('e')
      ),
      { before: ({ keymap }) => keymap.layer('pane'), there: ({ keymap }) => keymap.layer('pane') },
      ['next'],
    ],
    [
      'what held when a ring buffer cut it',
      (app) => (moveNext(app), press('F2 F2 e')(app)),
      { limit: 3 },
      ['next'],
    ],
  ])('%s', async (_, session, options, calls) => {
    const result = await replayed(session, options)
    expect(result).toEqual({ live: calls, log: calls, status: 'finished', differences: [] })
  })

  test('a chord that starts a sequence in a field', async () => {
    document.body.innerHTML = '<textarea></textarea>'
    document.body.firstChild.focus()
    const bind = (app) => app.bind('a+k s', { inInputs: true })
    const { log } = await replayed(press('a+k s'), { before: bind, there: bind })
    document.body.innerHTML = ''
    expect(log).toEqual(['a+k s'])
  })

  test('the tap of a command that pauses a paused keymap', async () => {
    function bind({ keymap, phases }) {
      keymap.bind('p', { ...phases('p'), onPress: keymap.pause }, { id: 'pause' })
      keymap.pause()
    }
    const { live, log } = await replayed(({ keymap }) => keymap.run('pause'), {
      before: bind,
      there: bind,
    })
    expect([live, log]).toEqual([['p:tap', 'p:release'], live])
  })
})

describe('differences', () => {
  const swap = ({ next, archive }) => (next.update({ keys: 'e' }), archive.update({ keys: 'j' }))

  test('other bindings fire as they are, and each key is reported', async () => {
    const session = ({ keyboard, clock }) => (clock.advance(40), keyboard.press('j Control+k'))
    const there = (app) => (swap(app), app.bind('Control+k'))
    expect(await replayed(session, { there })).toMatchObject({
      status: 'finished',
      log: ['archive', 'Control+k'],
      differences: [
        { key: 'j', position: 40, recorded: ['next'], now: ['archive'] },
        { key: 'Control+k', position: 40, recorded: [], now: ['Control+k'] },
      ],
    })
  })

  test("a missing dialog's own key is reported, and the keys after it fire", async () => {
    const session = ({ keyboard, openDialog }) => (openDialog(), keyboard.press('e Escape j'))
    expect(await replayed(session)).toMatchObject({
      log: ['next'],
      differences: [{ key: 'Escape', recorded: ['dialog: close'], now: [] }],
    })
  })

  test.each([
    ['another binding', ({ keymap, phases }) => keymap.bind('e', phases('other')), ['e']],
    ['no binding', ({ archive }) => archive.unbind(), []],
  ])('stopAtDifference ends before a key that meets %s', async (_, there, now) => {
    expect(await replayed(press('j e j'), { there, stopAtDifference: true })).toMatchObject({
      status: 'cancelled',
      log: ['next'],
      differences: [{ key: 'e', recorded: ['archive'], now }],
    })
  })

  test('it ends before a hold that was a tap, and the key is still released', async () => {
    const peek = (holdAfter) => (app) => app.keymap.bind('p', app.phases('p'), { holdAfter })
    const session = ({ keyboard, clock }) => (
      keyboard.hold('p'),
      clock.advance(200),
      keyboard.release()
    )
    const options = { before: peek(300), there: peek(100), stopAtDifference: true }
    expect(await replayed(session, options)).toMatchObject({
      log: ['p:press', 'p:release(lost)'],
      differences: [{ key: 'p', position: 100, recorded: [], now: ['p onHold'] }],
    })
  })
})

describe.each(['onPress', 'onRelease'])('a binding that its own %s changes', (phase) => {
  test.each([
    ['gets an id', [{ id: 'one' }], 'i i'],
    [
      'gets another id, and the first again',
      [{ id: 'one' }, { id: 'two' }, { id: 'one' }],
      'i i i i',
    ],
    ['loses its id', [{ id: 'one' }, { id: undefined }], 'i i i'],
    ['moves to other keys, and back', [{ keys: 'o' }, { keys: 'i' }], 'i o i'],
    ['gets an id and other keys', [{ id: 'one', keys: 'o' }, { keys: 'p' }], 'i o p'],
  ])('%s in the replay too', async (_, changes, keys) => {
    function app() {
      const { keymap, keyboard, log } = rig()
      const left = [...changes]
      const binding = keymap.bind('i', {
        [phase]: () => (log.push(binding.id), binding.update(left.shift() ?? {})),
      })
      return { keymap, keyboard, log, replay: createReplay(keymap) }
    }
    const user = app()
    user.replay.record()
    user.keyboard.press(keys)
    const [recording, state] = [user.replay.stop(), stateOf(user.keymap)]
    user.keymap.dispose()
    expect(user.log).toHaveLength(keys.split(' ').length)
    const { keymap, replay, log } = app()
    const { differences } = await replay.play(recording, { speed: Infinity })
    expect([log, differences, stateOf(keymap)]).toEqual([user.log, [], state])
  })
})
