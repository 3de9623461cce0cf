// @vitest-environment jsdom
import { createRecorder } from 'keychart'
import { mountDevtools } from 'keychart/devtools'
import { createVim } from 'keychart/vim'
import { beforeEach, describe, expect, test } from 'vitest'
import { rig } from '../support/rig'
import { openPanel } from './panel'
import { PAGE } from './scenario'

beforeEach(() => void (document.body.innerHTML = PAGE))

describe('mounting', () => {
  test('late, it shows what is held and pending by then', async () => {
    const { keymap, keyboard, bind, log } = rig()
    bind('g i')
    keyboard.hold('g')
    const panel = openPanel(keymap)
    expect(await panel.texts('.held, .pending')).toEqual(['Held g', 'Pending g'])
    expect(await panel.states()).toEqual(['listening', 'listening.pending'])
    keyboard.release()
    keyboard.press('i')
    expect([log, await panel.texts('.summary')]).toEqual([['g i'], ['Fires "g i".']])
  })

  test('in a container, it is not docked', async () => {
    const container = document.getElementById('list')
    for (const options of [{ container }, container]) {
      const { devtools, all } = openPanel(rig().keymap, options)
      expect([
        devtools.element.parentNode,
        devtools.element.getAttribute('dock'),
        await all('.actions'),
      ]).toEqual([container, null, []])
    }
  })

  test('it goes when it or its keymap is disposed, and leaves no actor behind', async () => {
    const { keymap } = rig()
    const first = openPanel(keymap)
    await first.click('recorder')
    await first.click('replay')
    first.devtools.dispose()
    first.devtools.dispose()
    expect([first.devtools.element.isConnected, keymap.actor.getSnapshot().children]).toEqual([
      false,
      {},
    ])
    const second = mountDevtools(keymap)
    keymap.dispose()
    expect(second.element.isConnected).toBe(false)
  })

  test('bad options are refused with the cause', () => {
    const { keymap } = rig()
    expect(() => mountDevtools(keymap, { container: null })).toThrow(
      'container is an element, not null.',
    )
    expect(() => mountDevtools(keymap, null)).toThrow('container is an element, not null.')
    expect(() => mountDevtools(keymap, { dock: 'top' })).toThrow(
      'dock is "bottom" or "right", not "top".',
    )
    expect(() => mountDevtools(keymap, { history: Infinity })).toThrow('history is a finite number')
    expect(() => mountDevtools(undefined)).toThrow('Expected a keymap')
    keymap.dispose()
    expect(() => mountDevtools(keymap)).toThrow('The keymap is disposed.')
    expect(document.querySelector('keychart-devtools')).toBe(null)
  })
})

describe('the timeline', () => {
  test('keeps the last keys only, newest first, and counts repeats in place', async () => {
    const { keymap, keyboard } = rig()
    const panel = openPanel(keymap, { history: 3 })
    keyboard.press('a b c d')
    keyboard.hold('e')
    keyboard.repeat(5)
    expect(await panel.texts('.key > button kbd, .key > button .tag')).toEqual([
      'e',
      '+5',
      'd',
      'c',
    ])
    await panel.click('Clear')
    expect(await panel.all('.key')).toEqual([])
  })

  test('a modifier that does nothing joins the row of the key that it came with', async () => {
    const { keymap, keyboard } = rig()
    const panel = openPanel(keymap)
    keyboard.press('Mod+Shift+p')
    keyboard.press('Alt')
    expect(await panel.texts('.key > button kbd')).toEqual(['Alt', 'Control+Shift+p'])
  })

  test('says why each other binding did not fire', async () => {
    const { keymap, keyboard, bind, logs } = rig()
    bind('e', { description: 'Archive' })
    keymap.layer('editor', { active: false }).bind('e', logs('end'), { description: 'End of word' })
    const panel = openPanel(keymap)
    keyboard.press('e')
    expect(await panel.texts('.details li')).toEqual([
      'e Archive wins',
      'e End of word in editor inactive Its layer "editor" is inactive.',
    ])
  })
})

describe('the charts', () => {
  test("have every state of the machine's own definition", async () => {
    const { keymap, bind } = rig()
    const paths = (node) =>
      Object.values(node.states).flatMap((child) => [child.path.join('.'), ...paths(child)])
    const actors = {
      dispatcher: keymap.actor,
      recorder: createRecorder(keymap).actor,
      binding: bind('a').actor,
    }
    const panel = openPanel(keymap)
    for (const [name, actor] of Object.entries(actors)) {
      await panel.click(name)
      expect((await panel.all('.state')).map((state) => state.getAttribute('data-state'))).toEqual(
        paths(actor.logic.root),
      )
    }
    await panel.click('replay')
    expect(await panel.texts('.state > .name')).toEqual(['idle', 'recording', 'playing', 'paused'])
  })

  test("light a chosen binding's state and last transition, and count its timeout down", async () => {
    const { keymap, keyboard, clock, bind } = rig()
    bind('g i', { description: 'Inbox' })
    bind('g s')
    const panel = openPanel(keymap)
    await panel.click('Bindings')
    await panel.click('Inbox')
    keyboard.hold('g')
    clock.advance(400)
    keyboard.release()
    expect(await panel.states()).toEqual(['sequence'])
    expect(await panel.texts('.status > span')).toEqual([
      'State sequence',
      'Last idle → sequence on STEP',
      'TIMEOUT in 600 ms',
    ])
    expect([await panel.texts('tspan.lit'), await panel.texts('tspan.timed')]).toEqual([
      ['STEP'],
      ['TIMEOUT'],
    ])
    clock.advance(600)
    expect([await panel.states(), await panel.all('.timer')]).toEqual([['idle'], []])
  })

  test("the dispatcher's shows the timeout of the sequence that is pending", async () => {
    const { keymap, keyboard, bind } = rig()
    bind('g i', { timeout: 700 })
    const panel = openPanel(keymap)
    keyboard.press('g')
    expect(await panel.texts('.timer')).toEqual(['TIMEOUT in 700 ms'])
  })

  test('a binding can be unbound while its chart is shown', async () => {
    const { keymap, bind } = rig()
    const binding = bind('a')
    const panel = openPanel(keymap)
    await panel.click('binding')
    binding.unbind()
    expect(await panel.texts('.canvas')).toEqual(['Choose a binding under Bindings.'])
  })

  test("follow the app's own recorder, and a feature's chart", async () => {
    const { keymap, keyboard } = rig()
    const panel = openPanel(keymap)
    await panel.click('recorder')
    createRecorder(keymap).start()
    keyboard.hold('a')
    expect(await panel.states()).toEqual(['recording', 'recording.pressing'])
    keyboard.release()
    createVim(keymap, { run() {} })
    await panel.click('vim')
    expect((await panel.states())[0]).toBe('normal')
  })
})

describe('the bindings', () => {
  async function listed() {
    const app = rig()
    app.bind('g', { description: 'Go' })
    app.bind('g i', { id: 'inbox' })
    const dialog = app.keymap.layer('dialog', { exclusive: true, active: false })
    dialog.bind('Escape', app.logs('close'), { description: '<img src=x> Close' })
    const panel = openPanel(app.keymap)
    await panel.click('Bindings')
    return { ...app, dialog, panel }
  }

  test('show fire counts, conflicts and the layer stack as they change', async () => {
    const { keyboard, dialog, panel } = await listed()
    keyboard.press('g i g i')
    expect(await panel.texts('td.count')).toEqual(['0', '2', '0'])
    expect(await panel.texts('.conflict')).toEqual([
      'Conflict: waits for g i "inbox"',
      'Conflict: delays g "Go"',
    ])
    dialog.activate()
    expect(await panel.texts('.layers li')).toEqual([
      'dialog active · exclusive',
      'keymap its own bindings',
    ])
    expect(await panel.texts('td .tag')).toEqual(['hidden', 'hidden'])
  })

  test('can be searched, and their text stays text', async () => {
    const { panel } = await listed()
    const search = async (value) => {
      Object.assign(panel.root.querySelector('[type=search]'), { value }).dispatchEvent(
        new Event('input'),
      )
      return panel.texts('td .link')
    }
    expect(await search('DIALOG esc')).toEqual(['<img src=x> Close'])
    expect(await search('conflict')).toEqual(['Go', 'inbox'])
  })
})

test('the Layouts tab lists the shortcuts that fail somewhere, and follows the bindings', async () => {
  const { keymap, bind } = rig()
  const { click, texts, devtools } = openPanel(keymap)
  bind('Mod+s')
  await click('Layouts')
  expect(await texts('.layouts .empty')).toEqual(['Every shortcut works on all the layouts tried.'])
  bind('Mod+Alt+q', { id: 'quit' })
  const [row, ...others] = await texts('.layouts tbody tr')
  expect(row).toMatch(/^Mod\+Alt\+q quit Collides with typing Windows de, .* Mod\+Shift\+k$/)
  expect(others).toEqual([])
  devtools.dispose()
})
