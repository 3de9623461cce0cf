// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import { createSettings } from 'keychart/settings'
import { describe, expect, test } from 'vitest'
import { memoryStorage } from '../settings/app'
import { mount } from './page'

async function openScreen(properties?, storage?) {
  const page = await mount('keychart-settings', properties, storage)
  async function search(value) {
    Object.assign(page.all('[type=search]')[0], { value }).dispatchEvent(new Event('input'))
    await page.settle()
    return listed()
  }
  const listed = () => page.all('[data-command]').map(({ dataset }) => dataset.command)
  const keysOf = (id) =>
    page.settings.getSnapshot().commands.find((command) => command.id === id).keys
  return { ...page, search, listed, keysOf }
}

test('commands are grouped, and later ones appear', async () => {
  const { texts, listed, bind, settings, settle } = await openScreen()
  bind([], 'loose')
  bind('F2', 'close', { group: 'File' })
  settings.addKey('gone', 'F3')
  await settle()
  expect(texts('[part=heading]')).toEqual(['File', 'Go', 'Other', 'Not available here'])
  expect(listed()).toEqual(['save', 'print', 'close', 'inbox', 'loose', 'gone'])
})

describe('the search', () => {
  test.each([
    ['RESUME the', ['print'], ['the', 'résumé']],
    ['file', ['save', 'print'], []],
    ['inb', ['inbox'], ['Inb', 'inb']],
    ['mod+s', ['save'], []],
    ['ctrl+p', ['print'], []],
    ['.*', [], []],
  ])('for %j finds %j and marks %j', async (text, found, marked) => {
    const { search, texts } = await openScreen()
    expect(await search(text)).toEqual(found)
    expect(texts('mark')).toEqual(marked)
  })

  test('by keys narrows with each step, and fires nothing', async () => {
    const { click, press, listed, bind } = await openScreen()
    bind('g s', 'starred')
    await click('Search by keys')
    await press('g')
    expect(listed()).toEqual(['inbox', 'starred'])
    expect(await press('i')).toEqual([])
    expect(listed()).toEqual(['inbox'])
  })

  test.each(['by-keys', 'clear', 'search'])('by keys ends with Escape on %s', async (control) => {
    const { click, press, listed, all, element } = await openScreen()
    await click('Search by keys')
    await press('g', 'i')
    all(`[data-control=${control}]`)[0].focus()
    await press('Escape')
    expect(listed()).toEqual(['save', 'print', 'inbox'])
    expect(element.shadowRoot.activeElement.dataset.control).toBe(
      control.replace('clear', 'by-keys'),
    )
  })

  test('can be kept to changes or to conflicts', async () => {
    const { click, listed, settings } = await openScreen()
    settings.addKey('inbox', 'Control+S')
    await click('Modified')
    expect(listed()).toEqual(['inbox'])
    await click('Conflicts')
    expect(listed()).toEqual(['save', 'inbox'])
  })

  test('reaches commands that are not drawn yet', async () => {
    const { bind, settle, listed, search, click } = await openScreen()
    for (let count = 0; count < 1100; count++) bind([], `command${count}`)
    await settle()
    expect(listed()).toHaveLength(60)
    await click('Show more')
    expect(listed()).toHaveLength(120)
    expect(await search('command1099')).toEqual(['command1099'])
  })
})

describe('a key that is in use', () => {
  test.each([
    ['Replace', ['print'], 0],
    ['Keep both', ['print'], 2],
    ['Cancel', ['save'], 0],
  ])('with "%s" fires %j', async (choice, fires, warnings) => {
    const { click, press, texts, all } = await openScreen()
    await click('Add a shortcut for Print the résumé')
    await press('Control+S', 'Enter')
    expect(texts('[role=alertdialog] p')).toEqual(['Ctrl+S is also used by Save.'])
    await click(choice)
    expect(await press('Control+S')).toEqual(fires)
    expect(all('[part=warning]')).toHaveLength(warnings)
  })

  test('as the start of a sequence is named too', async () => {
    const { click, press, texts, clock, settle, keysOf } = await openScreen()
    await click('Add a shortcut for Save')
    await press('g')
    clock.advance(1000)
    await settle()
    expect(texts('[role=alertdialog] p')).toEqual(['G overlaps with the keys of Inbox.'])
    await click('Replace')
    expect(keysOf('inbox')).toEqual([{ key: 'Alt+1' }])
  })

  test('by a binding without an id cannot be replaced', async () => {
    const { keymap, click, press, texts } = await openScreen()
    keymap.bind('F2', () => {}, { description: 'Rename' })
    await click('Add a shortcut for Save')
    await press('F2', 'Enter')
    expect(texts('[role=alertdialog] button')).toEqual(['Keep both', 'Cancel'])
  })

  test('behind an exclusive layer is no conflict', async () => {
    const { keymap, bind, click, press, keysOf } = await openScreen()
    bind('F2', 'confirm', {}, keymap.layer('dialog', { exclusive: true, active: false }))
    await click('Add a shortcut for Save')
    await press('F2', 'Enter')
    expect(keysOf('save')).toEqual([{ key: 'Mod+s' }, { key: 'F2' }])
  })
})

test('an imported key keeps its clause and arguments when it is changed', async () => {
  const { settings, settle, click, press, keysOf } = await openScreen()
  settings.import('[{ "key": "f2", "command": "save", "when": "dirty", "args": [1] }]')
  await settle()
  await click('Change F2 for Save')
  await press('F4', 'Enter')
  expect(keysOf('save')).toEqual([{ key: 'Mod+s' }, { key: 'F4', when: 'dirty', args: [1] }])
})

test('a key that the browser keeps is warned of', async () => {
  const { click, press, texts } = await openScreen()
  await click('Add a shortcut for Save')
  await press('Control+W', 'Enter')
  expect(texts('[part=warning]')).toEqual(['The browser or the system may keep Ctrl+W for itself.'])
})

test('switches turn a command and the character keys off, and resets undo that', async () => {
  const { click, press, all } = await openScreen()
  await click('Enable Save')
  all('[part=toolbar] [role=switch]')[0].click()
  expect(await press('Control+S', 'g', 'i', 'Alt+1')).toEqual(['inbox'])
  await click('Reset Save')
  expect(await press('Control+S', 'g', 'i')).toEqual(['save'])
  await click('Reset all')
  all('[role=alertdialog] button')[0].click()
  expect(await press('g', 'i')).toEqual(['inbox'])
})

test('keys that the character switch turns off say so', async () => {
  const { settings, settle, click, press, texts, bind } = await openScreen()
  bind('y', 'local', { target: document.body })
  settings.setCharacterKeys(false)
  await click('Add a shortcut for Save')
  await press('x', 'Enter')
  const off = 'does nothing while character key shortcuts are off.'
  expect(texts('[part=warning]')).toEqual([`X ${off}`, `G I ${off}`])
  expect(texts('[role=status]')).toContain(`Save is now on X. X ${off}`)
  settings.setCharacterKeys(true)
  await settle()
  expect(texts('[part=warning]')).toEqual([])
})

test('a mask is listed, and can be lifted', async () => {
  const { settings, press, click } = await openScreen()
  settings.import('[{ "key": "alt+1", "command": "" }]')
  expect(await press('Alt+1')).toEqual([])
  await click('Unblock Alt 1')
  expect(await press('Alt+1')).toEqual(['inbox'])
})

test('damaged storage is shown, and replaced only when the user says so', async () => {
  const storage = memoryStorage('{oops')
  const { texts, click } = await openScreen({}, storage)
  await click('Enable Save')
  expect(texts('[role=alert]')[0]).toContain('not being saved')
  expect(storage.getItem('keychart')).toBe('{oops')
  await click('Replace what is saved')
  expect(storage.getItem('keychart')).toBe('{"version":2,"disabled":["save"]}')
  expect(texts('[role=alert]')).toEqual([''])
})

test.each([
  ['the element', ({ element }) => element.remove()],
  ['the command', ({ keymap }) => keymap.unbind('Mod+S')],
])('a recording ends when %s goes', async (_, remove) => {
  const screen = await openScreen()
  await screen.click('Add a shortcut for Save')
  remove(screen)
  await screen.settle()
  expect(await screen.press('Control+P')).toEqual(['print'])
})

test.each([
  ['listens to another element', (keymap) => keymap.configure({ target: new EventTarget() })],
  ['is paused', (keymap) => keymap.pause()],
])('keys are recorded though the keymap %s', async (_, prepare) => {
  const { keymap, click, press, keysOf } = await openScreen()
  prepare(keymap)
  await click('Add a shortcut for Save')
  await press('F2', 'Enter')
  expect(keysOf('save')).toEqual([{ key: 'Mod+s' }, { key: 'F2' }])
  expect(await press('F2')).toEqual([])
})

test('a refused key is explained, and the recording goes on', async () => {
  const validate = (keys) => keys !== 'Alt+x' || 'That one is taken.'
  const options = { maxSteps: 1, requireModifier: true, validate }
  const { click, press, texts, keysOf } = await openScreen({ options })
  await click('Change Control S for Save')
  await press('x')
  expect(texts('[part=warning]')).toEqual(['Hold a modifier key as well.'])
  await press('Alt+x')
  expect(texts('[part=warning]')).toEqual(['That one is taken.'])
  await press('Alt+y')
  expect(keysOf('save')).toEqual([{ key: 'Alt+y' }])
})

test('a keymap alone is enough, and its changes outlive the element', async () => {
  using keymap = createKeymap({ target: null })
  const binding = keymap.bind('F2', () => {}, { id: 'rename' })
  const { element, click } = await openScreen({ keymap })
  await click('Remove F2 from rename')
  element.remove()
  expect(binding.keys).toEqual([])
  expect(localStorage.getItem('keychart')).toContain('-rename')
})

test("the settings that the element made give way to the app's", async () => {
  localStorage.setItem('keychart', '{"version":1,"characterKeys":false}')
  using keymap = createKeymap({ target: null })
  const binding = keymap.bind('F2', () => {}, { id: 'rename' })
  const { click, settle } = await openScreen({ keymap })
  const storage = memoryStorage()
  const settings = createSettings(keymap, { storage })
  await settle()
  expect(settings.getSnapshot().characterKeys).toBe(true)
  await click('Remove F2 from rename')
  expect(storage.getItem('keychart')).toContain('-rename')
  localStorage.setItem('keychart', '{"version":1,"rules":[{"key":"F3","command":"rename"}]}')
  dispatchEvent(new StorageEvent('storage', { key: 'keychart' }))
  localStorage.clear()
  expect(binding.keys).toEqual([])
})

test('a screen empties when its keymap is disposed', async () => {
  const { keymap, settle, all } = await openScreen()
  keymap.dispose()
  await settle()
  expect(all('button')).toEqual([])
})

test('the focus stays in the screen when a switch takes its row out of the list', async () => {
  const { element, click, listed } = await openScreen()
  await click('Enable Save')
  await click('Modified')
  await click('Enable Save')
  expect(listed()).toEqual([])
  expect(element.shadowRoot.activeElement?.dataset.control).toBe('search')
})

test('texts and key names can be translated', async () => {
  const messages = { add: 'Kürzel für {name}', count: ({ count }) => `${count} Befehle` }
  const { texts, all } = await openScreen({ messages, names: { Control: 'Strg', then: 'dann' } })
  expect(texts('[part=count]')).toEqual(['3 Befehle'])
  expect(all('[data-control=add]')[0].title).toBe('Kürzel für Save')
  expect([texts('kbd')[0], ...texts('[part=separator]')]).toEqual(['Strg', 'dann'])
})

test.each(['Add a shortcut for Save', 'Search by keys'])(
  'keys still come up after "%s"',
  async (control) => {
    const { click, press, keymap } = await openScreen()
    await click(control)
    await press('F6', 'Enter')
    await press('F7')
    expect(keymap.heldKeys()).toEqual([])
  },
)

test('a keymap that is disposed during a recording empties the screen', async () => {
  const { click, keymap, settle, listed } = await openScreen()
  await click('Add a shortcut for Save')
  keymap.dispose()
  await settle()
  expect(listed()).toEqual([])
})

test('blocked keys are paged with the commands', async () => {
  const { settings, settle, click, all, element } = await openScreen()
  const masks = Array.from({ length: 100 }, (_, count) => ({
    key: `f2 ${count % 10} ${Math.floor(count / 10)}`,
    command: '',
  }))
  settings.import(JSON.stringify(masks))
  await settle()
  expect(all('[part=row]')).toHaveLength(60)
  await click('Show more')
  expect([all('[part=row]').length, all('.more').length]).toEqual([103, 0])
  expect(element.shadowRoot.activeElement.closest('li')).toBe(all('[part=row]')[60])
})

test('a held action can be given a lone modifier, and be found by it', async () => {
  const { keymap, click, press, keysOf, listed, settle } = await openScreen()
  keymap.bind('r', { onPress() {}, onRelease() {} }, { id: 'run' })
  await settle()
  await click('Change R for run')
  await press('Control')
  expect(keysOf('run')).toEqual([{ key: 'Control' }])
  await click('Search by keys')
  await press('Control')
  expect(listed()).toEqual(['run'])
  await press('Escape')
  await click('Add a shortcut for Save')
  await press('Alt', 'Escape')
  expect(keysOf('save')).toEqual([{ key: 'Mod+s' }])
})

test('an Escape that the screen uses closes no panel around it, and the next one does', async () => {
  const { all, click, press } = await mount('keychart-settings')
  const heard = []
  const listener = ({ key }) => heard.push(key)
  document.addEventListener('keydown', listener, true)
  await click('Reset all')
  await press('Escape')
  expect([heard.splice(0), all('[role=alertdialog]')]).toEqual([[], []])
  await press('Escape')
  document.removeEventListener('keydown', listener, true)
  expect(heard).toEqual(['Escape'])
})
