import { mountDevtools } from 'keychart/devtools'

/** Mounts the panel, and gives what a user can see and do in it. */
export function openPanel(keymap, options) {
  const devtools = mountDevtools(keymap, options)
  const root = devtools.element.shadowRoot
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim()
  // The panel draws in a microtask, after work that may itself take a few.
  const drawn = async () => {
    for (let i = 0; i < 12; i++) await undefined
  }
  const all = async (selector) => (await drawn(), [...root.querySelectorAll(selector)])
  return {
    devtools,
    root,
    all,
    texts: async (selector) => (await all(selector)).map(textOf),
    states: async () =>
      (await all('.state.active')).map((state) => state.getAttribute('data-state')),
    html: async () => (await drawn(), root.innerHTML.replace(/<!--.*?-->/g, '')),
    async click(label) {
      const button = (await all('button')).find(
        (one) => !one.closest('[hidden]') && textOf(one) === label,
      )
      if (!button || button.disabled) throw new Error(`There is no "${label}" to click.`)
      button.click()
      await drawn()
    },
  }
}
