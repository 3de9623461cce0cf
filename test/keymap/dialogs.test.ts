// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { explain } from 'keychart/devtools'
import { describe, expect, test } from 'vitest'
import { stage } from '../support/stage'

// jsdom has no `showModal`, so the native dialog is left to the browser tests.
const html = `<main tabindex="0">
  <section role="dialog" aria-modal="true" tabindex="-1"><p id="focus" tabindex="0"></p></section>
</main>`
const OFF = { inDialogs: false }

describe('F6 inDialogs: false', () => {
  test.each([
    ['role="dialog"', 'b'],
    ['role="alertdialog"', 'b'],
    ['role="dialog" aria-modal="true"', 'b'],
    ['role="dialog" aria-modal="false"', 'a b'],
    ['role="region"', 'a b'],
  ])('with the focus in <div %s>, the keys that work are %j', (attributes, wanted) => {
    const { bindAll, prevented, fired } = stage({
      html: `<div ${attributes}><button id="focus"></button></div>`,
    })
    bindAll(['a', OFF], 'b')
    expect([prevented('a b'), fired().replace(',', '')]).toEqual([wanted, wanted])
  })

  test.each([
    ['<div id="focus" tabindex="-1"><p role="dialog"></p></div>', ''],
    ['<div id="focus" tabindex="-1"><div><p role="alertdialog"></p></div></div>', ''],
    ['<div id="focus" tabindex="-1"><p role="dialog" hidden></p></div>', 'a'],
    ['<div id="focus" tabindex="-1"><p role="dialog" aria-modal="false"></p></div>', 'a'],
    ['<div id="focus" tabindex="0"><p role="dialog"></p></div>', 'a'],
    ['<main id="focus" tabindex="-1"><p role="dialog"></p></main>', 'a'],
  ])('with the focus on the wrapper in %s, %j fires', (html, wanted) => {
    const { bind, play } = stage({ html })
    bind('a', OFF)
    expect(play('a')).toBe(wanted)
  })

  test('a dialog that is open but not modal hides nothing', () => {
    const { bind, play } = stage({ html: '<dialog open><button id="focus"></button></dialog>' })
    bind('a', OFF)
    expect(play('a')).toBe('a')
  })

  test('a dialog is found through a shadow root', () => {
    const { bind, play, $ } = stage({ html })
    const root = $('section')
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' })
    root.appendChild(document.createElement('button')).focus()
    bind('a', OFF)
    expect(play('a')).toBe('')
  })

  test('the next binding in line gets the key', () => {
    const { bindAll, play, $ } = stage({ html })
    bindAll(['a', { name: 'dialog' }], ['a', { name: 'page', ...OFF }])
    expect(play('a')).toBe('dialog')
    $('main').focus()
    expect(play('a')).toBe('page')
  })

  test.each([
    ['global', () => ({ global: true }), 'a'],
    ['on the dialog', ({ $ }) => ({ target: $('section') }), 'a'],
    ['on an element inside it', ({ $ }) => ({ target: $('p') }), 'a'],
    ['on an element around it', ({ $ }) => ({ target: $('main') }), ''],
    ['in a plain layer', ({ layer }) => ({ layer: layer('x') }), ''],
    ['in an exclusive layer', ({ layer }) => ({ layer: layer('x', { exclusive: true }) }), 'a'],
    [
      'in a child of an exclusive layer',
      ({ layer }) => ({ layer: layer('y', { parent: layer('x', { exclusive: true }) }) }),
      'a',
    ],
    [
      "in the dialog's layer",
      ({ layer, $ }) => ({ layer: layer('x', { target: $('section') }) }),
      'a',
    ],
    ['in a layer around it', ({ layer, $ }) => ({ layer: layer('x', { target: $('main') }) }), ''],
  ])('a binding that is %s', (_, optionsOf, wanted) => {
    const { keymap, bind, play, $ } = stage({ html })
    bind('a', { ...OFF, ...optionsOf({ $, layer: keymap.layer }) })
    expect(play('a')).toBe(wanted)
  })

  test("a dialog's own binding is not there for a second dialog inside it", () => {
    const { bind, play, $ } = stage({
      html: '<section role="dialog"><div role="alertdialog"><button id="focus"></button></div></section>',
    })
    bind('a', { ...OFF, target: $('section') })
    expect(play('a')).toBe('')
  })

  test('it holds when the focus falls to the body, until the dialog has gone', () => {
    const { bind, play, $ } = stage({ html })
    bind('a', OFF)
    $('p').remove()
    expect(play('a')).toBe('')
    $('section').remove()
    expect(play('a')).toBe('a')
  })

  test('it works in `defaults`, where a binding can opt out, and can be changed', () => {
    const { keymap, bindAll, play } = stage({ html, defaults: OFF })
    const [a] = bindAll('a', ['b', { inDialogs: true }], ['c', { inDialogs: undefined }])
    expect(play('a b c')).toBe('b')
    a.update({ inDialogs: true })
    expect(play('a b c')).toBe('a, b')
    keymap.configure({ defaults: {} })
    expect(play('a b c')).toBe('a, b, c')
  })

  test('a command can still be run from the dialog', () => {
    const { keymap, bind, fired } = stage({ html })
    bind('a', { ...OFF, id: 'archive' })
    expect([keymap.run('archive'), fired()]).toEqual([true, 'a'])
  })

  test('a key that opens a dialog does not repeat in it, and is released', () => {
    const { track, play, $ } = stage({ html })
    track('a', OFF)
    $('main').focus()
    expect(play('+a repeat')).toBe('a:press, a:repeat')
    $('p').focus()
    expect(play('repeat -a')).toBe('a:tap, a:release')
  })
})

describe('F6 in sequences', () => {
  test.each([
    ['main', 'main', 'g i'],
    ['main', 'p', ''],
    ['p', 'main', ''],
    ['p', 'p', ''],
  ])('with one step in <%s> and one in <%s>, %j fires', (first, second, wanted) => {
    const { bind, play, $ } = stage({ html })
    bind('g i', OFF)
    $(first).focus()
    play('g')
    $(second).focus()
    expect(play('i')).toBe(wanted)
  })

  test('a prefix does not wait for a sequence that is not there', () => {
    const { keymap, bindAll, play } = stage({ html })
    bindAll('g', ['g i', OFF], ['g+h', { ...OFF, within: 50 }])
    expect([play('g'), keymap.pending()]).toEqual(['g', null])
  })

  test.each([
    [['g i', OFF], 'g j'],
    ['g j', ['g i', OFF]],
  ])('of %j and %j, only one is in reach', (...bound) => {
    const { keymap, bindAll, play } = stage({ html })
    bindAll(...bound)
    play('g')
    expect(keymap.pending().next.map(({ shortcut }) => shortcut)).toEqual(['g j'])
    expect(play('j g i')).toBe('g j')
  })
})

test.each(['a', 'g i'])('F6 `explain` names the dialog as what blocks %j', (keys) => {
  const { keymap, bind, $ } = stage({ html })
  const binding = bind(keys, OFF)
  expect(explain(keymap, keys)).toMatchObject({
    fires: [],
    candidates: [{ reason: 'dialog', message: expect.stringContaining('inDialogs') }],
  })
  expect(explain(keymap, keys, { target: $('main') }).winner).toBe(binding)
})

test.each(['p', 'main', 'body'])(
  'F6 a replay fires what the keys did, with the focus in <%s> by then',
  (focus) => {
    const { keymap, bindAll, play, fired, $ } = stage({ html })
    const on = (name, selector) => ({ name, ...OFF, target: $(selector) })
    bindAll(
      ['a', OFF],
      ['g i', OFF],
      ['b', on('around', 'main')],
      ['c', on('on', 'section')],
      ['d', on('inside', 'p')],
    )
    const replay = createReplay(keymap)
    replay.record()
    const live = ['p', 'main'].map((place) => ($(place).focus(), play('a g i b c d')))
    expect(live).toEqual(['on, inside', 'a, g i, around'])
    $(focus).focus()
    if (focus === 'body') $('main').blur()
    void replay.play(JSON.stringify(replay.stop()), { speed: Infinity })
    expect(fired()).toBe(live.join(', '))
  },
)

describe('W6 an Escape that is left to a dialog', () => {
  function twoKeymaps(options, second) {
    const [older, newer] = [stage({ html }), stage(second)]
    // With a condition, the keymaps have no cause to warn of each other.
    older.bind('Escape', { when: () => true, ...options })
    newer.bind('Escape')
    return [older, newer]
  }

  test.each([
    ['the document', {}, () => undefined],
    ['the window', {}, () => window],
    ['the document, after a capture', { capture: true }, () => undefined],
  ])('fires in one keymap only, where the second listens on %s', (_, options, target) => {
    const [older, newer] = twoKeymaps(options, { target: target() })
    expect(older.prevented('Escape Escape')).toBe('')
    expect([older.fired(), newer.fired()]).toEqual(['Escape, Escape', ''])
    expect(newer.keymap.heldKeys()).toEqual([])
  })

  test('so do its auto-repeats', () => {
    const [older, newer] = twoKeymaps()
    expect([older.play('+Escape repeat'), newer.fired()]).toEqual(['Escape, Escape', ''])
  })

  test.each([
    ['does not want it', { when: () => false }, ''],
    ['spells out `preventDefault: false`', { preventDefault: false }, 'Escape'],
  ])('goes on to the second keymap if the first %s', (_, options, first) => {
    const [older, newer] = twoKeymaps(options)
    expect([older.play('Escape'), newer.fired()]).toEqual([first, 'Escape'])
  })
})
