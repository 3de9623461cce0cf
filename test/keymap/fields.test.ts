// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { rig } from '../support/rig'
import { stage } from '../support/stage'

/** Binds and presses each key where the focus is, and gives those that fired. */
function firing(html, keys, { target, ...options } = {}, setup = {}) {
  const { bindAll, play, $, keymap } = stage({ html, ...setup })
  bindAll(...keys.split(' ').map((key) => [key, { ...options, target: target && $(target) }]))
  const fired = play(keys).replaceAll(', ', ' ')
  keymap.dispose()
  return fired
}

const FIELD = '<input id="focus">'
const role = (name) => `<div id="focus" role="${name}" tabindex="0"></div>`
const within = (outer, inner) => `<div id="outer" role="${outer}">${inner}</div>`

describe('F1 text fields', () => {
  test.each([
    ...'text search email url tel password number date time unknown'
      .split(' ')
      .map((type) => `<input id="focus" type="${type}">`),
    '<input id="focus" readonly>',
    '<textarea id="focus"></textarea>',
    '<select id="focus"></select>',
    '<div id="focus" contenteditable></div>',
    '<div id="focus" contenteditable="plaintext-only" tabindex="0"></div>',
    '<div contenteditable="true"><b id="focus" tabindex="0"></b></div>',
    '<button id="focus" role="combobox"></button>',
    ...['textbox', 'searchbox', 'combobox', 'searchbox textbox'].map(role),
  ])('%s is one', (html) => expect(firing(html, 'j F2')).toBe('F2'))

  test.each([
    ...'checkbox radio range button submit reset file color image'
      .split(' ')
      .map((type) => `<input id="focus" type="${type}">`),
    '<div id="focus" contenteditable="false" tabindex="0"></div>',
    '<div contenteditable="true"><b id="focus" contenteditable="false" tabindex="0"></b></div>',
    '<svg id="focus" tabindex="0"></svg>',
    role('dialog'),
  ])('%s is none', (html) => expect(firing(html, 'j F2')).toBe('j F2'))

  test('a field is found through nested shadow roots', () => {
    const { $, bindAll, play } = stage({ html: '<div></div>' })
    const inside = (host, name) =>
      host.attachShadow({ mode: 'open' }).appendChild(document.createElement(name))
    inside(inside($('div'), 'div'), 'input').focus()
    bindAll('j', 'F2')
    expect(play('j F2')).toBe('F2')
  })
})

describe('F2 what a text field keeps', () => {
  const typing =
    'a Shift+a ? 1 Space Enter Shift+Enter Tab Backspace Delete ArrowUp Shift+ArrowLeft Home End PageDown [KeyW] Shift'
  const editing =
    'Mod+a Mod+c Mod+v Mod+x Mod+z Mod+y Mod+Shift+z Mod+ArrowLeft Mod+Shift+ArrowRight Mod+Home Mod+End Mod+Backspace Mod+Delete'
  const others =
    'Escape Shift+Escape F1 Shift+F12 Mod+s Mod+Enter Mod+b Mod+Shift+a Mod+Shift+c Mod+Alt+c Mod+/ Mod+Space'

  test.each(['linux', 'windows', 'mac'])('on %s', (platform) => {
    expect(firing(FIELD, `${typing} ${editing} ${others}`, {}, { platform })).toBe(others)
  })

  test.each([
    ['mac', 'us', 'Alt+p Alt+Shift+p Alt+ArrowLeft Alt+Backspace Control+c', 'Control+c'],
    ['linux', 'us', 'Alt+p Alt+ArrowLeft Meta+c', 'Alt+p Alt+ArrowLeft Meta+c'],
    ['windows', 'de', '@ € Control+Alt+k', 'Control+Alt+k'],
    ['linux', 'de', '@ Control+z Control+[KeyZ]', ''],
    ['windows', 'ru', 'Control+[KeyZ] Control+[KeyC] Control+[KeyS]', 'Control+[KeyS]'],
  ])('on %s with the %s layout, of %s it gives %j', (platform, layout, keys, wanted) => {
    expect(firing(FIELD, keys, {}, { platform, layout })).toBe(wanted)
  })

  test('true and false are absolute', () => {
    expect(firing(FIELD, 'a Mod+z Escape', { inInputs: true })).toBe('a Mod+z Escape')
    expect(firing(FIELD, 'a Mod+s Escape F2', { inInputs: false })).toBe('')
  })

  test('what is kept is typed, and goes to a lower binding that asks for it', () => {
    const { bindAll, play, $ } = stage({ html: FIELD })
    bindAll(['b', { inInputs: true, name: 'low' }], 'b', 'Any', 'j+k', ['d+f', { within: 50 }])
    expect([play('a b j+k d+f'), $('input').value]).toEqual(['low', 'ajkdf'])
  })

  test('a sequence is judged by its first step', () => {
    const { bindAll, play, keymap } = stage({ html: FIELD })
    bindAll('g Control+s', 'Escape a', 'Mod+a x', ['j k', { inInputs: true }], 'j l')
    expect([play('g'), keymap.pending()]).toEqual(['', null])
    expect(play('Control+s Escape a Mod+a x j k j l')).toBe('Escape a, j k')
  })

  test('a key that moves the focus into a field does not repeat there, and is released', () => {
    const { track, play, $ } = stage({ html: '<input>' })
    track('/')
    play('+/')
    $('input').focus()
    expect(play('repeat -/')).toBe('/:tap, /:release')
  })
})

describe('F3 what other controls keep', () => {
  const arrows = 'ArrowUp ArrowLeft'
  test.each([
    ['<button id="focus"></button>', arrows],
    ['<input id="focus" type="submit">', arrows],
    ['<details><summary id="focus"></summary></details>', arrows],
    [role('button'), arrows],
    ['<a id="focus" href="#"></a>', `Space ${arrows}`],
    [role('link'), `Space ${arrows}`],
    ['<a id="focus" tabindex="0"></a>', `Space Enter ${arrows}`],
    ['<input id="focus" type="checkbox">', `Enter ${arrows}`],
    [role('checkbox'), `Enter ${arrows}`],
    [role('switch'), `Enter ${arrows}`],
    ['<input id="focus" type="radio">', 'Enter'],
    ['<input id="focus" type="range">', 'Space Enter'],
    ...['slider', 'listbox', 'menubar', 'tablist', 'tree', 'grid'].map((name) => [
      role(name),
      'Space Enter',
    ]),
    [within('tree', role('treeitem')), 'Space Enter'],
    [`<nav>${within('menu', role('menuitem'))}</nav>`, 'Space Enter'],
    [within('grid', `<div role="row">${role('gridcell')}</div>`), 'Space Enter'],
    [within('tablist', '<button id="focus" role="tab"></button>'), ''],
  ])('%s leaves %j', (html, wanted) => {
    const always = 'j Escape Control+Enter Alt+ArrowUp'
    expect(firing(html, `${always} Space Enter ${arrows}`)).toBe(`${always} ${wanted}`.trim())
  })

  test('inInputs: true takes those keys too, and false takes no more away', () => {
    expect(firing(role('button'), 'Enter j', { inInputs: true })).toBe('Enter j')
    expect(firing(role('button'), 'Enter j', { inInputs: false })).toBe('j')
  })
})

describe('F4 a binding on the field or widget itself', () => {
  test.each([
    [FIELD, '#focus', 'a Enter ArrowUp Mod+z'],
    [role('button'), '#focus', 'a Enter ArrowUp Mod+z'],
    [within('grid', role('gridcell')), '#outer', 'a Enter ArrowUp Mod+z'],
    [within('grid', role('gridcell')), '#focus', 'a Enter ArrowUp Mod+z'],
    [within('form', FIELD), '#outer', ''],
    [within('grid', FIELD), '#outer', ''],
    [within('main', role('listbox')), '#outer', 'a Enter Mod+z'],
    [within('main', role('button')), '#outer', 'a ArrowUp Mod+z'],
  ])('in %s, on %s, it gets %j', (html, target, wanted) => {
    expect(firing(html, 'a Enter ArrowUp Mod+z', { target })).toBe(wanted)
  })

  test('unless inInputs is false', () => {
    expect(firing(FIELD, 'a Escape', { target: '#focus', inInputs: false })).toBe('')
    expect(firing(role('listbox'), 'a ArrowUp', { target: '#focus', inInputs: false })).toBe('a')
  })

  test("a child layer counts as being on its parent's field", () => {
    const { keymap, $, logs, play } = stage({ html: FIELD })
    keymap
      .layer('mode', { parent: keymap.layer('editor', { target: $('input') }) })
      .bind('d d', logs('dd'))
    expect(play('d d')).toBe('dd')
  })
})

describe('F5 character keys', () => {
  const off = { characterKeys: false }
  test('only bindings made of printable keys are off', () => {
    const others = 'Escape F2 ArrowUp Enter Shift+Tab Alt+j Control+Space [Home] Meta'
    expect(firing(role('main'), `j Shift+j 1 ? Plus Space [KeyW] a+b ${others}`, {}, off)).toBe(
      others,
    )
  })

  test('one step that is not printable keeps a sequence on, and each alternative stands alone', () => {
    const { keymap, bindAll, play, logs } = stage(off)
    bindAll('g i', 'Control+k i', 'g Enter', 'Escape i')
    keymap.bind(['j', 'ArrowDown'], logs('next'))
    expect(play('g i Control+k i g Enter Escape i j ArrowDown')).toBe(
      'Control+k i, g Enter, Escape i, next',
    )
  })

  test('a chord with a key that is not printable stays on, whichever comes last', () => {
    const { bind, play } = stage(off)
    bind('Tab+a')
    expect(play('a+Tab Tab+a')).toBe('Tab+a, Tab+a')
  })

  test("a target keeps it on, be it the binding's or its layer's", () => {
    expect(firing(role('main'), 'j', { target: '#focus' }, off)).toBe('j')
    const { keymap, $, logs, play } = stage({ html: role('main'), ...off })
    keymap.layer('list', { target: $('#focus') }).bind('k', logs('k'))
    expect(play('k')).toBe('k')
  })

  test('it can be switched at any time', () => {
    const { keymap, bind, play } = stage(off)
    const binding = bind('j')
    expect(binding.live).toBe(false)
    keymap.configure({ characterKeys: true })
    expect([binding.live, play('j')]).toEqual([true, 'j'])
  })
})

test('a keymap that listens to a field gets every key of it, and one around it does not', () => {
  document.body.innerHTML = '<form><textarea></textarea></form>'
  const fired = ['textarea', 'form'].map((selector) => {
    const { bind, keyboard, log } = rig({ target: document.querySelector(selector) })
    document.querySelector('textarea').focus()
    bind('Enter', { preventDefault: false })
    bind('a', { inInputs: false })
    keyboard.press('Enter a')
    return [...log]
  })
  expect(fired).toEqual([['Enter'], []])
})

test.each([
  ['j', false],
  ['Shift+[KeyJ]', false],
  ['Space Plus Any', false],
  ['Control+j', true],
  ['Shift', true],
  ['g Enter', true],
  ['Tab+a', true],
  ['Backspace', true],
])('F5 with character keys off, whether %s is live: %s', (keys, live) => {
  expect(stage({ characterKeys: false }).bind(keys).live).toBe(live)
})
