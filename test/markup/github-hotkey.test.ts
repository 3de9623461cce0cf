// @vitest-environment jsdom
import { install, uninstall } from '@github/hotkey'
import { createKeyboard } from 'keychart/testing'
import { expect, test } from 'vitest'
import { byId, page, render } from './page'

const button = (id, hotkey, more = '') =>
  `<button id="${id}" data-hotkey="${hotkey}" ${more}>${id}</button>`
const scoped = (id, hotkey, scope) => button(id, hotkey, `data-hotkey-scope="${scope}"`)
const FIELDS = '<textarea id="text"></textarea><input id="line">'

// Markup, the presses (`#id` moves the focus), and the elements that are clicked or focused.
const SITUATIONS = [
  ['a key', button('a', 'j'), ['j', 'k', 'Shift+j', 'Control+j'], ['a']],
  ['a link', '<a id="a" href="/2" data-hotkey="j">Next</a>', ['j'], ['a']],
  ['any element', '<div id="a" data-hotkey="j"></div>', ['j'], ['a']],
  ['a hidden element', button('a', 'j', 'hidden'), ['j'], ['a']],
  ['a checkbox', '<input id="a" type="checkbox" data-hotkey="x">', ['x'], ['a']],
  ['a submit button', '<input id="a" type="submit" data-hotkey="x">', ['x'], ['a']],
  ['an input', '<input id="a" data-hotkey="s,/">', ['/'], ['focus a']],
  ['a textarea', '<textarea id="a" data-hotkey="r"></textarea>', ['r'], ['focus a']],
  ['a select', '<select id="a" data-hotkey="r"></select>', ['r'], ['focus a']],
  ['a slider', '<input id="a" type="range" data-hotkey="r">', ['r'], ['focus a']],
  ['aliases', button('a', 's,/'), ['s', '/'], ['a', 'a']],
  ['a comma', button('a', 'a,,') + button('b', 'Control+,,x'), [',', 'Control+,', 'x'], 'abb'],
  ['sequences', button('a', 'g c') + button('b', 'g i'), ['g', 'i', 'g', 'c', 'c'], 'ba'],
  ['a broken sequence', button('a', 'g c'), ['g', 'x', 'c'], []],
  ['a sequence with a comma', button('a', 'b , c'), ['b', ',', 'c'], ['a']],
  ['modifiers', button('a', 'Control+Alt+h'), ['Control+Alt+h', 'Control+h'], ['a']],
  ['modifiers in any order', button('a', 'Shift+Meta+Mod+P'), ['Control+Meta+Shift+p'], ['a']],
  ['Shift and a letter', button('a', 'Shift+B') + button('b', 'b'), ['Shift+b', 'b'], 'ab'],
  ['Shift and a sign', button('a', 'Shift+?') + button('b', '/'), ['?', '/'], 'ab'],
  ['a shifted chord', button('a', 'Control+Shift+!'), ['Control+Shift+1'], ['a']],
  ['Space and Plus', button('a', 'Space') + button('b', 'Shift+Plus'), ['Space', 'Plus'], 'ab'],
  ['named keys', button('a', 'Escape,ArrowLeft,F2'), ['Escape', 'ArrowLeft', 'F2'], 'aaa'],
  ['the same key twice', button('a', 'j') + button('b', 'j'), ['j'], ['b']],
  ['an empty attribute', button('a', '') + button('b', 'j'), ['j', 'Space'], ['b']],
  ['an alias that is no key', button('a', 'Nonsense,j,Control+,,k'), ['j', 'Control+,'], 'aa'],
  [
    'keys in a field',
    button('a', 'j,Control+k,Escape') + FIELDS,
    ['#text', 'j', 'Control+k', 'Escape'],
    [],
  ],
  [
    'a scope',
    scoped('a', 'Control+d,x', 'text') + FIELDS,
    ['Control+d', '#line', 'Control+d', '#text', 'Control+d', 'x'],
    'aa',
  ],
  [
    'one key in several scopes',
    scoped('a', 'Meta+b', 'text') + button('b', 'Meta+b') + scoped('c', 'Meta+b', 'line') + FIELDS,
    ['Meta+b', '#text', 'Meta+b', '#line', 'Meta+b'],
    'bac',
  ],
  ['a sequence in a scope', scoped('a', 'g c', 'text') + FIELDS, ['#text', 'g', 'c'], ['a']],
  ['a cancelled hotkey-fire', button('a', 'j', 'data-cancel'), ['j'], []],
]

/** What a page sees of the presses. */
function observe(clicks, presses) {
  const keyboard = createKeyboard(document, { layout: 'us', platform: 'linux' })
  const fires = []
  const prevented = []
  for (const element of document.querySelectorAll('[data-hotkey]')) {
    element.addEventListener('focus', () => clicks.push(`focus ${element.id}`))
    element.addEventListener('hotkey-fire', (event) => {
      const { bubbles, cancelable, composed, detail } = event
      fires.push({ id: element.id, bubbles, cancelable, composed, detail })
      if ('cancel' in element.dataset) event.preventDefault()
    })
  }
  const onKeyDown = (event) => event.defaultPrevented && prevented.push(event.key)
  window.addEventListener('keydown', onKeyDown)
  for (const press of presses)
    if (press.startsWith('#')) byId(press.slice(1)).focus()
    else keyboard.press(press)
  window.removeEventListener('keydown', onKeyDown)
  return { actions: [...clicks], fires, prevented }
}

function observeTheirs(html, presses) {
  const clicks = render(html)
  const elements = document.querySelectorAll('[data-hotkey]')
  elements.forEach((element) => install(element))
  const seen = observe(clicks, presses)
  elements.forEach(uninstall)
  return seen
}

test.each(SITUATIONS)('%s works as in @github/hotkey', (_, html, presses, actions) => {
  const theirs = observeTheirs(html, presses)
  expect(theirs.actions).toEqual([...actions])
  expect(observe(page(html).clicks, presses)).toEqual(theirs)
})

// The differences that docs/html.md lists: who gets `hotkey-fire` there, and who here.
test.each([
  ['a disabled element', button('a', 'j') + button('b', 'j', 'disabled'), ['j'], 'b', 'a'],
  ['a key that starts a sequence', button('a', 'g') + button('b', 'g i'), ['g', 'x'], '', 'a'],
  ['CapsLock', button('a', 'j') + button('b', 'K'), ['CapsLock', '[KeyJ]', '[KeyK]'], 'b', 'ab'],
  ['a sign without its Shift', button('a', '?'), ['?'], '', 'a'],
  ['a capital without its Shift', button('a', 'J'), ['Shift+j', 'j'], '', 'a'],
  ['Enter on a button', button('a', 'Enter') + button('b', ''), ['#b', 'Enter'], 'a', ''],
  ['a scope that is no field', scoped('a', 'j', 'b') + button('b', ''), ['#b', 'j'], '', 'a'],
])('%s differs from @github/hotkey', (_, html, presses, theirs, ours) => {
  const ids = ({ fires }) => fires.map(({ id }) => id).join('')
  expect(ids(observeTheirs(html, presses))).toBe(theirs)
  expect(ids(observe(page(html).clicks, presses))).toBe(ours)
})
