import type { Keymap } from 'keychart'
import type { Devtools } from 'keychart/devtools'
import './devtools.css'
import './style.css'

const PAGES = { index: 'Inbox', settings: 'Settings', editor: 'Vim', game: 'Game' }

/** Tells the style sheet how much of the window the panel covers, as it moves and is resized. */
function makeRoomFor(panel: HTMLElement): void {
  const observer = new ResizeObserver(() => {
    const { style } = document.documentElement
    const dock = panel.hasAttribute('folded') ? null : panel.getAttribute('dock')
    style.setProperty('--devtools-bottom', `${dock === 'bottom' ? panel.offsetHeight : 0}px`)
    style.setProperty('--devtools-right', `${dock === 'right' ? panel.offsetWidth : 0}px`)
    if (!panel.isConnected) observer.disconnect()
  })
  observer.observe(panel)
}

/** A button that shows and hides the panel, whose code is fetched on the first click. */
function createDevtoolsToggle(keymap: Keymap): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), { textContent: 'Devtools' })
  let devtools: Devtools | undefined
  button.ariaPressed = 'false'
  // The page's own keys should go on working, Space and Enter too, so a click takes no focus.
  button.addEventListener('mousedown', (event) => event.preventDefault())
  button.addEventListener('click', async () => {
    const { mountDevtools } = await import('keychart/devtools')
    devtools = devtools ? void devtools.dispose() : mountDevtools(keymap)
    button.ariaPressed = String(!!devtools)
    button.classList.toggle('primary', !!devtools)
    if (devtools) makeRoomFor(devtools.element)
  })
  return button
}

/** Puts the site's header at the top of a page. */
export function mountHeader(page: keyof typeof PAGES, keymap: Keymap): void {
  const header = Object.assign(document.createElement('header'), { className: 'site' })
  const nav = Object.assign(document.createElement('nav'), { ariaLabel: 'Demos' })
  for (const [name, textContent] of Object.entries(PAGES)) {
    const link = Object.assign(document.createElement('a'), { href: `${name}.html`, textContent })
    if (name === page) link.ariaCurrent = 'page'
    nav.append(link)
  }
  const name = Object.assign(document.createElement('strong'), { textContent: 'keychart' })
  header.append(name, nav, createDevtoolsToggle(keymap))
  document.body.prepend(header)
}
