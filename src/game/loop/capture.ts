import { on } from '../../extension/devices'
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

export function createCapture(
  kind: Kind,
  fallback: Element | undefined,
  { element = fallback, retake, onChange, onError }: CaptureOptions = {},
  guard: (call: () => void) => void,
): readonly [capture: Capture, dispose: () => void] {
  const page = element?.ownerDocument
  let wanted = false
  let reported = false
  let pending: { readonly promise: Promise<boolean>; settle(granted: boolean): void } | undefined
  /** The browser will give the cause of a refusal through a promise, which says more than its event. */
  let promised = false

  // A document sees only the host of a shadow root, so the element's own root is asked.
  const isActive = (): boolean =>
    !!element && (element.getRootNode() as Document)[kind.holder] === element

  function settle(granted: boolean): void {
    pending?.settle(granted)
    pending = undefined
  }

  function fail(cause?: unknown): void {
    if (!pending) return
    const why = element?.[kind.request] ? 'was refused' : 'is not available here'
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
      if (!element?.[kind.request]) return (fail(), promise)
      // Older browsers return nothing from `requestPointerLock`.
      const answer = element[kind.request]() as Promise<void> | undefined
      promised = !!answer
      answer?.then(change, (cause) => pending === mine && fail(cause))
    } catch (cause) {
      fail(cause)
    }
    return promise
  }

  function exit(): void {
    wanted = false
    if (isActive()) Promise.resolve(page![kind.exit]()).catch(() => {})
  }

  function change(): void {
    const active = isActive()
    const regretted = active && !!pending && !wanted
    if (active) settle(true)
    if (regretted) exit()
    if (active === reported) return
    reported = active
    guard(() => onChange?.(active))
  }

  const undos = [
    on(page, `${kind.event}change`, change),
    on(page, `${kind.event}error`, () => promised || fail()),
    // In the capture phase, so that the click which calls `request` or `exit` is not the next one.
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
