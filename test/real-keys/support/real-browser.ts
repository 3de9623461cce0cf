import { afterAll, afterEach, beforeAll } from 'vitest'
import { BROWSERS } from './browsers'
import { startDesktop } from './desktop'
import { startPageServer } from './page-server'
import { createProcesses } from './processes'
import { until } from './until'

// What KeyQ and KeyY type, which together tell these layouts apart.
const SIGNATURES = { us: 'qy', fr: 'ay', de: 'qz', ru: 'йн' }

/** Opens a browser on a desktop of its own for the enclosing suite, and gives its controls. */
export function useRealBrowser(name) {
  let processes, server, desktop, browserWindow

  const state = () => server.call('state')
  const waitFor = (what, holds) =>
    until(what, async () => {
      const now = await state()
      return holds(now) && now
    })

  /**
   * Moves keys, then taps a marker key that the keymap never sees. Keys arrive in order, so once
   * the page has the marker it has handled them all, and a test can also say what did not fire.
   */
  async function keys(steps) {
    const { markers } = await state()
    await desktop.send(`${steps} F8`)
    return waitFor(`the page has handled "${steps}"`, (now) => now.markers > markers)
  }

  async function comeBack() {
    await desktop.activate(browserWindow)
    await waitFor('the page has the focus', (now) => now.hasFocus)
  }

  beforeAll(async () => {
    server = await startPageServer()
    processes = createProcesses()
    desktop = await startDesktop(processes)
    const browser = BROWSERS[name](processes, server.url)
    await until('the page has loaded', () => {
      browser.assertRunning()
      return server.isConnected()
    })
    browserWindow = await desktop.findWindow('real-keys-page', browser)
    // A new window may keep the focus in its address bar, or drop keys while it is still starting.
    await until('keys reach the page', async () => {
      await desktop.activate(browserWindow)
      await desktop.click(browserWindow)
      await desktop.send('Shift')
      const { keydowns, hasFocus } = await state()
      return hasFocus && keydowns.length
    })
    await keys('')
  }, 300_000)

  afterEach(async () => {
    await desktop.setRepeat(false)
    await desktop.releaseAll()
    await comeBack()
    await keys('')
    await server.call('reset')
  })

  afterAll(async () => {
    await processes?.dispose()
    server?.dispose()
  })

  return {
    keys,
    waitFor,
    comeBack,
    /** Moves keys with no marker after them, which would end an auto-repeat or go to another window. */
    send: (steps) => desktop.send(steps),
    setRepeat: (on) => desktop.setRepeat(on),
    bind: (...bindings) => server.call('bind', bindings),
    record: () => server.call('record'),
    focusField: () => server.call('focusField'),
    async leave() {
      await desktop.leave()
      await waitFor('the page has lost the focus', (now) => !now.hasFocus)
    },
    async setLayout(layout) {
      await desktop.setLayout(layout)
      await until(`the browser types with the ${layout} layout`, async () => {
        await server.call('reset')
        return (await keys('KeyQ KeyY')).keydowns.join('') === SIGNATURES[layout]
      })
    },
  }
}
