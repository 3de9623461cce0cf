import { member, on } from '../../keymap/plugin-host'
import { ancestry, isElement } from '../dom'

/** The element that is fullscreen. A document itself sees only the host of a shadow root. */
function fullscreenElementOf(overlay: HTMLElement): Element | undefined {
  const inRoot = member(overlay.getRootNode() as Document, 'fullscreenElement')
  let element = inRoot ?? member(overlay.ownerDocument, 'fullscreenElement')
  for (let inner; (inner = element && member(element, 'shadowRoot')?.fullscreenElement);)
    element = inner
  return element ?? undefined
}

/** Whether the fullscreen element shows the game. A video that is inside the game does not. */
function showsGame(fullscreen: Element, game: EventTarget | null): boolean {
  if (isElement(game) && ancestry(game).includes(fullscreen)) return true
  const isInside = !isElement(game) || ancestry(fullscreen).includes(game)
  return isInside && !member(fullscreen, 'matches')('video,iframe')
}

/** Whether the controls lie over a fullscreen element that they are not inside. */
export const isRaised = (overlay: HTMLElement): boolean => overlay.hasAttribute('popover')

/**
 * Keeps the controls in sight when the game goes fullscreen without them, as a canvas must, since it
 * shows no children. They become a popover, which the browser draws above the fullscreen element.
 * `games` are the elements that count as the game. Returns a function that stops this.
 */
export function raiseInFullscreen(
  overlay: HTMLElement,
  games: readonly (EventTarget | null)[],
): () => void {
  const { position } = overlay.style

  function lower(): void {
    overlay.removeAttribute('popover')
    overlay.style.position = position
  }

  function update(): void {
    // Also when it stays raised: a popover lies only above what went fullscreen before it was shown.
    lower()
    const fullscreen = fullscreenElementOf(overlay)
    if (!fullscreen || !overlay.showPopover || !overlay.isConnected) return
    if (ancestry(overlay).includes(fullscreen)) return
    if (!games.some((game) => showsGame(fullscreen, game))) return
    overlay.setAttribute('popover', 'manual')
    overlay.style.position = 'fixed'
    overlay.showPopover()
  }

  update()
  const unlisten = on(overlay.ownerDocument, 'fullscreenchange', update, { capture: true })
  return () => {
    unlisten()
    lower()
  }
}
