import { html, nothing, type TemplateResult } from 'lit/html.js'

/** The edge of the window that the panel sits at. */
export type Dock = 'bottom' | 'right'

const SMALLEST = 220

/** Gives a function that lifts the panel above the backdrop of a modal dialog, while one is open. */
export function aboveModals(host: HTMLElement): () => void {
  let under = 0
  return () => {
    if (!host.showPopover || !host.isConnected || !host.hasAttribute('dock')) return
    const { length } = host.ownerDocument.querySelectorAll('dialog:modal')
    if (length === under) return
    under = length
    // The top layer is in the order of arrival, and losing the attribute takes the panel out of it.
    host.popover = null
    if (!length) return
    host.popover = 'manual'
    host.showPopover()
  }
}

/** The controls that move, fold and resize a docked panel. They keep their state on the host. */
export function drawDockControls(
  host: HTMLElement,
  redraw: () => void,
): TemplateResult | typeof nothing {
  const dock = host.getAttribute('dock')
  const folded = host.hasAttribute('folded')
  const other = dock === 'bottom' ? 'right' : 'bottom'
  if (!dock) return nothing

  function move(): void {
    host.setAttribute('dock', other)
    host.style.removeProperty('--size')
    redraw()
  }

  function fold(): void {
    host.toggleAttribute('folded')
    redraw()
  }

  const grab = ({ target, pointerId }: PointerEvent): void =>
    (target as Element).setPointerCapture(pointerId)

  function drag({ target, pointerId, clientX, clientY }: PointerEvent): void {
    if (!(target as Element).hasPointerCapture(pointerId)) return
    const { right, bottom } = host.getBoundingClientRect()
    const size = dock === 'bottom' ? bottom - clientY : right - clientX
    host.style.setProperty('--size', `${Math.max(size, SMALLEST)}px`)
  }

  return html`<div class="actions">
    <div class="grip" ?hidden=${folded} @pointerdown=${grab} @pointermove=${drag}></div>
    <button class="quiet" ?hidden=${folded} @click=${move}>Dock ${other}</button>
    <button class="quiet" aria-expanded=${!folded} @click=${fold}>
      ${folded ? 'Unfold' : 'Fold'}
    </button>
  </div>`
}
