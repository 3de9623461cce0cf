import type { Browser, Page as Tab } from 'playwright-core'
import { openPage } from './open-page'
import type { Page } from './page'

declare global {
  const bench: Page
}

/** Each library's file in `libraries/`, by its name. */
export const LIBRARIES = {
  'bare listener': 'bare',
  keychart: 'keychart',
  '@tanstack/hotkeys': 'tanstack',
  tinykeys: 'tinykeys',
  Mousetrap: 'mousetrap',
  'hotkeys-js': 'hotkeys-js',
  '@github/hotkey': 'github',
}

export const openLibrary = (browser: Browser, file: string): Promise<Tab> =>
  openPage(
    browser,
    `import { library } from './libraries/${file}'
     import { createPage } from './page'
     window.bench = createPage(library)`,
  )
