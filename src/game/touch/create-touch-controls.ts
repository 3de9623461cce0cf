import { disposeKey, documentOf, member, on } from '../../keymap/plugin-host'
import type { Actions, TouchPoint } from '../actions/actions-api'
import { internalsOf } from '../actions/internals'
import { checkElement, checkOptions } from '../checks'
import { ancestry, isElement, undoAll, windowOf } from '../dom'
import { overrideStyle, preventTouchGestures } from '../element-style'
import { watchMoves } from '../watch-moves'
import { defaultControls } from './arrows-and-buttons'
import { buildControls } from './build-controls'
import { createControlInputs } from './control-inputs'
import { followFingers } from './follow-fingers'
import { raiseInFullscreen } from './fullscreen'
import { addStyle } from './style'
import type { TouchControls, TouchControlsOptions } from './touch-api'

/** The element that can hold the controls for `target`, if there is one. */
function hostFor(target: EventTarget | null): HTMLElement | undefined {
  if (!isElement(target)) {
    const page = windowOf(target)?.document ?? globalThis.document
    return (page && member(page, 'body')) ?? undefined
  }
  // These elements do not show their children.
  if (!member(target, 'matches')('canvas,video,img,svg')) return target
  return ancestry(target).slice(1).find(isElement)
}

/** Controls that lie over a canvas are not inside it, so the wheel over them would miss the game. */
function forwardWheel(event: WheelEvent, game: EventTarget | null | undefined): void {
  const view = windowOf(event.currentTarget) as typeof globalThis | undefined
  if (!view || !isElement(game) || event.composedPath().includes(game)) return
  event.stopPropagation()
  if (!member(game, 'dispatchEvent')(new view.WheelEvent('wheel', event))) event.preventDefault()
}

/**
 * Puts buttons, keypads and sticks on the screen, which feed a map's actions.
 * @example
 * createTouchControls(actions) // arrows and two buttons
 */
export function createTouchControls<Name extends string>(
  actions: Actions<Name>,
  options: TouchControlsOptions<NoInfer<Name>> = {},
): TouchControls {
  const internals = internalsOf(actions)
  checkOptions('createTouchControls', options, '{ controls }')
  checkElement('element', options.element ?? undefined)
  const { controls = defaultControls(internals.actions), slide = true, draw = true } = options
  const target = options.element ?? internals.target
  const host = hostFor(target)
  if (!host) throw new TypeError('Touch controls need an element in a page.')
  const overlay = member(documentOf(host)!, 'createElement')('div')
  const areas = buildControls(overlay, controls, slide)
  const inputs = createControlInputs(internals, areas, overlay)
  overlay.className = 'keychart-touch'
  // A screen reader takes touches for itself, and the same actions have keys.
  overlay.setAttribute('aria-hidden', 'true')
  // The left arrow has to stay on the left in a page that is written right to left, or downwards.
  Object.assign(overlay.style, {
    pointerEvents: 'none',
    direction: 'ltr',
    writingMode: 'horizontal-tb',
  })

  /** Lays the controls over `parent`, and returns a function that takes them off again. */
  function mount(parent: HTMLElement): () => void {
    const body = member(documentOf(parent)!, 'body')
    const style = member(parent, 'style')
    const position = windowOf(parent)?.getComputedStyle(parent).position || 'static'
    const isPositioned = parent === body || position !== 'static'
    overlay.style.position = parent === body ? 'fixed' : 'absolute'
    if (overlay.parentNode !== parent) member(parent, 'append')(overlay)
    return undoAll(
      // Also if it is positioned: other controls may have done that, and may be disposed first.
      overrideStyle(style, 'position', isPositioned ? style.position : 'relative'),
      addStyle(overlay, draw),
      raiseInFullscreen(overlay, [target, internals.target]),
      // Not the parent: a canvas's parent may hold an article too, which has to scroll.
      preventTouchGestures(target === body ? undefined : target),
      internals.tracker.listen(parent === body ? overlay : parent),
      followFingers(parent, overlay, areas, inputs),
      on<WheelEvent>(overlay, 'wheel', (event) => forwardWheel(event, internals.target), {
        passive: false,
      }),
    )
  }

  let disposed = false
  let unmount: (() => void) | undefined = mount(host)

  function takeOff(): void {
    const undo = unmount
    unmount = undefined
    undo?.()
  }

  // The style sheet and the listeners belong to one window, and a canvas may move without its parent.
  const unwatch = watchMoves(target, () => {
    takeOff()
    const parent = hostFor(target)
    if (parent && !disposed) unmount = mount(parent)
    else overlay.remove()
  })

  function dispose(): void {
    if (disposed) return
    disposed = true
    unwatch()
    takeOff()
    internals.undos.delete(dispose)
    overlay.remove()
  }
  internals.undos.add(dispose)
  return {
    element: overlay,
    get touches(): readonly TouchPoint[] {
      return actions.touches
    },
    dispose,
    [disposeKey()]: dispose,
  } as Omit<TouchControls, typeof Symbol.dispose> as TouchControls
}
