import { documentOf, member, on } from '../../keymap/plugin-host'
import { undoAll } from '../dom'
import { followWindow } from '../watch-moves'
import type { Capture, CaptureOptions } from './loop-api'

/** What the DOM calls the parts of pointer lock, or of fullscreen. */
interface Kind {
  readonly label: string
  readonly event: string
  readonly request: 'requestPointerLock' | 'requestFullscreen'
  readonly exit: 'exitPointerLock' | 'exitFullscreen'
  readonly holder: 'pointerLockElement' | 'fullscreenElement'
}

export const POINTER_LOCK: Kind = {
  label: 'Pointer lock',
  event: 'pointerlock',
  request: 'requestPointerLock',
  exit: 'exitPointerLock',
  holder: 'pointerLockElement',
}

export const FULLSCREEN: Kind = {
  label: 'Fullscreen',
  event: 'fullscreen',
  request: 'requestFullscreen',
  exit: 'exitFullscreen',
  holder: 'fullscreenElement',
}

/** Manages pointer lock or fullscreen for an element. Their DOM interfaces differ only in names. */
export function createCapture(
  kind: Kind,
  fallback: Element | undefined,
  { element = fallback, retake, onChange, onError }: CaptureOptions = {},
  guard: (call: () => void) => void,
): readonly [capture: Capture, dispose: () => void] {
  let wanted = false
  let reported = false
  let pending: { readonly promise: Promise<boolean>; settle(granted: boolean): void } | undefined
  /**
   * Whether the request returned a promise. Its rejection names the cause of a refusal, and the
   * error event does not.
   */
  let promised = false

  // A document sees only the host of a shadow root, so the element's own root is asked.
  const isActive = (): boolean =>
    !!element && member(member(element, 'getRootNode')() as Document, kind.holder) === element
  const isAvailable = (): boolean => !!element && !!member(element, kind.request)

  function settle(granted: boolean): void {
    pending?.settle(granted)
    pending = undefined
  }

  function fail(cause?: unknown): void {
    if (!pending) return
    const why = isAvailable() ? 'was refused' : 'is not available here'
    const detail = (cause as Error | undefined)?.message
    settle(false)
    guard(() =>
      onError?.(new Error(`${kind.label} ${why}${detail ? `: ${detail}` : '.'}`, { cause })),
    )
  }

  function request(): Promise<boolean> {
    wanted = true
    if (pending || isActive()) return pending?.promise ?? Promise.resolve(true)
    let resolve!: (granted: boolean) => void
    const promise = new Promise<boolean>((settle) => (resolve = settle))
    const mine = (pending = { promise, settle: resolve })
    try {
      if (!isAvailable()) return (fail(), promise)
      // Older browsers return nothing from `requestPointerLock`.
      const answer = member(element!, kind.request)() as Promise<void> | undefined
      promised = !!answer
      answer?.then(change, (cause) => pending === mine && fail(cause))
    } catch (cause) {
      fail(cause)
    }
    return promise
  }

  function exit(): void {
    wanted = false
    if (isActive()) Promise.resolve(member(documentOf(element)!, kind.exit)()).catch(() => {})
  }

  function change(): void {
    const active = isActive()
    const wasCancelled = active && !!pending && !wanted
    if (active) settle(true)
    if (wasCancelled) exit()
    if (active === reported) return
    reported = active
    guard(() => onChange?.(active))
  }

  const undos = [
    followWindow(element, () => {
      const page = documentOf(element)
      // A move to another window ends the lock or the fullscreen, but the event goes to the old one.
      if (reported) change()
      return undoAll(
        on(page, `${kind.event}change`, change),
        on(page, `${kind.event}error`, () => promised || fail()),
      )
    }),
    // In the capture phase, so that the click whose handler calls `request` or `exit` does not
    // count as a retake.
    on(retake ? element : undefined, 'click', () => wanted && request(), { capture: true }),
  ]
  const capture: Capture = {
    request,
    exit,
    get active(): boolean {
      return isActive()
    },
  }
  return [
    capture,
    (): void => {
      undos.forEach((undo) => undo())
      settle(false)
      if (wanted) exit()
    },
  ]
}
