// @vitest-environment jsdom
import { createRecorder } from 'keychart'
import { describe, expect, test } from 'vitest'
import { stage } from '../support/stage'

const html =
  '<main id="focus" tabindex="0"></main><input><div role="dialog"><button></button></div>'
/** Sends a keydown, which is an auto-repeat if the key is down. */
const isPrevented = ({ keyboard }, key = 'Enter') => keyboard.hold(key).defaultPrevented

describe('H1 the repeats of a prevented press are prevented', () => {
  test.each([
    ['the focus moves to a button', ({ $ }) => $('button').focus()],
    ['the focus moves to a field', ({ $ }) => $('input').focus()],
    ['the binding is unbound', ({ binding }) => binding.unbind()],
    ['the binding is disabled', ({ binding }) => binding.update({ enabled: false })],
    [
      'the binding gets other keys',
      ({ binding }) => binding.update({ keys: 'x', when: () => false }),
    ],
    ['its layer goes off', ({ binding }) => binding.layer.deactivate()],
    ['a layer hides it', ({ keymap }) => keymap.layer('modal', { exclusive: true })],
    ['the keymap is paused', ({ keymap }) => keymap.pause()],
    ['the filter refuses them', ({ keymap }) => keymap.configure({ filter: () => false })],
    ['the keys were lost', () => window.dispatchEvent(new Event('blur'))],
    [
      'the page stops them',
      ({ $ }) => $('main').addEventListener('keydown', (event) => event.stopPropagation()),
    ],
  ])('and fire nothing, after %s', (_, change) => {
    const parts = stage({ html })
    const binding = parts.bind('Enter', { layer: 'list' })
    expect([isPrevented(parts), parts.fired()]).toEqual([true, 'Enter'])
    change({ ...parts, binding })
    expect([isPrevented(parts), isPrevented(parts), parts.fired()]).toEqual([true, true, ''])
  })

  test.each([
    { once: true },
    { repeat: false },
    { throttle: 100 },
    { repeat: { delay: 500, interval: 50 } },
  ])('with %j', (options) => {
    const parts = stage({ html })
    parts.bind('Enter', options)
    expect([isPrevented(parts), isPrevented(parts), parts.fired()]).toEqual([true, true, 'Enter'])
  })

  test('before the button that the press focused hears of them', () => {
    const { keymap, play, log, $ } = stage({ html })
    keymap.bind('Enter', () => $('button').focus())
    $('button').addEventListener('keydown', (event) => log.push(event.defaultPrevented))
    expect(play('+Enter repeat -Enter Enter')).toBe('true, false')
  })

  test('also where the recorder took the press, and has ended', () => {
    const parts = stage({ html })
    void createRecorder(parts.keymap).start()
    expect([isPrevented(parts, 'Escape'), isPrevented(parts, 'Escape')]).toEqual([true, true])
  })

  test.each([
    ['its keyup', ({ keyboard }) => keyboard.release()],
    ['a keyup that was lost', ({ keyboard }) => keyboard.blur()],
  ])('but not those of a new press, after %s', (_, end) => {
    const parts = stage({ html })
    const binding = parts.bind('Enter')
    isPrevented(parts)
    binding.unbind()
    end(parts)
    expect([isPrevented(parts), isPrevented(parts)]).toEqual([false, false])
  })
})

test.each([
  ['is not to be prevented', ({ bind }) => bind('Enter', { preventDefault: false })],
  ['was passed on', ({ keymap, passes }) => keymap.bind('Enter', passes('passed'))],
  ['a button kept', ({ bind, $ }) => (bind('Enter'), $('button').focus())],
])('H1 the page keeps the repeats of a press that %s', (_, setUp) => {
  const parts = stage({ html })
  setUp(parts)
  expect([isPrevented(parts), isPrevented(parts)]).toEqual([false, false])
})

test('H1 a prevented repeat fires its binding, and none in a second keymap', () => {
  const [older, newer] = [stage({ html }), stage()]
  older.bind('x', { when: () => true })
  newer.bind('x')
  expect([older.play('+x repeat repeat'), newer.fired()]).toEqual(['x, x, x', ''])
})

test('H1 a second keymap does not keep a prevented repeat from the one that took the press', () => {
  const [older, newer] = [stage({ html }), stage()]
  older.bind('y')
  newer.bind('x')
  expect([newer.play('+x repeat repeat'), older.fired()]).toEqual(['x, x, x', ''])
})
