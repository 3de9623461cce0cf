// @vitest-environment jsdom
import { act, cleanup, render, screen } from '@testing-library/react'
import * as keychart from 'keychart'
import { createKeyboard } from 'keychart/testing'
import { StrictMode } from 'react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { stopClock } from '../support/stop-clock'
import { blocksOf, runExample } from './run-example'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

// jsdom has no modal dialogs. test/browser shows that keychart treats a real one like this one.
Object.assign(HTMLDialogElement.prototype, {
  showModal() {
    Object.assign(this, { open: true, tabIndex: -1 })
    this.setAttribute('aria-modal', 'true')
    this.focus()
  },
  close() {
    this.blur()
    this.removeAttribute('aria-modal')
    this.open = false
  },
})

const log = []
const keymaps = []

/** Loads a section's HTML and script, and renders its React app if it has one. */
async function open(heading, names) {
  const blocks = blocksOf('docs/getting-started.md', heading)
  if (blocks.length > 1) document.body.innerHTML = blocks[0]
  const createKeymap = (options) => keymaps[keymaps.push(keychart.createKeymap(options)) - 1]
  const { default: App } = await runExample(
    blocks.at(-1),
    { ...names, console: { log: (text) => log.push(text) } },
    { keychart: { ...keychart, createKeymap } },
  )
  if (App) render(<App />, { wrapper: StrictMode })
  await settle()
}

function leave() {
  cleanup()
  document.body.replaceChildren()
  keymaps.splice(0).forEach((keymap) => keymap.dispose())
}

// The elements do all their work in microtasks.
const settle = () => act(() => new Promise((resolve) => setImmediate(resolve)))
const inside = (tag, selector) => [
  ...document.querySelector(tag).shadowRoot.querySelectorAll(selector),
]
const focusField = () => document.body.appendChild(document.createElement('input')).focus()

/** Presses keys, and gives what was logged since the last look. */
async function press(...all) {
  for (const keys of all) {
    createKeyboard(document, { act }).press(keys)
    await settle()
  }
  return log.splice(0)
}

beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level)
})
afterEach(() => {
  leave()
  localStorage.clear()
  const complaints = [...console.warn.mock.calls, ...console.error.mock.calls].flat()
  vi.restoreAllMocks()
  expect(complaints.filter((text) => !/^Lit is in dev mode/.test(text))).toEqual([])
})

test('a shortcut and a sequence fire, and only the shortcut in a field', async () => {
  stopClock()
  await open('A shortcut and a sequence')
  expect(createKeyboard(document).press('Mod+S').defaultPrevented).toBe(true)
  expect(await press('g i')).toEqual(['Saved', 'Inbox'])
  focusField()
  expect(await press('g i', 'Mod+S')).toEqual(['Saved'])
  expect(document.activeElement.value).toBe('gi')
})

test("a dialog has its own key, and turns off the page's", async () => {
  await open('A dialog')
  expect(await press('y', 'e')).toEqual(['Archived'])
  expect(await press('d', 'e')).toEqual([])
  expect(createKeyboard(document).press('Escape').defaultPrevented).toBe(false)
  expect(await press('y', 'e')).toEqual(['Deleted', 'Archived'])
})

const status = () => screen.getByRole('status').textContent

describe.each([
  ['Commands, and screens for them', async (...keys) => (await press(...keys)).at(-1)],
  ['The same in React', (...keys) => press(...keys).then(status)],
])('%s', (heading, outcomeOf) => {
  beforeEach(() => open(heading))

  test('the commands fire on their keys', async () => {
    stopClock()
    expect(await outcomeOf('g i')).toBe('Inbox')
    expect(await outcomeOf('e')).toBe('Archived')
    expect(await outcomeOf('Alt+1')).toBe('Inbox')
  })

  test('? opens the help sheet', async () => {
    await press('?')
    expect(inside('keychart-help', 'dialog[open]')[0].textContent).toContain('Go to the inbox')
  })

  test('the palette runs a command', async () => {
    await press('Mod+K')
    const [search] = inside('keychart-palette', 'input')
    Object.assign(search, { value: 'inbox' }).dispatchEvent(new Event('input'))
    search.focus()
    await settle()
    expect(await outcomeOf('Enter')).toBe('Inbox')
  })

  test('a key from the settings screen outlasts a reload', async () => {
    const [add] = inside('keychart-settings', '[aria-label="Add a shortcut for Archive"]')
    add.focus()
    add.click()
    await settle()
    await press('F2', 'Enter')
    leave()
    await open(heading)
    expect(await outcomeOf('F2')).toBe('Archived')
  })
})

test('the React app saves, and has the dialog', async () => {
  await open('The same in React')
  await press('Mod+S', 'y', 'd', 'e')
  expect(status()).toBe('Saved')
  await press('y')
  expect([status(), document.querySelector('dialog').open]).toEqual(['Deleted', false])
})

test('explain says what the page says it does, and the panel mounts', async () => {
  await open('Commands, and screens for them')
  focusField()
  const elements = document.body.childElementCount
  await open('When a key does nothing', { keymap: keymaps[0] })
  const [code] = blocksOf('docs/getting-started.md', 'When a key does nothing')
  expect(log.pop()).toContain(/field: (.+)…/.exec(code)[1])
  expect(document.body.childElementCount).toBe(elements + 1)
})
