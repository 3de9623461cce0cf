// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import { createKeyboard } from 'keychart/testing'
import { expect, onTestFinished, test } from 'vitest'
import { readCases } from '../support/fixtures'

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i))
const TEXTS = {
  us: ASCII,
  dvorak: ASCII,
  fr: `${ASCII}éèçàùêÊï€`,
  de: `${ASCII}äÖßéÈ€`,
  ru: 'Привет, ёж №1?',
  'us-intl': `${ASCII}éñü`,
  es: '¿Qué tal, pingüino?',
  cz: 'Příliš žluťoučký kůň',
  pl: 'Zażółć gęślą',
  gr: 'Καλημέρα',
  ara: 'مَرحبا',
  il: 'שלום',
}

function focus(html) {
  document.body.innerHTML = html
  const element = document.body.firstElementChild
  element.focus()
  return element
}

function record(element, types) {
  const events = []
  for (const type of types.split(' ')) element.addEventListener(type, (event) => events.push(event))
  return events
}

function mountKeymap() {
  const keymap = createKeymap()
  onTestFinished(() => keymap.dispose())
  return keymap
}

test.each(
  ['linux', 'mac', 'windows'].flatMap((platform) =>
    Object.keys(TEXTS).map((layout) => [layout, platform]),
  ),
)('%s on %s types its text into a field', (layout, platform) => {
  const field = focus('<textarea></textarea>')
  createKeyboard(document, { layout, platform }).type(`${TEXTS[layout]}\n`)
  expect(field.value).toBe(`${TEXTS[layout]}\n`)
})

test('a character comes as real events, in the order of a browser', () => {
  const events = record(focus('<input>'), 'keydown keypress beforeinput input keyup')
  createKeyboard(window).type('a')
  expect(
    events.map((event) => [event.type, event.constructor.name, event.data ?? event.which]),
  ).toEqual([
    ['keydown', 'KeyboardEvent', 65],
    ['keypress', 'KeyboardEvent', 97],
    ['beforeinput', 'InputEvent', 'a'],
    ['input', 'InputEvent', 'a'],
    ['keyup', 'KeyboardEvent', 65],
  ])
})

test('a dead key in a field composes as it did in Chromium', () => {
  const types = 'keydown keyup compositionstart compositionupdate compositionend'
  const events = record(focus('<input>'), types)
  createKeyboard(document, { layout: 'fr', platform: 'linux' }).type('ê')
  const { steps } = readCases('recorded.jsonl').find(({ name }) =>
    /^chromium, fr: Dead.*input/.test(name),
  )
  const fields = ({ type, key, code, keyCode, isComposing }) => [
    type,
    key,
    code,
    keyCode,
    !!isComposing,
  ]
  expect(events.map(fields)).toEqual(steps.filter(({ type }) => types.includes(type)).map(fields))
})

test.each(['keydown', 'keypress', 'beforeinput'])('a prevented %s types nothing', (type) => {
  const field = focus('<input>')
  field.addEventListener(type, (event) => event.preventDefault())
  createKeyboard(document).type('a')
  expect(field.value).toBe('')
})

test.each([
  ['<input readonly>', 'a', ''],
  ['<input type="number">', '- 1 . 5', '-1.5'],
  ['<input maxlength="2">', 'a b c', 'ab'],
  ['<input>', 'a Enter Mod+b Alt+ArrowLeft c', 'ac'],
  ['<input type="email">', 'a @ b c Backspace', 'a@b'],
  ['<input>', 'Backspace a Delete CapsLock b', 'aB'],
  ['<div contenteditable tabindex="0">x</div>', 'a b Backspace c', 'xac'],
  ['<div contenteditable tabindex="0"></div>', 'a b', 'ab'],
  ['<div tabindex="0"></div>', 'a', ''],
])('%s after "%s" holds "%s"', (html, keys, text) => {
  const field = focus(html)
  getSelection().removeAllRanges()
  createKeyboard(document).press(keys)
  expect(field.value ?? field.textContent).toBe(text)
})

test.each([
  ['<textarea></textarea>', 'insertLineBreak'],
  ['<div contenteditable tabindex="0"></div>', 'insertParagraph'],
])('Enter in %s is %s, and Shift+Enter a line break', (html, inputType) => {
  const events = record(focus(html), 'beforeinput')
  createKeyboard(document).press('Enter Shift+Enter')
  expect(events.map((event) => event.inputType)).toEqual([inputType, 'insertLineBreak'])
})

test('typing replaces the selection, and deleting takes whole characters', () => {
  const field = focus('<input value="a👍🏽bcd👍🏽">')
  field.setSelectionRange(5, 8)
  const keyboard = createKeyboard(field)
  keyboard.press('x Backspace Backspace Delete')
  keyboard.press('CapsLock')
  keyboard.type('bC')
  expect([field.value, field.selectionStart]).toEqual(['abC', 3])
})

test('a shortcut fires outside a field and moves the focus, and the rest is typed', () => {
  document.body.innerHTML = '<input>'
  const field = document.querySelector('input')
  mountKeymap().bind('/', () => field.focus())
  createKeyboard(document, { layout: 'de' }).type('/a/b')
  expect(field.value).toBe('a/b')
})

test('keys go to the focused element inside a shadow root', () => {
  const root = focus('<div></div>').attachShadow({ mode: 'open' })
  root.innerHTML = '<input>'
  root.firstChild.focus()
  const events = record(document.body, 'keydown')
  createKeyboard(document).type('a')
  expect([root.firstChild.value, events.length]).toEqual(['a', 1])
})

test('an element gets the keys itself unless the focus is inside it', () => {
  const outside = focus('<input><p><input></p>')
  const panel = document.querySelector('p')
  const events = record(panel, 'keydown')
  const keyboard = createKeyboard(panel)
  keyboard.press('a')
  panel.firstChild.focus()
  keyboard.press('b')
  expect(events.map(({ target }) => target.localName)).toEqual(['p', 'input'])
  expect(outside.value).toBe('')
})

test('blur reaches the window', () => {
  document.body.innerHTML = ''
  const keymap = mountKeymap()
  const keyboard = createKeyboard(document)
  keyboard.hold('w')
  expect(keymap.isHeld('w')).toBe(true)
  keyboard.blur()
  expect(keymap.heldKeys()).toEqual([])
})

test('events have their window as the view', () => {
  expect(createKeyboard(document).press('a').view).toBe(document.defaultView)
})
