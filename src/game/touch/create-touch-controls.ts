import { disposeKey } from '../../extension/host'
import type { Actions, TouchPoint } from '../actions/actions-api'
import { insidesOf } from '../actions/insides'
import { borrowStyle } from '../borrow-style'
import { checkElement, checkOptions } from '../check-options'
import { claimTouches } from '../devices/claim-touches'
import { viewOf } from '../devices/view-of'
import { buildControls } from './build-controls'
import { createHands } from './create-hands'
import { defaultControls } from './default-controls'
import { followFingers } from './follow-fingers'
import { addStyle } from './style'
import type { TouchControls, TouchControlsOptions } from './touch-api'

/** The element that can hold the controls for `target`. */
function hostFor(target: EventTarget | null): HTMLElement {
  const element = target as Partial<HTMLElement> | null
  const page = (target && viewOf(target)?.document) ?? globalThis.document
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
  const insides = insidesOf(actions)
  checkOptions('createTouchControls', options, '{ controls }')
  checkElement('element', options.element ?? undefined)
  const { controls = defaultControls(insides.actions), slide = true, draw = true } = options
  const target = options.element ?? insides.target
  const host = hostFor(target)
  const page = host.ownerDocument
  const overlay = page.createElement('div')
  const areas = buildControls(overlay, controls, slide)
  const hands = createHands(insides, areas, host)

  const whole = host === page.body
  const placed = whole || !/^(static)?$/.test(viewOf(host)?.getComputedStyle(host).position ?? '')
  overlay.className = 'keychart-touch'
  // A screen reader takes touches for itself, and the same actions have keys.
  overlay.setAttribute('aria-hidden', 'true')
  Object.assign(overlay.style, { position: whole ? 'fixed' : 'absolute', pointerEvents: 'none' })
  host.append(overlay)

  const undos = [
    // Even if it is placed: that may be the doing of other controls, which can go first.
    borrowStyle(host.style, 'position', placed ? host.style.position : 'relative'),
    followFingers(host, overlay, areas, hands),
    addStyle(overlay, draw),
    // Not the host: a canvas's parent may hold an article too, which has to scroll.
    claimTouches(target === page.body ? undefined : (target ?? undefined)),
    insides.tracker.listen(whole ? overlay : host),
  ]
  function dispose(): void {
    if (!undos.length) return
    undos.splice(0).forEach((undo) => undo())
    insides.undos.delete(dispose)
    overlay.remove()
  }
  insides.undos.add(dispose)
  return {
    element: overlay,
    get touches(): readonly TouchPoint[] {
      return actions.touches
    },
    dispose,
    [disposeKey()]: dispose,
  } as Omit<TouchControls, typeof Symbol.dispose> as TouchControls
}
