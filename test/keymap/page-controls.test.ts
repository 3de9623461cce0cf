// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { stage } from '../support/stage'

const FOCUS = 'id="focus" tabindex="-1"'
const option = `<div role="option" ${FOCUS}></div>`
const item = `<div role="menuitem" ${FOCUS}></div>`
const send = (target, type, init) =>
  target.dispatchEvent(
    new MouseEvent(type, { bubbles: true, cancelable: true, composed: true, ...init }),
  )

/** Binds and presses each key where the focus is, and gives those that fired. */
function firing(html, keys, { target } = {}) {
  const { bindAll, play, $ } = stage({ html })
  bindAll(...keys.split(' ').map((key) => [key, { target: target && $(target) }]))
  return play(keys).replaceAll(', ', ' ')
}

describe('W5 a bound Escape', () => {
  function isPrevented(html, prepare) {
    const { bind, prevented, fired, $ } = stage({ html })
    prepare?.($)
    bind('Escape')
    const result = !!prevented('Escape')
    expect(fired()).toBe('Escape')
    return result
  }

  test.each([
    '<div role="dialog"></div>',
    '<div role="alertdialog"></div>',
    '<div role="menu"></div>',
    '<div role="tooltip"></div>',
    '<button aria-haspopup="listbox" aria-expanded="true"></button>',
    '<input id="focus" role="combobox" aria-expanded="true">',
    '<input id="focus" type="search" value="a">',
    `<div role="searchbox" ${FOCUS}>a</div>`,
    `<div role="listbox" data-state="open">${option}</div>`,
  ])('is left to %s', (html) => expect(isPrevented(html)).toBe(false))

  test.each([
    '<div role="dialog" hidden></div>',
    '<div aria-hidden="true"><div role="dialog"></div></div>',
    '<div inert><div role="menu"></div></div>',
    '<nav><div role="menu"></div></nav>',
    '<button aria-haspopup="menu" aria-expanded="false"></button>',
    '<button aria-expanded="true">An accordion</button>',
    '<input id="focus" type="search">',
    '<input id="focus" value="a"><input type="search" value="a">',
    `<div role="listbox">${option}</div>`,
  ])('is prevented beside %s', (html) => expect(isPrevented(html)).toBe(true))

  test.each([
    ['', false],
    ['hidden', true],
  ])(
    'with a dialog two shadow roots deep, in a host that is %j, prevented: %s',
    (state, wanted) => {
      const nest = ($) => {
        const outer = $('div').attachShadow({ mode: 'open' })
        outer.innerHTML = '<div></div>'
        outer.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<div role="dialog"></div>'
      }
      expect(isPrevented(`<div ${state}></div>`, nest)).toBe(wanted)
    },
  )
})

describe('F3 menus, lists, sliders and players', () => {
  const always = 'Escape F2 Control+j'
  const keys = `${always} j 1 Enter Space Home ArrowDown`

  test.each([
    `<div role="menu">${item}</div>`,
    `<div role="menubar"><div role="menu">${item}</div></div>`,
    `<nav><details open><div role="menu">${item}</div></details></nav>`,
    `<x-menu>${item}</x-menu>`,
    `<div role="listbox" data-state="open">${option}</div>`,
    `<div role="listbox" data-open>${option}</div>`,
    `<div popover><div role="listbox">${option}</div></div>`,
    `<button aria-haspopup="listbox" aria-expanded="true"></button><ul role="listbox" ${FOCUS}></ul>`,
    `<p><i role="combobox" aria-controls='x :"a":'></i></p><ul id=':"a":' role="listbox">${option}</ul>`,
    `<button aria-haspopup="true" aria-expanded="true" ${FOCUS}></button>`,
    `<div role="button" aria-haspopup="listbox" aria-expanded="true" ${FOCUS}></div>`,
  ])('the popup %s keeps the keys that find and choose an item', (html) =>
    expect(firing(html, keys)).toBe(always),
  )

  test.each([
    `<div role="listbox">${option}</div>`,
    `<div role="dialog"><div role="listbox">${option}</div></div>`,
    `<button aria-expanded="true" aria-controls="a"></button><ul id="a" role="listbox">${option}</ul>`,
    `<div role="menubar">${item}</div>`,
    `<aside><div role="menu">${item}</div></aside>`,
  ])('%s is part of the page, and keeps only arrows', (html) =>
    expect(firing(html, keys)).toBe(`${always} j 1 Enter Space Home`),
  )

  test.each([
    'aria-haspopup="menu" aria-expanded="false"',
    'aria-haspopup="dialog" aria-expanded="true"',
    'aria-expanded="true"',
  ])('a button with %s has no open list, and keeps only its own keys', (attributes) =>
    expect(firing(`<button ${attributes} ${FOCUS}></button>`, keys)).toBe(
      `${always} j 1 Home ArrowDown`,
    ),
  )

  test('a binding on an open menu gets its keys', () => {
    expect(firing(`<ul role="menu">${item}</ul>`, keys, { target: 'ul' })).toBe(keys)
  })

  test.each([
    ['<input id="focus" type="range">', 'j Space'],
    [`<div role="slider" ${FOCUS}></div>`, 'j Space'],
    [`<video controls ${FOCUS}></video>`, 'j Home End PageUp PageDown'],
    [`<audio controls ${FOCUS}></audio>`, 'j Home End PageUp PageDown'],
    [`<video ${FOCUS}></video>`, 'j Space ArrowLeft Home End PageUp PageDown'],
  ])('%s leaves %j', (html, wanted) =>
    expect(firing(html, 'j Space ArrowLeft Home End PageUp PageDown')).toBe(wanted),
  )
})

describe('H4 what may have had the keyups', () => {
  const html =
    '<main></main><select></select><input type="date"><input type="file"><input id="text">'
  const up = (key) =>
    document.body.dispatchEvent(new KeyboardEvent('keyup', { key, bubbles: true }))
  function afterHolding(act) {
    const { track, play, fired, $ } = stage({ html })
    track('w')
    play('+w')
    act($, play)
    return fired()
  }

  test.each([
    ['a drag', ($) => send($('main'), 'dragstart')],
    ['the end of a drag', ($) => send($('main'), 'dragend')],
    ['the print dialog', () => window.dispatchEvent(new Event('beforeprint'))],
    ['the end of printing', () => window.dispatchEvent(new Event('afterprint'))],
    ['the end of fullscreen', ($) => send($('main'), 'fullscreenchange')],
    ['the end of pointer lock', () => send(document, 'pointerlockchange')],
    ['a choice from a select', ($) => send($('select'), 'change')],
    ['a picked date', ($) => send($('[type=date]'), 'change')],
    ['a cancelled file picker', ($) => send($('[type=file]'), 'cancel')],
    ['an Escape whose keydown closed a picker', () => up('Escape')],
    ['an Enter whose keydown closed a picker', () => up('Enter')],
  ])('%s releases all', (_, act) => expect(afterHolding(act)).toBe('w:release(lost)'))

  test.each([
    [
      'a drag that is prevented',
      ($) => {
        $('main').ondragstart = () => false
        send($('main'), 'dragstart')
      },
    ],
    ['a change of text', ($) => send($('#text'), 'change')],
    ['another key that only comes up', () => up('Alt')],
  ])('%s releases nothing', (_, act) => expect(afterHolding(act)).toBe(''))

  test('an Enter that goes down outside one of two targets does not end a sequence', () => {
    const { keymap, bind, play, $ } = stage({ html })
    keymap.listen($('main'))
    bind('Enter Escape x')
    expect(play('Enter Escape x')).toBe('Enter Escape x')
  })
})

describe('S7 a click during a sequence', () => {
  const html = '<input id="focus"><textarea></textarea><button></button>'
  test.each([
    ['into a field', 'textarea', 'textarea', ''],
    ['on a button that focuses a field', 'button', 'textarea', ''],
    ['on a button', 'button', 'button', 'F2 F3'],
    ['in the field that has the focus', 'input', 'input', 'F2 F3'],
    ['that never came, while a script focused a field', null, 'textarea', 'F2 F3'],
  ])('%s', (_, clicked, focused, wanted) => {
    const { bind, play, $ } = stage({ html })
    bind('F2 F3')
    send($('button'), 'mousedown')
    play('F2')
    if (clicked) send($(clicked), 'mousedown')
    $(focused).focus()
    expect(play('F3')).toBe(wanted)
  })
})

describe('`handle` stops a wrapped event', () => {
  test.each([
    ['a copy', ({ type, key, code, target }) => ({ type, key, code, target })],
    ["React's", (nativeEvent) => ({ nativeEvent })],
    ["jQuery's", (originalEvent) => ({ originalEvent })],
  ])('%s, only if the binding asks', (_, wrap) => {
    const { keymap, bindAll, play, $ } = stage({ html: `<p ${FOCUS}></p>`, target: null })
    bindAll(['j', { stopPropagation: true }], 'k')
    const stopPropagation = vi.fn()
    $('p').onkeydown = (event) => void keymap.handle({ ...wrap(event), stopPropagation })
    expect([play('k'), stopPropagation.mock.calls.length]).toEqual(['k', 0])
    expect([play('j'), stopPropagation.mock.calls.length]).toEqual(['j', 1])
  })
})

test.each([
  ['a modal that is still open', 'aria-modal="true"', () => {}, ''],
  ['a modal that is hidden', 'aria-modal="true"', (dialog) => (dialog.hidden = true), 'x'],
  ['a modal that is gone', 'aria-modal="true"', (dialog) => dialog.remove(), 'x'],
  ['a panel that has only the role', '', () => {}, 'x'],
])('F6 when the focus has fallen to the body from %s', (_, attributes, change, wanted) => {
  const { bind, play, $ } = stage({
    html: `<div role="dialog" ${attributes}><button></button></div>`,
    defaults: { inDialogs: false },
  })
  bind('x')
  $('button').focus()
  $('button').remove()
  change($('div'))
  expect(play('x')).toBe(wanted)
})
