// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import { createKeyboard } from 'keychart/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { rig } from '../support/rig'
import { stage } from '../support/stage'

const html =
  '<main><div id="focus" tabindex="0"></div></main><aside tabindex="0"><button></button></aside>'
const mouse = (element, type, init) =>
  element.dispatchEvent(
    new MouseEvent(type, { bubbles: true, cancelable: true, composed: true, ...init }),
  )

function on(target, type, listener, options) {
  target.addEventListener(type, listener, options)
  onTestFinished(() => target.removeEventListener(type, listener, options))
}

describe('W5 default actions and propagation', () => {
  test.each([
    [{}, 'page, x, window'],
    [{ stopPropagation: true }, 'page, x'],
    [{ capture: true }, 'x, page, window'],
    [{ capture: true, stopPropagation: true }, 'x'],
  ])('with %j the order is %s, on repeats too', (options, wanted) => {
    const { bind, logs, $, play } = stage({ html })
    bind('x', options)
    on($('#focus'), 'keydown', logs('page'))
    on(window, 'keydown', logs('window'))
    expect([play('+x'), play('repeat'), play('y')]).toEqual([wanted, wanted, 'page, window'])
  })

  test('a capturing sequence gets keys that a widget would stop', () => {
    const { bindAll, $, play } = stage({ html })
    bindAll(['g i', { capture: true }], 'x')
    on($('#focus'), 'keydown', (event) => event.stopPropagation())
    expect(play('g i x')).toBe('g i')
  })

  test('a press that everyone passes is neither prevented nor stopped', () => {
    const { keymap, passes, logs, prevented, fired } = stage()
    keymap.bind('x', passes('x'), { stopPropagation: true, preventDefault: true })
    on(window, 'keydown', logs('window'))
    expect([prevented('x'), fired()]).toEqual(['', 'x, window'])
  })

  test('a prevented first step is stopped with its sequence', () => {
    const { bindAll, logs, play } = stage()
    bindAll(
      ['F2 x', { stopPropagation: true, preventDefault: true }],
      ['F3 x', { preventDefault: true }],
    )
    on(window, 'keydown', logs('window'))
    expect([play('F2 x'), play('F3 x')]).toEqual(['F2 x', 'window, F3 x, window'])
  })

  test.each([
    ['<dialog open><button id="focus"></button></dialog>', {}, 'x'],
    ['<dialog open><button id="focus"></button></dialog>', { preventDefault: true }, 'Escape x'],
    ['<dialog></dialog>', {}, 'Escape x'],
  ])('in %s with %j it prevents %s', (html, options, wanted) => {
    const { bindAll, prevented } = stage({ html })
    bindAll(['Escape', options], 'x')
    expect(prevented('Escape x')).toBe(wanted)
  })
})

describe('W6 events that others have handled', () => {
  test.each(['preventDefault', 'stopPropagation', 'stopImmediatePropagation'])(
    'after %s the key fires nothing, but is held',
    (method) => {
      const { keymap, bindAll, $, play } = stage({ html })
      bindAll('x', 'Any', 'x+y', 'g i')
      for (const type of ['keydown', 'keyup'])
        on($('#focus'), type, (event) => event.key === 'x' && event[method]())
      expect([play('+x repeat'), keymap.heldKeys()]).toEqual(['', ['x']])
      expect([play('y -x'), keymap.heldKeys()]).toEqual(['x+y', []])
      expect(play('g x i')).not.toContain('g i')
    },
  )

  test('a repeat that is prevented fires nothing', () => {
    const { track, $, play } = stage({ html })
    track('x')
    on($('#focus'), 'keydown', (event) => event.repeat && event.preventDefault())
    expect(play('+x repeat -x')).toBe('x:press, x:tap, x:release')
  })

  test("the page's own listener sees the key as held", () => {
    const { keymap, $, play, log } = stage({ html })
    on($('#focus'), 'keydown', () => log.push(keymap.isHeld('x')))
    expect(play('x')).toBe('true')
  })

  test('of two keymaps on one document, the first takes the key', () => {
    const [first, second] = [stage(), stage()]
    first.bind('x')
    second.bindAll('x', 'y')
    expect([first.play('x y'), second.fired()]).toEqual(['x', 'y'])
  })
})

describe('H4 what the page does to held keys', () => {
  test.each([
    ['a hidden page', () => document.dispatchEvent(new Event('visibilitychange'))],
    ['leaving the page', () => window.dispatchEvent(new Event('pagehide'))],
    ['a context menu', ($) => mouse($('aside'), 'contextmenu', { shiftKey: true })],
    [
      'a context menu whose event is stopped',
      ($) => (
        on($('aside'), 'contextmenu', (event) => event.stopPropagation()),
        mouse($('aside'), 'contextmenu')
      ),
    ],
  ])('%s releases all, and drops a sequence', (_, act) => {
    const { keymap, track, bind, play, fired, $ } = stage({ html })
    track('w')
    bind('Shift+g i')
    play('+w +Shift g')
    act($)
    expect([fired(), keymap.heldKeys(), keymap.pending()]).toEqual(['w:release(lost)', [], null])
  })

  test.each([
    ['focus that moves within the page', ($) => $('aside').focus()],
    [
      'a blur event that bubbles from an element',
      ($) => $('aside').dispatchEvent(new Event('blur', { bubbles: true })),
    ],
    [
      'a click',
      ($) => ['pointerdown', 'mousedown', 'click'].forEach((type) => mouse($('aside'), type)),
    ],
    [
      'a context menu that is prevented',
      ($) => (
        on(document, 'contextmenu', (event) => event.preventDefault()),
        mouse($('aside'), 'contextmenu')
      ),
    ],
  ])('%s releases nothing', (_, act) => {
    const { keymap, play, $ } = stage({ html })
    play('+w')
    act($)
    expect(keymap.heldKeys()).toEqual(['w'])
  })

  test.each(['pointerdown', 'pointerup', 'pointermove', 'mousedown', 'wheel'])(
    '%s corrects the modifiers, even if stopped',
    (type) => {
      const { keymap, play, $ } = stage({ html })
      on($('aside'), type, (event) => event.stopPropagation())
      play('+Shift +Alt')
      mouse($('aside'), type, { altKey: true })
      expect(keymap.heldKeys()).toEqual(['Alt'])
    },
  )

  test("a script's click does not, and Shift+click is no tap of Shift", () => {
    const { keymap, track, play, $ } = stage({ html })
    track('Shift')
    play('+Shift')
    $('button').click()
    expect(keymap.heldKeys()).toEqual(['Shift'])
    mouse($('aside'), 'pointerdown', { shiftKey: true })
    expect(play('-Shift')).toBe('Shift:release')
  })
})

describe('activateOn', () => {
  test('focus: active while the focus is inside, from the start', () => {
    const { keymap, $, phases, play, fired } = stage({ html })
    const [main, aside] = ['main', 'aside'].map((name) =>
      keymap.layer(name, { target: $(name), activateOn: 'focus' }),
    )
    aside.bind('w', phases('w'))
    expect([main.active, aside.active]).toEqual([true, false])
    $('aside').focus()
    play('+w')
    $('button').focus()
    expect([main.active, aside.active, fired()]).toEqual([false, true, ''])
    $('button').blur()
    expect([aside.active, fired()]).toEqual([false, 'w:release(removed)'])
  })

  test.each(['pointerdown', 'mousedown', 'click'])(
    'pointer: from a %s inside until one outside, wherever the focus is',
    (type) => {
      const { keymap, $, logs, play } = stage({ html })
      keymap.layer('panel', { target: $('aside'), activateOn: 'pointer' }).bind('x', logs('x'))
      on($('button'), type, (event) => event.stopPropagation())
      expect(play('x')).toBe('')
      mouse($('button'), type)
      expect(play('x')).toBe('x')
      mouse($('main'), type)
      expect(play('x')).toBe('')
    },
  )

  test('pointer: of nested layers the inner wins, in whichever order they were clicked', () => {
    const { keymap, $, logs, play } = stage({ html })
    for (const name of ['button', 'aside'])
      keymap.layer(name, { target: $(name), activateOn: 'pointer' }).bind('x', logs(name))
    const clickOn = (name) => (mouse($(name), 'pointerdown'), play('x'))
    expect(['button', 'aside', 'button'].map(clickOn)).toEqual(['button', 'aside', 'button'])
  })

  test('a layer follows its new target, and none once it is disposed', () => {
    const { keymap, $ } = stage({ html })
    const layer = keymap.layer('a', { target: null, activateOn: 'focus' })
    expect(layer.active).toBe(false)
    expect(keymap.layer('a', { target: $('main') }).active).toBe(true)
    expect(keymap.layer('a', { target: $('aside') }).active).toBe(false)
    layer.dispose()
    $('aside').focus()
    expect(layer.active).toBe(false)
  })
})

describe('where a keymap listens', () => {
  test('on an element: keys that go down in it, wherever they come up', () => {
    document.body.innerHTML = html
    const { track, fired, $ } = stage({ target: document.querySelector('main') })
    const { hold, release, press, blur } = createKeyboard(document)
    track('x')
    $('#focus').focus()
    hold('x')
    $('aside').focus()
    release('x')
    press('x')
    expect(fired()).toBe('x:press, x:tap, x:release')
    $('#focus').focus()
    hold('x')
    blur()
    expect(fired()).toBe('x:press, x:release(lost)')
  })

  test.each([
    ['the window', () => window],
    ['a detached element', () => document.createElement('div')],
    ['a bare EventTarget', () => new EventTarget()],
  ])('on %s', (_, make) => {
    const { track, play } = stage({ target: make() })
    track('x')
    expect(play('x')).toBe('x:press, x:tap, x:release')
  })

  test('on nothing, until `configure` gives it a target', () => {
    const { keymap, track, play } = stage({ target: null })
    track('x')
    expect(play('x')).toBe('')
    keymap.configure({ target: document })
    keymap.configure({ characterKeys: true })
    expect(play('+x')).toBe('x:press')
    keymap.configure({ target: null })
    expect(play('-x x')).toBe('x:release(lost)')
  })

  test('in an iframe, with its fields, until undone', () => {
    const { keymap, $, track, bindAll, fired } = stage({ html: '<iframe></iframe>' })
    const frame = $('iframe').contentDocument
    const { press, hold, release, blur } = createKeyboard(frame)
    frame.body.innerHTML = '<input>'
    bindAll('j')
    track('F2')
    const undo = keymap.listen(frame)
    press('j')
    frame.querySelector('input').focus()
    press('j')
    hold('F2')
    blur()
    hold('F2')
    undo()
    release()
    press('F2')
    expect(fired()).toBe('j, F2:press, F2:release(lost), F2:press, F2:release(lost)')
  })

  test.each([
    ['an element', ($) => $('main')],
    ['the document', () => document],
    ['the window', () => window],
  ])('listening to %s of the same page, and the undo, leave the keymap as it was', (_, where) => {
    const { keymap, $, track, play } = stage({ html })
    track('F2')
    const undo = keymap.listen(where($))
    const works = () => {
      expect(play('F2')).toBe('F2:press, F2:tap, F2:release')
      expect(play('+F2 blur')).toBe('F2:press, F2:release(lost)')
    }
    works()
    undo()
    works()
  })

  test('a move to another target in the same page still hears keyups and blurs', () => {
    const { keymap, $, track, play } = stage({ html })
    track('F2')
    keymap.configure({ target: $('main') })
    expect(play('F2')).toBe('F2:press, F2:tap, F2:release')
    expect(play('+F2 blur')).toBe('F2:press, F2:release(lost)')
  })

  test('an event that arrives by several ways fires once, and again if sent again', () => {
    const { keymap, $, bind, fired } = stage({ html })
    bind('x', { preventDefault: false })
    keymap.listen($('main'))
    keymap.listen(document)
    on($('#focus'), 'keydown', keymap.handle)
    const event = new KeyboardEvent('keydown', { key: 'x', bubbles: true })
    $('#focus').dispatchEvent(event)
    expect(fired()).toBe('x')
    $('#focus').dispatchEvent(event)
    expect(fired()).toBe('x')
  })

  test("`handle` unwraps a framework's event, and knows its field", () => {
    const { keymap, $, play, log } = stage({ html: '<input id="focus">', target: null })
    keymap.bind(['x', 'F2'], (event) => log.push(event instanceof KeyboardEvent))
    on($('input'), 'keydown', (nativeEvent) => log.push(keymap.handle({ nativeEvent })))
    expect(play('x F2')).toBe('false, true, true')
  })

  test('bindings and element layers add no listeners', () => {
    const { keymap, $, bind } = stage({ html })
    const add = vi.spyOn(EventTarget.prototype, 'addEventListener')
    onTestFinished(() => add.mockRestore())
    keymap.layer('main', { target: $('main') }).bind('x', () => {})
    bind('y', { target: $('aside') })
    expect(add).not.toHaveBeenCalled()
  })

  test('anything else is refused', () => {
    expect(() => createKeymap({ target: '#app' })).toThrow(/EventTarget/)
  })
})

test('`run` prefers the binding where the focus is, and falls back to the others', () => {
  const { keymap, $, logs, fired } = stage({ html })
  const [main] = ['main', 'aside'].map((name) =>
    keymap.bind('x', logs(name), { id: 'go', target: $(name) }),
  )
  keymap.run('go')
  main.unbind()
  keymap.run('go')
  expect(fired()).toBe('main, aside')
})

test('an element in place of the options is refused', () => {
  expect(() => createKeymap(document.body)).toThrow('Pass an element as { target }.')
})

test('a window with an element called "current" is still a target', () => {
  const view = Object.assign(new EventTarget(), { current: document.body })
  const { bind, keyboard, log } = rig({ target: view })
  bind('a', { target: view })
  keyboard.press('a')
  expect(log).toEqual(['a'])
})
