// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { createKeyboard } from 'keychart/testing'
import { expect, test } from 'vitest'
import { vimTextarea } from './support'

/** Records a session, and plays it to a fresh keymap and field in the same place. */
async function replayed(text, session, options) {
  const start = () => {
    const made = vimTextarea(text)
    made.vim.map('insert', 'jk', '<Esc>')
    return { ...made, replay: createReplay(made.keymap, options) }
  }
  const live = start()
  live.replay.record()
  session(live)
  const recording = JSON.stringify(live.replay.stop())
  const ended = live.shown()
  live.keymap.dispose()
  live.field.remove()
  const copy = start()
  await copy.replay.play(recording, { speed: Infinity })
  expect(copy.errors).toEqual([])
  return [ended, copy.shown()]
}

test('a session replays, typing and all', async () => {
  const results = await replayed(
    '|one two\nthree',
    ({ type, clock }) => {
      type('cwunn<BS>o<CR>jjkw.qaA!j')
      clock.advance(2000)
      type('xy<Left><Del><Esc>qj@au<C-r>')
    },
    { keepTyping: true },
  )
  expect(results[0]).toBe('uno\nj uno\nj!jx\nthree|!jx')
  expect(results[1]).toBe(results[0])
})

test('a pending operator that a switch of the layer dropped is dropped again', async () => {
  const results = await replayed('|one two', ({ type, vim }) => {
    type('d')
    vim.layer.deactivate()
    vim.layer.activate()
    type('w')
  })
  expect(results).toEqual(['one |two', 'one |two'])
})

test('dead keys and held keys replay', async () => {
  const results = await replayed(
    '|',
    ({ field }) => {
      const keyboard = createKeyboard(field, { layout: 'de', platform: 'linux' })
      keyboard.type('icafé')
      keyboard.hold('a')
      keyboard.repeat(2)
      keyboard.release()
      keyboard.press('Escape')
      keyboard.type('Fé~')
    },
    { keepTyping: true },
  )
  expect(results).toEqual(['cafÉ|aaa', 'cafÉ|aaa'])
})

test('a pending operator does not outlast a replay that is cancelled', () => {
  const { keymap, type, shown } = vimTextarea('|one\ntwo')
  const replay = createReplay(keymap)
  replay.record()
  type('dwu')
  void replay.play(replay.stop(), { paused: true })
  replay.step()
  replay.cancel()
  type('j')
  expect(shown()).toBe('one\n|two')
})

test('nor does it take the first key of a replay', async () => {
  const { keymap, type, shown } = vimTextarea('|one\ntwo')
  const replay = createReplay(keymap)
  replay.record()
  type('jk')
  const recording = replay.stop()
  type('d')
  await replay.play(recording, { speed: Infinity })
  expect(shown()).toBe('|one\ntwo')
})

test('a pause drops a pending operator, live and in a replay', async () => {
  const results = await replayed('|one two', ({ type, keymap }) => {
    type('d')
    keymap.pause()
    keymap.resume()
    type('w')
  })
  expect(results).toEqual(['one |two', 'one |two'])
})
