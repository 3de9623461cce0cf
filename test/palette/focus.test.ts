// @vitest-environment jsdom
import { createPalette } from 'keychart/palette'
import { expect, test, vi } from 'vitest'
import { stage } from '../support/stage'
import { stopClock } from '../support/stop-clock'

/** Runs a command from a palette that was opened on `#focus`, which from then on passes the focus to `#inner`. */
async function runWithFocusPassedOn(html) {
  stopClock()
  const { keymap, bindAll, fired, $ } = stage({ html })
  bindAll(['e', { id: 'archive' }])
  const palette = createPalette(keymap)
  palette.open()
  $('#focus').blur()
  $('#focus').onfocus = () => $('#inner').focus()
  void palette.run('archive')
  await vi.advanceTimersByTimeAsync(1)
  return { fired, $ }
}

test('a command runs at once if a menu passes the restored focus to an item', async () => {
  const { fired } = await runWithFocusPassedOn(
    '<div id="focus" role="menu" tabindex="0"><button id="inner" role="menuitem"></button></div>',
  )
  expect(fired()).toBe('e')
})

test('a command waits while a dialog inside the focused element traps the focus', async () => {
  const { fired, $ } = await runWithFocusPassedOn(
    '<main id="focus" tabindex="0"><div role="dialog"><input id="inner"></div></main>',
  )
  expect(fired()).toBe('')
  $('#focus').onfocus = null
  await vi.advanceTimersByTimeAsync(16)
  expect(fired()).toBe('e')
})
