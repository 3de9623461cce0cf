// What a key does while the keymap is paused, or a recorder or a replay has the keyboard.
import { createRecorder, createReplay } from 'keychart'
import { describe, expect, test } from 'vitest'
import { stage } from '../support/stage'

/** An app, with a recording of `script` in which a `pause` or a `resume` is the app's call. */
function app(script = 'x 1000ms') {
  const parts = stage()
  const { keymap, bindAll, track, play } = parts
  bindAll('x', 'g', 'g i')
  track('h')
  const replay = createReplay(keymap)
  replay.record()
  const live = script
    .split(' ')
    .flatMap(
      (word) =>
        (/^(pause|resume)$/.test(word) ? (keymap[word](), parts.fired()) : play(word)) || [],
    )
  return {
    ...parts,
    replay,
    recorder: createRecorder(keymap),
    recording: replay.stop(),
    live: live.join(', '),
  }
}

describe.each([
  ['a listening keymap', false, 'x'],
  ['a paused keymap', true, ''],
])('%s', (_, paused, fires) => {
  function open() {
    const parts = app()
    if (paused) parts.keymap.pause()
    return parts
  }

  test('prevents only the keys that it fires', () => {
    const { prevented, fired } = open()
    expect([prevented('x y'), fired()]).toEqual([fires, fires])
  })

  test('lends its keys to a recorder, and is as before when that ends', () => {
    const { recorder, play, prevented } = open()
    void recorder.start()
    expect([play('+x'), recorder.getSnapshot().preview]).toEqual(['', 'x'])
    expect([play('-x x'), prevented('y')]).toEqual([fires, ''])
  })

  test('hears a replay in place of live keys, and is as before when that ends', () => {
    const { replay, recording, play } = open()
    void replay.play(recording)
    expect([play('500ms'), play('x'), play('500ms x')]).toEqual(['x', '', fires])
  })
})

test('a pause that begins and ends during a recording does not take the keys from the recorder', () => {
  const { keymap, recorder, play } = app()
  void recorder.start({ maxSteps: 3 })
  keymap.pause()
  play('a')
  keymap.resume()
  expect([play('x'), recorder.getSnapshot().preview]).toEqual(['', 'a x'])
})

test.each([
  ['x g i x', 'x, g i, x'],
  ['g 1000ms i', 'g'],
  ['g x', 'g, x'],
  ['g blur i x', 'x'],
  ['x pause x g i resume x', 'x, x'],
  ['g pause resume i 1000ms x', 'x'],
  ['+h pause 500ms resume -h', 'h:press, h:release(removed)'],
])('a replay of "%s" fires %j, as the keys did', (script, wanted) => {
  const { replay, recording, live, fired, errors } = app(script)
  void replay.play(recording, { speed: Infinity })
  expect([live, fired(), errors]).toEqual([wanted, wanted, []])
})
