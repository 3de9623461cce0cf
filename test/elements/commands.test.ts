// @vitest-environment jsdom
// What the elements show of declared commands, of dialogs, and of keys that are switched off.
import { createKeymap, defineCommands } from 'keychart'
import { createSettings } from 'keychart/settings'
import { describe, expect, onTestFinished, test } from 'vitest'
import { stopClock } from '../support/stop-clock'
import { mount } from './page'

function addToPage(markup) {
  const element = document.body.appendChild(document.createElement('div'))
  element.innerHTML = markup
  onTestFinished(() => element.remove())
  return element.firstElementChild
}

describe('a declared command that nothing handles', () => {
  function declare() {
    const commands = defineCommands({
      archive: { keys: ['e', 'Mod+E', 'g a'], description: 'Archive', group: 'Mail' },
      star: { keys: ['Mod+B', 'g s'], description: 'Star', group: 'Mail' },
    })
    const keymap = createKeymap({ commands, platform: 'linux' })
    onTestFinished(() => keymap.dispose())
    keymap.bind(commands.star, () => {})
    return { keymap, commands, settings: createSettings(keymap, { storage: null }) }
  }

  test('is on the settings screen, under its group, and its keys conflict', async () => {
    const { keymap } = declare()
    const { texts, click, press, all } = await mount('keychart-settings', { keymap })
    expect(texts('[part=heading], [part=description]')).toEqual(['Mail', 'Archive', 'Star'])
    expect(all('[data-control=enable]')).toHaveLength(2)
    await click('Add a shortcut for Star')
    await press('e', 'Enter')
    expect(texts('[role=alertdialog] p')).toEqual(['E is also used by Archive.'])
  })

  test.each([
    ['keychart-help', { open: true, keys: '' }, []],
    ['keychart-palette', { open: true }, []],
    ['keychart-hints', {}, ['g']],
  ])('is not offered by <%s>', async (tag, properties, keys) => {
    stopClock()
    const { texts, press } = await mount(tag, { keymap: declare().keymap, ...properties })
    await press(...keys)
    expect(texts('[part=description]')).toEqual(['Star'])
  })
})

test.each([
  ['keychart-help', '?', ['Keyboard shortcuts', 'confirm']],
  ['keychart-palette', 'Mod+K', ['confirm']],
])(
  "with inDialogs: false, <%s> opens over a dialog and lists that dialog's keys",
  async (tag, keys, listed) => {
    const { keymap, bind, press, texts, element } = await mount(tag)
    keymap.configure({ defaults: { inDialogs: false } })
    await press(keys)
    expect(texts('[part=description]')).toContain('Save')
    await press('Escape')
    const target = addToPage('<div role="dialog" aria-modal="true" tabindex="0"></div>')
    bind('F2', 'confirm', { target })
    target.focus()
    await press(keys)
    expect(texts('[part=description]')).toEqual(listed)
    await press('Escape')
    expect([element.open, document.activeElement]).toEqual([false, target])
  },
)

test("in a dialog, the palette runs the dialog's binding of a command, not the page's", async () => {
  const { keymap, press } = await mount('keychart-palette')
  const log = []
  const target = addToPage('<div role="dialog" aria-modal="true" tabindex="0"></div>')
  keymap.configure({ defaults: { inDialogs: false } })
  keymap.bind([], () => log.push('dialog'), { id: 'star', target })
  keymap.layer('page').bind([], () => log.push('page'), { id: 'star' })
  target.focus()
  await press('Mod+K')
  await press('Enter')
  expect(log).toEqual(['dialog'])
})

test('the help sheet lists the keys of the pane whose focus it took', async () => {
  const { keymap, bind, press, texts, all, settle } = await mount('keychart-help')
  const target = addToPage('<div tabindex="0"></div>')
  bind('F2', 'rename', {}, keymap.layer('pane', { target, activateOn: 'focus' }))
  target.focus()
  await press('?')
  all('.body')[0].focus()
  await settle()
  expect(keymap.layer('pane').active).toBe(false)
  expect(texts('dt')).toContain('rename')
})

describe.each([
  ['keychart-keys', { command: 'inbox' }],
  ['keychart-help', { open: true }],
  ['keychart-palette', {}],
])('<%s> leaves out', (tag, properties) => {
  test.each([
    ['character keys that are off', ({ settings }) => settings.setCharacterKeys(false), ['1']],
    ['a blocked key', ({ settings }) => settings.import('[{"key":"alt+1","command":""}]'), ['I']],
    [
      'a blocked first step',
      ({ settings }) => settings.import('[{"key":"g","command":""}]'),
      ['1'],
    ],
    [
      'a command that the user turned off',
      ({ settings }) => settings.setEnabled('inbox', false),
      [],
    ],
    [
      'a disabled binding',
      ({ keymap }) => keymap.bindings({ id: 'inbox' })[0].update({ enabled: false }),
      [],
    ],
  ])('%s', async (_, switchOff, left) => {
    const page = await mount(tag, properties)
    switchOff(page)
    await page.press('Mod+K')
    expect(page.texts('kbd').filter((key) => ['I', '1'].includes(key))).toEqual(left)
  })
})
