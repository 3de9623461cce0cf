import type { Keymap } from 'keychart'
import './style.css'

const PAGES = { index: 'Inbox', settings: 'Settings', editor: 'Vim', game: 'Game' }

/** Puts the site's header at the top of a page. */
export function mountHeader(page: keyof typeof PAGES, keymap: Keymap): void {
  const header = Object.assign(document.createElement('header'), { className: 'site' })
  const nav = Object.assign(document.createElement('nav'), { ariaLabel: 'Demos' })
  for (const [name, textContent] of Object.entries(PAGES)) {
    const link = Object.assign(document.createElement('a'), { href: `${name}.html`, textContent })
    if (name === page) link.ariaCurrent = 'page'
    nav.append(link)
  }
  header.append(Object.assign(document.createElement('strong'), { textContent: 'keychart' }), nav)
  document.body.prepend(header)
  void keymap
}
