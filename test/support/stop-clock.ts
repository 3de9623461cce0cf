import { onTestFinished, vi } from 'vitest'

/**
 * Stops the real clock until the test ends, so that no sequence runs out on a slow machine. It is
 * for a keymap that a test cannot give a clock, such as that of an example in the docs.
 */
export function stopClock() {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
}
