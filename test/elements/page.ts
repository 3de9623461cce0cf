import { createKeymap } from 'keychart'
import 'keychart/elements'
import { createSettings } from 'keychart/settings'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { onTestFinished } from 'vitest'
import { memoryStorage } from '../settings/app'

const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim()

/** Puts one element in the page, with the keymap of a small app. */
export async function mount(tag, properties = {}, storage = memoryStorage()) {
  const clock = createTestClock()
  const errors = []
  const keymap = createKeymap({ platform: 'linux', clock, onError: (error) => errors.push(error) })
  const fired = []
  const bind = (keys, id, more?, scope = keymap) =>
    scope.bind(keys, () => fired.push(id), { id, ...more })
  bind('Mod+S', 'save', { description: 'Save', group: 'File' })
  bind('Mod+P', 'print', { description: 'Print the résumé', group: 'File' })
  bind(['g i', 'Alt+1'], 'inbox', { description: 'Inbox', group: 'Go' })
  const settings = createSettings(keymap, { storage })
  const keyboard = createKeyboard(document, { platform: 'linux' })
  const element = Object.assign(document.createElement(tag), { keymap }, properties)
  document.body.append(element)
  onTestFinished(() => {
    element.remove()
    keymap.dispose()
  })

  // The elements do all their work in microtasks.
  const settle = () => new Promise((resolve) => setImmediate(resolve))
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)]
  const texts = (selector) => all(selector).map(textOf)
  async function press(...shortcuts) {
    for (const shortcut of shortcuts) keyboard.press(shortcut)
    await settle()
    return fired.splice(0)
  }
  async function click(name) {
    const control = all('button, input').find(
      (each) =>
        (each.getAttribute('aria-label') ?? textOf(each.querySelector('.unseen') ?? each)) === name,
    )
    if (!control) throw new Error(`There is no control named "${name}".`)
    control.focus()
    control.click()
    await settle()
  }
  await settle()
  return {
    element,
    keymap,
    keyboard,
    settings,
    clock,
    errors,
    bind,
    all,
    texts,
    press,
    click,
    settle,
  }
}
