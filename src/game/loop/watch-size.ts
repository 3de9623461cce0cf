import { member, on } from '../../keymap/plugin-host'
import type { Size } from './loop-api'

/**
 * Reports the size of an element, or else of the window, now and on each change. Returns a function
 * that undoes this.
 */
export function watchSize(
  view: Window,
  element: Element | undefined,
  report: (size: Size) => void,
): () => void {
  let last: Size | undefined
  let unwatchRatio: (() => void) | undefined

  function check(): void {
    const width = element ? member(element, 'clientWidth') : view.innerWidth
    const height = element ? member(element, 'clientHeight') : view.innerHeight
    const pixelRatio = view.devicePixelRatio || 1
    if (pixelRatio !== last?.pixelRatio) {
      // A move to another monitor changes the ratio, and no size.
      unwatchRatio?.()
      unwatchRatio = on(view.matchMedia?.(`(resolution: ${pixelRatio}dppx)`), 'change', check)
    } else if (width === last.width && height === last.height) return
    report((last = { width, height, pixelRatio }))
  }

  const { ResizeObserver } = view as Partial<typeof globalThis>
  const observer = element && ResizeObserver && new ResizeObserver(check)
  const unlisten = on(view, 'resize', check)
  observer?.observe(element!)
  check()
  return () => {
    observer?.disconnect()
    unwatchRatio?.()
    unlisten()
  }
}
