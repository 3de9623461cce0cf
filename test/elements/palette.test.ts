// @vitest-environment jsdom
import { expect, onTestFinished, test } from 'vitest'
import { mount } from './page'

async function openPalette(properties?) {
  const page = await mount('keychart-palette', properties)
  async function search(value) {
    Object.assign(page.all('input')[0], { value }).dispatchEvent(new Event('input'))
    await page.settle()
  }
  const active = () =>
    page.texts(
      `#${page.all('input')[0].getAttribute('aria-activedescendant')} [part=description]`,
    )[0]
  return { ...page, search, active }
}

function addPane() {
  const pane = document.body.appendChild(
    Object.assign(document.createElement('div'), { tabIndex: 0 }),
  )
  onTestFinished(() => pane.remove())
  return pane
}

test('the arrows wrap, Enter runs, and the command is then listed as recent', async () => {
  const { press, active, texts, element } = await openPalette()
  await press('Mod+K')
  expect([texts('[part=heading]'), active()]).toEqual([['File', 'Go'], 'Save'])
  await press('ArrowUp')
  expect(active()).toBe('Inbox')
  await press('ArrowDown', 'ArrowDown')
  expect([await press('Enter'), element.open]).toEqual([['print'], false])
  await press('Mod+K')
  expect([texts('[part=heading]')[0], active()]).toEqual(['Recently used', 'Print the résumé'])
})

test("it marks what matched, hides the page's shortcuts, and starts empty each time", async () => {
  const { press, search, texts, all, element } = await openPalette()
  await press('Mod+K')
  await search('resume')
  expect(texts('mark')).toEqual(['résumé'])
  await search('nothing')
  expect([await press('Mod+S', 'Enter'), element.open]).toEqual([[], true])
  expect(texts('[role=status]')).toEqual(['No commands match.'])
  await press('Escape')
  await press('Mod+K')
  expect([all('input')[0].value, all('[role=option]').length]).toEqual(['', 3])
})

test.each([
  ['a target', (keymap, target) => [{ target }, keymap]],
  [
    'a focus layer',
    (keymap, target, name) => [{}, keymap.layer(name, { target, activateOn: 'focus' })],
  ],
  [
    'a pointer layer',
    (keymap, target, name) => [{}, keymap.layer(name, { target, activateOn: 'pointer' })],
  ],
])('a click runs the command of the pane that has %s and the focus', async (_, place) => {
  const { keymap, press, all, texts, settle, search } = await openPalette()
  const panes = { left: addPane(), right: addPane() }
  const log = []
  for (const [name, pane] of Object.entries(panes)) {
    const [options, layer] = place(keymap, pane, name)
    const close = () => log.push([name, document.activeElement === pane])
    layer.bind('w', close, { id: 'close', ...options })
    layer.bind([], () => {}, { id: `close ${name}`, ...options })
  }
  const pointerDown = (element) =>
    element.dispatchEvent(new MouseEvent('pointerdown', { bubbles: true, composed: true }))
  pointerDown(panes.left)
  panes.left.focus()
  await press('Mod+K')
  await search('close')
  expect(texts('[part=description]')).toEqual(['close', 'close left'])
  pointerDown(all('[role=option]')[0])
  all('[role=option]')[0].click()
  await settle()
  expect(log).toEqual([['left', true]])
})

test('the arrows reach commands that are not drawn yet', async () => {
  const { bind, press, all, active } = await openPalette()
  for (let count = 0; count < 300; count++) bind([], `command${count}`)
  await press('Mod+K')
  expect(all('[role=option]').length).toBeLessThan(50)
  await press('ArrowUp', ...Array(8).fill('PageDown'))
  expect(active()).toBe('command61')
})

test('it takes the place of the help sheet, and can open it', async () => {
  const { keymap, press, search, settle, element } = await openPalette()
  const help = Object.assign(document.createElement('keychart-help'), { keymap, open: true })
  document.body.append(help)
  onTestFinished(() => help.remove())
  await settle()
  await press('Mod+K')
  expect([help.open, element.open]).toEqual([false, true])
  await search('keyboard')
  await press('Enter')
  expect([help.open, element.open]).toEqual([true, false])
})

test('Escape closes it while the keymap is paused', async () => {
  const { keymap, press, element } = await openPalette({ open: true })
  keymap.pause()
  await press('Escape')
  expect(element.open).toBe(false)
})

test('it can be translated and given other keys, and leaves nothing behind', async () => {
  const messages = { palette: 'Befehle', searchCommands: 'Suchen' }
  const { keymap, press, all, element } = await openPalette({ keys: 'F1', messages })
  await press('F1')
  expect([element.open, all('input')[0].placeholder]).toEqual([true, 'Suchen'])
  expect(keymap.bindings({ id: 'keychart.palette' })[0].description).toBe('Befehle')
  element.remove()
  expect([await press('Mod+S'), keymap.bindings({ id: 'keychart.palette' })]).toEqual([
    ['save'],
    [],
  ])
})
