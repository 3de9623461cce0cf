// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { mount } from './page'

describe('<keychart-keys>', () => {
  test.each([
    [{ keys: 'Mod+Shift+K' }, ['Ctrl', 'Shift', 'K']],
    [{ keys: 'Mod+K', platform: 'mac' }, ['⌘', 'K']],
    [{ keys: ['Mod+K', 'Control+K'] }, ['Ctrl', 'K']],
    [{ command: 'inbox' }, ['G', 'I', 'Alt', '1']],
    [{ command: 'unknown' }, []],
    [{ keys: 'F2', keymap: undefined }, ['F2']],
  ])('with %j shows %j', async (properties, caps) => {
    expect((await mount('keychart-keys', properties)).texts('kbd')).toEqual(caps)
  })

  test('shows text that is no shortcut as it is', async () => {
    const { texts } = await mount('keychart-keys', { keys: '<b>Ctrl+</b>' })
    expect(texts('[part=keys]')).toEqual(['<b>Ctrl+</b>'])
  })

  test("follows the user's changes, also after it has been moved", async () => {
    const { element, settings, settle, texts } = await mount('keychart-keys', { command: 'save' })
    element.remove()
    settings.rebind('save', 'F2')
    document.body.append(element)
    await settle()
    expect(texts('kbd')).toEqual(['F2'])
    settings.rebind('save', 'F3')
    await settle()
    expect(texts('kbd')).toEqual(['F3'])
  })
})

test('<keychart-recorder> records under jsdom, which has no form association', async () => {
  const { element, click, press } = await mount('keychart-recorder', { label: 'Open' })
  await click('Open: Record a shortcut')
  expect(await press('Control+P')).toEqual([])
  expect(element.value).toBe('Mod+p')
})

describe('<keychart-help>', () => {
  test('still hides the shortcuts when a second sheet has closed', async () => {
    const { keymap, press, settle } = await mount('keychart-help', { open: true })
    const second = Object.assign(document.createElement('keychart-help'), { keymap, open: true })
    document.body.append(second)
    await settle()
    second.remove()
    expect(await press('Mod+S')).toEqual([])
  })

  test('lists only what could fire, and follows changes while it is open', async () => {
    const { keymap, bind, press, texts, settings, settle } = await mount('keychart-help')
    bind('F2', 'disabled', { enabled: false })
    bind('F3', 'inactive', {}, keymap.layer('off', { active: false }))
    bind('F4', 'conditional', { when: ({ dirty }) => dirty, group: 'Go' })
    bind([], 'keyless')
    bind('F7', 'in a closed dialog', { target: null })
    keymap.bind('F6', () => {})
    await press('?')
    expect(texts('dt')).toEqual(['Save', 'Print the résumé', 'Inbox', 'Keyboard shortcuts'])
    settings.setEnabled('print', false)
    await settle()
    keymap.setContext({ dirty: true })
    await settle()
    expect(texts('dt')).toEqual(['Save', 'Inbox', 'conditional', 'Keyboard shortcuts'])
  })

  test('hides the shortcuts of the page until it closes', async () => {
    const { element, press } = await mount('keychart-help')
    const states = []
    element.addEventListener('toggle', () => states.push(element.open))
    await press('?')
    expect(await press('Control+S')).toEqual([])
    await press('Escape')
    expect(await press('Control+S')).toEqual(['save'])
    expect(states).toEqual([true, false])
  })

  test('goes on hiding them when the app activates one layer alone', async () => {
    const { keymap, press, settle } = await mount('keychart-help')
    await press('?')
    keymap.layer('list').activate({ only: true })
    await settle()
    expect(await press('Control+S')).toEqual([])
  })

  test('takes other keys, and leaves nothing behind', async () => {
    const { element, keymap, press } = await mount('keychart-help', { keys: 'F1' })
    await press('?')
    expect(element.open).toBe(false)
    await press('F1')
    expect(element.open).toBe(true)
    element.remove()
    expect(await press('Control+S')).toEqual(['save'])
    expect(keymap.bindings({ id: 'keychart.help' })).toEqual([])
  })
})

describe('<keychart-hints>', () => {
  test('shows the next keys until the sequence ends or times out', async () => {
    const { bind, press, texts, clock, settle } = await mount('keychart-hints')
    bind('g t a', 'first')
    bind('g t b', 'second')
    await press('g')
    expect(texts('[part=hint]').sort()).toEqual(['I Inbox', 'T 2 shortcuts'])
    await press('t')
    expect(texts('[part=hint]').sort()).toEqual(['A first', 'B second'])
    await press('a')
    expect(texts('[part=panel]')).toEqual([])
    await press('g')
    clock.advance(1000)
    await settle()
    expect(texts('[part=panel]')).toEqual([])
  })
})

describe('<keychart-hints modifiers>', () => {
  async function hold(modifier, properties = { modifiers: true }) {
    const page = await mount('keychart-hints', properties)
    page.bind('Mod+Shift+X', 'cut')
    page.bind('Mod+K a', 'first')
    page.bind('Mod+K b', 'second')
    page.bind('Mod+E', 'elsewhere', { target: document.createElement('div') })
    page.bind('Shift+G', 'last')
    page.keyboard.down(modifier)
    async function hintsAfter(ms) {
      page.clock.advance(ms)
      await page.settle()
      return page.texts('[part=hint]').sort()
    }
    return { ...page, hintsAfter }
  }

  test('shows the shortcuts in reach that start with the held modifiers', async () => {
    const { keyboard, hintsAfter } = await hold('Control')
    expect(await hintsAfter(599)).toEqual([])
    const all = ['K 2 shortcuts', 'P Print the résumé', 'S Save', 'ShiftX cut']
    expect(await hintsAfter(1)).toEqual(all)
    keyboard.down('Shift')
    expect(await hintsAfter(0)).toEqual(['X cut'])
    keyboard.up('Shift')
    keyboard.up('Control')
    expect(await hintsAfter(0)).toEqual([])
  })

  test.each([
    ['a key', ({ keyboard }) => keyboard.press('s')],
    [
      'a click',
      () => document.body.dispatchEvent(new MouseEvent('pointerdown', { ctrlKey: true })),
    ],
    ['a pause', ({ keymap }) => keymap.pause()],
  ])('shows nothing after %s', async (_, act) => {
    const page = await hold('Control')
    act(page)
    expect(await page.hintsAfter(2000)).toEqual([])
  })

  test('is off by default', async () => {
    expect(await (await hold('Control', {})).hintsAfter(2000)).toEqual([])
  })

  test('leaves Shift in a field alone', async () => {
    const { hintsAfter, keyboard } = await hold('Shift')
    expect(await hintsAfter(600)).toEqual(['CtrlX cut', 'G last'])
    keyboard.up('Shift')
    const field = document.body.appendChild(document.createElement('input'))
    field.focus()
    keyboard.down('Shift')
    expect(await hintsAfter(600)).toEqual([])
    field.remove()
  })
})
