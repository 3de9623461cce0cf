// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { createKeyboard } from 'keychart/testing'
import { expect, test } from 'vitest'
import { rig } from '../support/rig'

function inField(html, options) {
  document.body.innerHTML = html
  const host = document.body.firstElementChild
  const parts = rig()
  const replay = createReplay(parts.keymap, options)
  host.focus()
  replay.record()
  return { ...parts, replay, host }
}

/** Two texts of one length give the very same recording only if nothing of either is in it. */
function recordingOf(text, html, options, prepare = () => {}) {
  const parts = inField(html, options)
  prepare(parts)
  parts.keyboard.type(text)
  parts.keyboard.hold(text[0])
  parts.keyboard.repeat(2)
  parts.clock.advance(2000)
  const recording = parts.replay.stop()
  parts.keymap.dispose()
  return recording
}

const inClosedWidget = ({ host }) => {
  const field = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'))
  field.addEventListener('keydown', (event) => event.stopPropagation())
  field.focus()
}

test.each([
  ['an input', '<input>'],
  ['editable content', '<div contenteditable tabindex="0"></div>'],
  ['a field in a shadow root that stops its keys', '<div></div>', {}, inClosedWidget],
  [
    'a field with a binding whose condition fails',
    '<input>',
    {},
    ({ bind }) => bind('h', { inInputs: true, when: () => false }),
  ],
  ['a password, even with keepTyping', '<input type="password">', { keepTyping: true }],
  ['a password that is shown', '<input autocomplete="current-password">', { keepTyping: true }],
  [
    'a password that fires a binding',
    '<input type="password">',
    {},
    ({ bind }) => bind('h', { inInputs: true, when: () => true }),
  ],
])('nothing typed is kept from %s', (_, html, options, prepare) => {
  expect(recordingOf('hunter2', html, options, prepare)).toEqual(
    recordingOf('zzzzzzz', html, options, prepare),
  )
})

test('keepTyping keeps what is typed into an ordinary field', () => {
  const keys = recordingOf('hi', '<input>', { keepTyping: true }).events.filter(
    ({ type }) => type === 'down',
  )
  expect(keys.map(({ key }) => key.name)).toEqual(['h', 'i', 'h'])
})

test.each(['<input>', '<input type="password">'])(
  'in %s, shortcuts replay, and typing still cancels a sequence or a tap',
  (html) => {
    const { keymap, keyboard, bind, log, logs, replay } = inField(html)
    bind('Control+k Control+s')
    bind('Escape')
    keymap.bind('F2', { onTap: logs('tap') })
    keyboard.press('Control+k x Control+s F2+x Control+k Control+s F2 Escape')
    const live = log.splice(0)
    void replay.play(replay.stop(), { speed: Infinity })
    expect([live, log]).toEqual([['Control+k Control+s', 'tap', 'Escape'], live])
  },
)

test('a chord that types a character of a password on Windows is anonymous too', () => {
  const { keymap, replay } = inField('<input type="password">', { keepTyping: true })
  keymap.configure({ platform: 'windows' })
  createKeyboard(document, { layout: 'de', platform: 'windows' }).press('Control+@')
  createKeyboard(document, { layout: 'ara', platform: 'windows' }).press('Control+Shift+2')
  expect(document.activeElement.value).toBe('@\u200c')
  expect(JSON.stringify(replay.stop())).not.toMatch(/@|KeyQ|Digit2|\u200c/)
})
