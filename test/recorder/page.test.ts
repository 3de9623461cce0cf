// @vitest-environment jsdom
import { createRecorder } from 'keychart'
import { describe, expect, onTestFinished, test } from 'vitest'
import { stage } from '../support/stage'

/** A recorder on a page that logs each key event, once, whichever of its listeners hears it. */
function recording(options, before) {
  const parts = stage({ html: '<button id="focus"></button>' })
  const heard = new WeakSet()
  const hear = (event) => {
    if (!heard.has(event)) parts.log.push(`${event.type} ${event.key}`)
    heard.add(event)
  }
  for (const target of [window, document, parts.$('button')])
    for (const type of ['keydown', 'keypress', 'keyup'])
      // A keyup cannot be kept from a capturing listener on the window: another keymap needs it.
      for (const capture of target === window && type === 'keyup' ? [false] : [true, false]) {
        target.addEventListener(type, hear, capture)
        onTestFinished(() => target.removeEventListener(type, hear, capture))
      }
  if (before) parts.play(before)
  const recorder = createRecorder(parts.keymap, options)
  return { ...parts, recorder, result: recorder.start() }
}

describe('a recorded key reaches no listener of the page, and nor does its keyup', () => {
  test.each([
    ['Space', {}, 'Space'],
    ['+a repeat repeat -a', {}, 'a'],
    ['Control+Shift+k', {}, 'Mod+Shift+k'],
    ['+Control +k -Control -k', {}, 'Mod+k'],
    ['a+b', {}, 'a+b'],
    ['Shift Shift', {}, 'Shift Shift'],
    ['g i Enter', { maxSteps: 3 }, 'g i'],
    ['a Control+a', { requireModifier: true }, 'Mod+a'],
    ['Escape', {}, 'cancelled'],
    ['Backspace', {}, 'cleared'],
  ])('%s', async (script, options, wanted) => {
    const { keymap, play, result } = recording(options)
    expect([play(script), keymap.heldKeys()]).toEqual(['', []])
    const { shortcut, status } = await result
    expect(shortcut ?? status).toBe(wanted)
    expect(play('a')).toBe('keydown a, keypress a, keyup a')
  })

  test.each(['cancel', 'commit', 'dispose'])('after `%s` with the key still down', (end) => {
    const { play, recorder } = recording()
    play('+Space')
    recorder[end]()
    expect(play('-Space')).toBe('')
  })

  test.each(['Escape', 'Backspace'])(
    'nor do the repeats of %s, which ends the recording',
    (key) => {
      const { keymap, keyboard, fired, log, $ } = stage({ html: '<button id="focus"></button>' })
      $('button').onkeydown = ({ repeat }) => void log.push(repeat ? 'repeat' : 'press')
      void createRecorder(keymap).start()
      const holdDown = () => (keyboard.hold(key), keyboard.repeat(), keyboard.release(), fired())
      expect([holdDown(), holdDown()]).toEqual(['', 'press, repeat'])
    },
  )

  test('and a second keymap neither fires nor keeps the key held', () => {
    const { play } = recording()
    const other = stage()
    other.bind('a')
    expect([play('a'), other.fired(), other.keymap.heldKeys()]).toEqual(['', '', []])
  })
})

describe('the page keeps', () => {
  test('the keyup of the key that started the recorder', () => {
    expect(recording({}, '+Enter').play('-Enter')).toBe('keyup Enter')
  })

  test('the Tab that leaves', () => {
    expect(recording().play('Tab')).toBe('keydown Tab, keyup Tab')
  })

  test('a later press of a key whose keyup was lost', () => {
    const { play } = recording()
    expect(play('+a blur a')).toBe('keydown a, keypress a, keyup a')
  })
})
