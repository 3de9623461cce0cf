// @vitest-environment jsdom
import { ShortcutError } from 'keychart'
import { bindElement, bindMarkup } from 'keychart/markup'
import { describe, expect, test } from 'vitest'
import { rig } from '../support/rig'
import { byId, page, render, settle } from './page'

const aria = (id) => byId(id).getAttribute('aria-keyshortcuts')

describe('bindMarkup', () => {
  test('follows elements as they come, move and go', async () => {
    const { keymap, keyboard, clicks } = page('<main id="main"></main>')
    byId('main').innerHTML = '<p id="p"><b><button id="a" data-hotkey="a"></button></b></p>'
    await settle()
    keyboard.press('a')
    const [binding] = keymap.bindings()
    document.body.append(byId('p'))
    await settle()
    keyboard.press('a')
    expect(keymap.bindings()).toEqual([binding])

    const button = byId('a')
    button.addEventListener('click', () => clicks.push('detached'))
    byId('p').remove()
    keyboard.press('a')
    button.remove()
    await settle()
    expect([clicks, keymap.bindings()]).toEqual([['a', 'a'], []])
    expect(button.hasAttribute('aria-keyshortcuts')).toBe(false)
  })

  test('follows the attributes', async () => {
    const { keymap, keyboard, clicks } = page('<button id="a"></button><input id="field">')
    const change = async (name, value, ...presses) => {
      if (value === null) byId('a').removeAttribute(name)
      else byId('a').setAttribute(name, value)
      await settle()
      return presses.filter((key) => (keyboard.press(key), clicks.splice(0).length))
    }
    expect(await change('data-hotkey', 'a', 'a', 'b')).toEqual(['a'])
    expect(await change('data-hotkey', 'b', 'a', 'b')).toEqual(['b'])
    expect(await change('data-hotkey-scope', 'field', 'b')).toEqual([])
    expect(await change('data-hotkey-scope', null, 'b')).toEqual(['b'])
    expect(await change('data-hotkey', '', 'b')).toEqual([])
    expect(await change('data-hotkey', 'c', 'c')).toEqual(['c'])
    expect(await change('data-hotkey', null, 'c')).toEqual([])
    expect([keymap.bindings(), aria('a')]).toEqual([[], null])
  })

  test('keeps to its root, which may have a shortcut itself', async () => {
    const clicks = render(
      '<p id="r" data-hotkey="r"><i id="a" data-hotkey="a"></i></p><i id="b" data-hotkey="b"></i>',
    )
    const { keymap, keyboard } = rig()
    bindMarkup(keymap, byId('r'))
    keyboard.press('r a b')
    document.body.append(byId('a'))
    await settle()
    keyboard.press('a')
    expect(clicks).toEqual(['r', 'a'])
  })

  test('takes a shadow root, and sees its scopes and its inert host', () => {
    const clicks = render('<div id="host"></div>')
    const root = byId('host').attachShadow({ mode: 'open' })
    root.innerHTML = '<input id="f"><i id="a" data-hotkey="F2" data-hotkey-scope="f"></i>'
    const { keymap, keyboard } = rig()
    bindMarkup(keymap, root)
    root.firstChild.focus()
    keyboard.press('F2')
    byId('host').setAttribute('inert', '')
    keyboard.press('F2')
    expect(clicks).toEqual(['a'])
  })

  test.each([
    '<button id="b" data-hotkey="j" disabled></button>',
    '<a id="b" data-hotkey="j" aria-disabled="true"></a>',
    '<my-button id="b" data-hotkey="j" disabled></my-button>',
    '<fieldset disabled><button id="b" data-hotkey="j"></button></fieldset>',
    '<div inert><p><button id="b" data-hotkey="j"></button></p></div>',
  ])('passes over %s until it is usable', (html) => {
    const { keyboard, clicks } = page(`<button id="a" data-hotkey="j"></button>${html}`)
    keyboard.press('j')
    for (const name of ['disabled', 'aria-disabled', 'inert'])
      document.querySelector(`[${name}]`)?.removeAttribute(name)
    keyboard.press('j')
    expect(clicks).toEqual(['a', 'b'])
  })

  test('leaves the key of a disabled element to the browser', () => {
    page('<button data-hotkey="Control+s" disabled></button>')
    const init = { key: 's', code: 'KeyS', ctrlKey: true, bubbles: true, cancelable: true }
    expect(document.body.dispatchEvent(new KeyboardEvent('keydown', init))).toBe(true)
  })

  test('finds the field of a scope that comes late', () => {
    const { keyboard, clicks } = page('<i id="a" data-hotkey="Mod+b" data-hotkey-scope="f"></i>')
    document.body.insertAdjacentHTML('beforeend', '<textarea id="f"></textarea>')
    byId('f').focus()
    keyboard.press('Mod+b')
    expect(clicks).toEqual(['a'])
  })

  test('allows 1,500 ms between steps, and keeps a key that starts a sequence', () => {
    const { keyboard, clock, clicks } = page(
      '<i id="g" data-hotkey="g"></i><i id="gi" data-hotkey="g i"></i>',
    )
    for (const ms of [1499, 1501]) {
      keyboard.press('g')
      clock.advance(ms)
      keyboard.press('i')
    }
    expect(clicks).toEqual(['gi', 'g'])
  })

  test.each([
    ['ru', 'linux', 'Mod+k', 'Control+[KeyK]', 'Control+k'],
    ['us', 'mac', 'Mod+Shift+A', 'Meta+Shift+a', 'Meta+Shift+A'],
    ['us', 'mac', 'Meta+Shift+?', 'Meta+Shift+/', 'Meta+Shift+?'],
    ['us', 'mac', 'Alt+p', 'Alt+p', 'Alt+p'],
    ['us', 'mac', 'Alt+Shift+P', 'Alt+Shift+p', 'Alt+Shift+P'],
  ])('on %s and %s, %s fires with the path as written', (layout, platform, hotkey, press, path) => {
    const { keyboard } = page(`<i id="a" data-hotkey="${hotkey}"></i>`, { layout, platform })
    const paths = []
    byId('a').addEventListener('hotkey-fire', ({ detail }) => paths.push(detail.path))
    keyboard.press(press)
    expect(paths).toEqual([[path]])
  })

  test('clicks an input button and an SVG element, and focuses editable content', () => {
    const { keyboard, clicks } = page(`<input id="a" type="button" data-hotkey="a">
      <svg id="b" data-hotkey="b"></svg><div id="c" contenteditable data-hotkey="c"></div>`)
    keyboard.press('a b c')
    expect([clicks, document.activeElement.id]).toEqual([['a', 'b'], 'c'])
  })

  test('reports an unreadable attribute once, with its element, and binds the rest', async () => {
    const { keyboard, clicks, errors } = page(`<i id="a" data-hotkey="Contrl+a"></i>
      <i data-hotkey="${'b,'.repeat(600)}"></i><i id="c" data-hotkey="c"></i>`)
    byId('a').title = 'Changed'
    await settle()
    keyboard.press('b c')
    expect(errors).toEqual([expect.any(ShortcutError), expect.any(ShortcutError)])
    expect(errors[0]).toMatchObject({ text: 'Contrl+a', element: byId('a') })
    expect(clicks).toEqual(['c'])
  })

  test('sets aria-keyshortcuts for the platform, and keeps what the author wrote', async () => {
    const { markup } = page(
      `<i id="a" data-hotkey="Mod+k,/"></i><i id="b" data-hotkey="g i"></i>
       <i id="c" data-hotkey="c" aria-keyshortcuts="Own"></i>`,
      { platform: 'mac' },
    )
    expect(['a', 'b', 'c'].map(aria)).toEqual(['Meta+K /', null, 'Own'])
    // Libraries that patch the page to match the server's HTML do this.
    byId('a').removeAttribute('aria-keyshortcuts')
    byId('b').dataset.hotkey = 'Space'
    await settle()
    expect(['a', 'b', 'c'].map(aria)).toEqual(['Meta+K /', 'Space', 'Own'])
    markup.dispose()
    expect(['a', 'b', 'c'].map(aria)).toEqual([null, null, 'Own'])
  })

  test('leaves no aria-keyshortcuts once two calls that overlap are disposed', async () => {
    const { keymap, markup } = page('<p id="p"><i id="a" data-hotkey="a"></i></p>')
    const second = bindMarkup(keymap, byId('p'))
    markup.dispose()
    await settle()
    expect(aria('a')).toBe('A')
    second.dispose()
    expect(aria('a')).toBeNull()
  })

  test('keeps aria-keyshortcuts right on a copy, as Turbo and htmx restore pages', async () => {
    const { markup } = page(
      `<i id="a" data-hotkey="a"></i><i id="b" data-hotkey="b"></i>
       <i id="c" data-hotkey="c" aria-keyshortcuts="C"></i>`,
    )
    for (const id of 'ab') byId(id).replaceWith(byId(id).cloneNode())
    await settle()
    byId('a').dataset.hotkey = 'x'
    byId('b').dataset.hotkey = 'g i'
    await settle()
    expect(['a', 'b', 'c'].map(aria)).toEqual(['X', null, 'C'])
    markup.dispose()
    expect(['a', 'b', 'c'].map(aria)).toEqual([null, null, 'C'])
  })

  test('describes a control that shows only an image by that image', () => {
    const { keymap } = page(`<button data-hotkey="a"><img alt=""><img alt="Flag"></button>
      <a data-hotkey="b"><svg aria-label="Home"></svg></a>
      <input data-hotkey="c" type="image" alt="Go">
      <div data-hotkey="d" contenteditable><img alt="secret"></div>`)
    const descriptions = keymap.bindings().map(({ description }) => description)
    expect(descriptions).toEqual(['Flag', 'Home', 'Go', undefined])
  })

  test('describes each binding for help screens, never by what a field holds', async () => {
    const { keymap } = page(`<button id="a" data-hotkey="a"> Save
        <b>draft</b></button>
      <button data-hotkey="b" aria-label="Close">×</button>
      <label>Reply <textarea data-hotkey="c">secret</textarea></label>
      <input data-hotkey="d" value="secret" placeholder="Search">
      <input data-hotkey="e" type="submit" value="Send">
      <div data-hotkey="f" contenteditable>secret</div>`)
    const descriptions = () => keymap.bindings().map(({ description }) => description)
    expect(descriptions()).toEqual(['Save draft', 'Close', 'Reply', 'Search', 'Send', undefined])
    byId('a').textContent = 'Publish'
    await settle()
    expect(descriptions()[0]).toBe('Publish')
    expect(keymap.bindings()[0].meta.element).toBe(byId('a'))
  })

  test('tells subscribers once of many new elements', async () => {
    const { keymap } = page('')
    const counts = []
    keymap.subscribe(({ bindings }) => counts.push(bindings.length))
    document.body.innerHTML = '<i data-hotkey="a"></i>'.repeat(50)
    await settle()
    expect(counts).toEqual([50])
  })

  test.each(['markup', 'keymap'])('stops when the %s is disposed', async (name) => {
    const tools = page('<i id="a" data-hotkey="a"></i>')
    document.body.insertAdjacentHTML('beforeend', '<i id="b" data-hotkey="b"></i>')
    tools[name][Symbol.dispose]()
    tools.markup.dispose()
    await settle()
    tools.keyboard.press('a b')
    expect([tools.clicks, tools.keymap.bindings(), tools.errors]).toEqual([[], [], []])
    expect(['a', 'b'].map(aria)).toEqual([null, null])
  })

  test('refuses what is no root or no keymap', () => {
    render('')
    expect(() => bindMarkup(rig().keymap, null)).toThrow(/a document, an element or a shadow root/)
    expect(() => bindMarkup(document)).toThrow(/Expected a keymap/)
  })
})

describe('bindElement', () => {
  function bound(keys) {
    const clicks = render('<button id="a" data-hotkey="x"></button>')
    const tools = rig()
    return { ...tools, clicks, handle: bindElement(tools.keymap, byId('a'), keys) }
  }

  test.each([
    [undefined, ['x']],
    ['g i,Mod+,', ['g i', 'Mod+,']],
    ['ctrl-s', ['Control+s']],
    [
      ['a', { key: 's', mod: true }],
      ['a', 'Mod+s'],
    ],
  ])('reads %j', (keys, canonical) => {
    const { keymap, keyboard, clicks } = bound(keys)
    keyboard.press(canonical[0])
    expect([keymap.bindings()[0].keys, clicks]).toEqual([canonical, ['a']])
  })

  test('follows data-hotkey only where no keys are given', async () => {
    const { keymap } = bound()
    bindElement(keymap, byId('a'), 'f')
    byId('a').dataset.hotkey = 'y'
    await settle()
    expect(keymap.bindings().map(({ keys }) => keys)).toEqual([['y'], ['f']])
  })

  test('fires only while the element is in the page, and until it is disposed', () => {
    const { keyboard, handle } = bound()
    const button = byId('a')
    let count = 0
    button.addEventListener('hotkey-fire', () => count++)
    for (const change of [
      () => button.remove(),
      () => document.body.append(button),
      handle.dispose,
    ]) {
      change()
      keyboard.press('x')
    }
    expect([count, aria('a')]).toEqual([1, null])
  })

  test('throws for keys that cannot be read, and for no element', () => {
    expect(() => bound('Contrl+a')).toThrow(ShortcutError)
    expect(() => bound('a,Contrl+a')).toThrow(/Contrl/)
    expect(() => bindElement(rig().keymap, null)).toThrow(/needs an element/)
  })
})
