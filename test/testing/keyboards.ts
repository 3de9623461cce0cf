import { createKeymap } from 'keychart'
import { createTestClock } from 'keychart/testing'
import { onTestFinished, vi } from 'vitest'
import { layoutMapOf, layoutsOn, loadLayout } from '../../src/testing/layout'

export const KEYBOARDS = ['linux', 'mac', 'windows'].flatMap((platform) =>
  layoutsOn(platform).map((layout) => ({ layout, platform })),
)

/** A keymap to which the browser has given this layout's map, as Chromium does. */
export async function keymapWithMap({ layout, platform }) {
  const map = layoutMapOf(loadLayout(layout, platform))
  vi.stubGlobal('navigator', { keyboard: { getLayoutMap: async () => map } })
  const keymap = createKeymap({ target: null, platform, clock: createTestClock() })
  vi.unstubAllGlobals()
  onTestFinished(keymap.dispose)
  await vi.waitUntil(() => keymap.getSnapshot().layout.size, { interval: 1 })
  return keymap
}
