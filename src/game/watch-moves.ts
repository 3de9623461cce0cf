import { documentOf, on } from '../keymap/plugin-host'
import { ancestry, isElement, parentOf, windowOf } from './dom'

interface Watcher {
  readonly listeners: Set<() => void>
  check(): void
  stop(): void
}

const watchers = /* @__PURE__ */ new WeakMap<object, Watcher>()

/**
 * The DOM has no event for an element that is moved, to a pop-up for example. But each move takes
 * the element or one of its ancestors out of its parent, which a MutationObserver reports.
 */
function createWatcher(element: Element): Watcher {
  const listeners = new Set<() => void>()
  const Observer =
    globalThis.MutationObserver ??
    (windowOf(element) as Partial<typeof globalThis> | undefined)?.MutationObserver
  const observer = Observer && new Observer(check)
  let nodes: Node[] = []
  let page: Document | undefined

  function observe(): void {
    nodes = ancestry(element)
    page = documentOf(element)
    observer?.disconnect()
    for (const node of nodes.slice(1)) observer?.observe(node, { childList: true })
  }

  // This runs on every tick, so it allocates nothing.
  function hasMoved(): boolean {
    for (let i = 1; i < nodes.length; i++) if (parentOf(nodes[i - 1]!) !== nodes[i]) return true
    return parentOf(nodes[nodes.length - 1]!) !== null || documentOf(element) !== page
  }

  function check(): void {
    if (!hasMoved()) return
    observe()
    for (const listener of [...listeners]) if (listeners.has(listener)) listener()
  }

  observe()
  const unlisten = on(element, 'pointerover pointerdown', check, { capture: true, passive: true })
  return {
    listeners,
    check,
    stop(): void {
      observer?.disconnect()
      unlisten()
    },
  }
}

/**
 * Calls `onMove` when an element, or an ancestor, gets another parent. Returns a function that
 * stops.
 */
export function watchMoves(target: object | null | undefined, onMove: () => void): () => void {
  if (!isElement(target)) return () => {}
  const watcher = watchers.get(target) ?? createWatcher(target)
  watchers.set(target, watcher)
  watcher.listeners.add(onMove)
  return () => {
    if (!watcher.listeners.delete(onMove) || watcher.listeners.size) return
    watchers.delete(target)
    watcher.stop()
  }
}

/**
 * Looks for a move now. An element that is in no page has no parent to observe, so nothing reports
 * that it was put into one. Ticks and frames call this to find out.
 */
export function checkForMove(target: object | null | undefined): void {
  if (target) watchers.get(target)?.check()
}

/**
 * Calls `listen` with the window that `target` is in. When `target` moves to another window, it calls
 * the function that `listen` returned, and then `listen` again. Returns a function that stops.
 */
export function followWindow(
  target: object | null | undefined,
  listen: (view: Window | undefined) => () => void,
): () => void {
  let page = documentOf(target)
  let stopped = false
  let unlisten: (() => void) | undefined = listen(windowOf(target))
  function leave(): void {
    const undo = unlisten
    unlisten = undefined
    undo?.()
  }
  const unwatch = watchMoves(target, () => {
    if (page === documentOf(target)) return
    page = documentOf(target)
    leave()
    // Leaving and listening can both call the app's handlers, which may dispose the game.
    if (!stopped) unlisten = listen(windowOf(target))
    if (stopped) leave()
  })
  return () => {
    stopped = true
    unwatch()
    leave()
  }
}
