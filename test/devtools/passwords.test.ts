// @vitest-environment jsdom
import { explain, logKeys } from 'keychart/devtools'
import { expect, test } from 'vitest'
import { rig } from '../support/rig'
import { openPanel } from './panel'

const FIELDS = {
  'a password field': (host) => Object.assign(host, { innerHTML: '<input type="password">' }),
  'one that shows its password': (host) =>
    Object.assign(host, { innerHTML: '<input autocomplete="current-password">' }),
  'one in a shadow root': (host) =>
    Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: '<input type="password">' }),
  'one that stops its keys': (host) => {
    const root = Object.assign(host.attachShadow({ mode: 'open' }), {
      innerHTML: '<input type="password">',
    })
    root.addEventListener('keydown', (event) => event.stopPropagation())
    return root
  },
}

/** All that the panel and the logger show, while and after a password is typed. */
async function shownFor(password, createField) {
  document.body.innerHTML = '<div></div>'
  const field = createField(document.body.firstChild).querySelector('input')
  const { keymap, keyboard, clock, bind } = rig()
  for (const keys of ['q', 'q z', 'z+x', 'j Enter'])
    bind(keys, { inInputs: true, preventDefault: false })
  bind('Enter', { target: field })
  const shown = []
  logKeys(keymap, { log: (text) => shown.push(text) })
  const panel = openPanel(keymap)
  await panel.click('binding')
  field.focus()
  keyboard.type(password.slice(0, -1))
  keyboard.hold(password.at(-1))
  shown.push(await panel.html())
  keyboard.release()
  clock.advance(2000)
  field.blur()
  keyboard.press('F2')
  await panel.click('Bindings')
  shown.push(await panel.html())
  expect(field.value).toBe(password)
  keymap.dispose()
  return shown
}

test.each(Object.entries(FIELDS))('two passwords look the same, in %s', async (_, createField) => {
  const shown = await shownFor('qzQ#jq', createField)
  expect(shown).toEqual(await shownFor('km', createField))
  expect(shown.at(-1)).toContain('Keys in a password field are not shown.')
})

test("a binding that a password's last key fires late is not lit", async () => {
  document.body.innerHTML = '<input type="password">'
  const { keymap, keyboard, bind, log } = rig()
  for (const keys of ['q', 'q z']) bind(keys, { inInputs: true })
  const panel = openPanel(keymap)
  await panel.click('binding')
  document.body.firstChild.focus()
  keyboard.press('q Enter')
  document.body.firstChild.blur()
  keyboard.press('F2')
  expect([log, await panel.texts('.status')]).toEqual([['q'], ['State idle']])
})

test('a key that was down before the panel came is not shown either', async () => {
  document.body.innerHTML = '<div></div>'
  FIELDS['one in a shadow root'](document.body.firstChild).firstChild.focus()
  const { keymap, keyboard } = rig()
  keyboard.hold('q')
  expect(await openPanel(keymap).texts('.held')).toEqual(['Held none'])
})

test('Enter in a password field is explained, since it tells nothing', async () => {
  document.body.innerHTML = '<input type="password">'
  const { keymap, keyboard, bind } = rig()
  bind('Enter', { id: 'submit' })
  const panel = openPanel(keymap)
  document.body.firstChild.focus()
  keyboard.type('qz\n')
  expect((await panel.texts('.summary'))[0]).toBe(
    'Does not fire "submit". The focused field or control keeps the key.',
  )
})

test('explain does not name the key of an event that typed part of a password', () => {
  document.body.innerHTML = '<input type="password">'
  const { keymap, keyboard, bind } = rig()
  bind('q')
  bind('z', { inInputs: true })
  document.body.firstChild.focus()
  const told = ['q', 'z', 'x'].map((key) => explain(keymap, keyboard.press(key)))
  expect(told).toMatchObject(
    Array(3).fill({ summary: told[2].summary, key: '', readings: [], candidates: [] }),
  )
})
