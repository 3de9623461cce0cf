// @vitest-environment jsdom
import fc from 'fast-check'
import { createKeymap, createReplay } from 'keychart'
import { logKeys } from 'keychart/devtools'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { attachVim, createVim } from 'keychart/vim'
import { expect, test } from 'vitest'
import { openPanel } from '../devtools/panel'

const input = (attributes) => (host) => {
  host.innerHTML = `<input ${attributes}>`
  return host.firstChild
}

const FIELDS = [
  input('type="password"'),
  input('autocomplete="cc-number"'),
  input('autocomplete="cc-csc"'),
  input('autocomplete="one-time-code"'),
  (host) => input('type="password"')(host.attachShadow({ mode: 'open' })),
  (host) => {
    const field = input('type="password"')(host)
    field.focus()
    return Object.assign(field, { type: 'text' })
  },
  // It is shown before it ever has the focus.
  (host) => {
    const field = input('type="password"')(host)
    host.addEventListener('click', () => (field.type = 'text'))
    host.click()
    return field
  },
]

/** `あ` comes from an input method, whose keydown has the code of the key but no value. */
function typeOne(keyboard, field, character) {
  if (character !== 'あ') return keyboard.type(character)
  const init = { keyCode: 229, isComposing: true, bubbles: true, composed: true }
  for (const key of [
    { key: 'Process', code: 'KeyA' },
    { key: 'Enter', code: 'Enter' },
  ])
    for (const type of ['keydown', 'keyup'])
      field.dispatchEvent(new KeyboardEvent(type, { ...init, ...key }))
  field.dispatchEvent(new CompositionEvent('compositionend', { data: character, bubbles: true }))
}

/** All that the keymap gives out while a secret is typed, and afterwards. */
async function outputsFor(secret, createField, platform, withPanel) {
  document.body.innerHTML = '<div></div>'
  const clock = createTestClock()
  const keymap = createKeymap({ clock, platform, onConflict: 'allow' })
  const keyboard = createKeyboard(document, { layout: 'de', platform })
  const [shown, held] = [[], new Set()]
  const mode = keymap.layer('mode', { active: false })
  const typing = { inInputs: true, preventDefault: false, when: () => true }
  for (const keys of ['q', 'q z', 'Shift Shift', '1']) keymap.bind(keys, () => {}, typing)
  keymap.bind('a', () => (mode.activate(), mode.deactivate()), typing)
  const replay = createReplay(keymap, { keepTyping: true })
  const panel = withPanel && openPanel(keymap)
  logKeys(keymap, { log: (text) => shown.push(text) })
  keymap.subscribe(({ heldKeys, heldCodes, pending }) =>
    held.add(JSON.stringify([heldKeys, heldCodes, pending?.steps, keymap.isHeld(['Shift', 'q'])])),
  )
  createField(document.body.firstChild).focus()
  const field = document.activeElement.shadowRoot?.activeElement ?? document.activeElement
  replay.record()
  for (const character of secret) {
    typeOne(keyboard, field, character)
    clock.advance(80)
  }
  if (panel) shown.push(await panel.html())
  clock.advance(2000)
  keyboard.press('F2')
  if (panel) shown.push(await panel.html())
  const recording = replay.stop()
  keymap.dispose()
  held.delete('[[],[],null,false]')
  return { recording, shown, held: [...held] }
}

test('two secrets of one length, typed with the same timing, give the same output everywhere', async () => {
  // On a German keyboard these need Shift, AltGr or Option, a dead key, and an input method.
  const character = fc.constantFrom(...'qzaQ1!@é あ')
  const pairs = fc.array(fc.tuple(character, character), { minLength: 1, maxLength: 6 })
  const platforms = fc.constantFrom('linux', 'windows', 'mac')
  let run = 0
  await fc.assert(
    fc.asyncProperty(
      pairs,
      fc.constantFrom(...FIELDS),
      platforms,
      async (both, field, platform) => {
        const withPanel = run++ % 15 === 0
        const outputs = (side) =>
          outputsFor(
            both.map((pair) => pair[side]),
            field,
            platform,
            withPanel,
          )
        const first = await outputs(0)
        expect(await outputs(1)).toEqual(first)
        expect(first.shown.join()).toContain('F2')
      },
    ),
    { seed: 17, numRuns: 60, endOnFailure: true },
  )
})

function page(html) {
  document.body.innerHTML = html
  const keymap = createKeymap({ clock: createTestClock(), platform: 'linux' })
  const keyboard = createKeyboard(document, { layout: 'de', platform: 'linux' })
  return { keymap, keyboard, field: document.querySelector('input, textarea') }
}

test.each([
  ['insert mode', (text) => `i${text}`],
  ['replace mode', (text) => `R${text}`],
  ['a search', (text) => `/${text}`],
])("what is typed in Vim's %s stays anonymous, and its commands do not", (_, keysFor) => {
  const [first, second] = ['Diéry', 'hoèp!'].map((text) => {
    const { keymap, keyboard, field } = page('<textarea>one two</textarea>')
    attachVim(keymap, field)
    const replay = createReplay(keymap)
    field.focus()
    replay.record()
    keyboard.type(`w${keysFor(text)}`)
    const { events } = replay.stop()
    keymap.dispose()
    return events.flatMap(({ key, data }) => key?.name ?? data?.text ?? []).join()
  })
  expect(first).toBe(second)
  expect(first).toMatch(/^w,(Shift,)?[ir/]$/i)
})

test('a macro keeps no key of a one-time code', () => {
  const { keymap, keyboard, field } = page(
    '<main tabindex="0"><input autocomplete="one-time-code"></main>',
  )
  const [main, typed] = [field.parentNode, []]
  const vim = createVim(keymap, {
    target: main,
    actions: ['i'],
    run: () => 'insert',
    insertText: (text) => typed.push(text),
  })
  main.focus()
  keyboard.type('qai')
  field.focus()
  keyboard.type('1234')
  main.focus()
  keyboard.type('x')
  keyboard.press('Escape')
  vim.feed('q@a')
  keymap.dispose()
  expect(typed.join('')).toMatch(/^x+$/)
})
