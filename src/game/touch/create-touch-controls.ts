import { disposeKey } from '../../extension/host'
import type { Actions, TouchPoint } from '../actions/actions-api'
import { internalsOf } from '../actions/internals'
import { checkElement, checkOptions } from '../checks'
import { windowOf } from '../dom'
import { overrideStyle, preventTouchGestures } from '../element-style'
import { defaultControls } from './arrows-and-buttons'
import { buildControls } from './build-controls'
import { createControlInputs } from './control-inputs'
import { followFingers } from './follow-fingers'
import { addStyle } from './style'
import type { TouchControls, TouchControlsOptions } from './touch-api'

/** The element that can hold the controls for `target`. */
function hostFor(target: EventTarget | null): HTMLElement {
  const element = target as Partial<HTMLElement> | null
  const page = (target && windowOf(target)?.document) ?? globalThis.document
  // The children of these are not shown.
  const host = /^(canvas|video|img|svg)$/.test(element?.localName ?? '')
    ? (element!.parentElement ??
      ((element!.parentNode as ShadowRoot | null)?.host as HTMLElement | undefined))
    : element?.localName
      ? (element as HTMLElement)
      : page?.body
  if (!host) throw new TypeError('Touch controls need an element in a page.')
  return host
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
  const page = host.ownerDocument
  const overlay = page.createElement('div')
  const areas = buildControls(overlay, controls, slide)
  const inputs = createControlInputs(internals, areas, host)

  const whole = host === page.body
  const placed = whole || !/^(static)?$/.test(windowOf(host)?.getComputedStyle(host).position ?? '')
  overlay.className = 'keychart-touch'
  // A screen reader takes touches for itself, and the same actions have keys.
  overlay.setAttribute('aria-hidden', 'true')
  Object.assign(overlay.style, { position: whole ? 'fixed' : 'absolute', pointerEvents: 'none' })
  host.append(overlay)

  const undos = [
    // Even if it is placed: that may be the doing of other controls, which can go first.
    overrideStyle(host.style, 'position', placed ? host.style.position : 'relative'),
    followFingers(host, overlay, areas, inputs),
    addStyle(overlay, draw),
    // Not the host: a canvas's parent may hold an article too, which has to scroll.
    preventTouchGestures(target === page.body ? undefined : (target ?? undefined)),
    internals.tracker.listen(whole ? overlay : host),
  ]
  function dispose(): void {
    if (!undos.length) return
    undos.splice(0).forEach((undo) => undo())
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
