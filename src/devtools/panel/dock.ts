import { html, nothing, type TemplateResult } from 'lit/html.js'
import { member } from '../../keymap/plugin-host'

/** The edge of the window that the panel sits at. */
export type Dock = 'bottom' | 'right'

const SMALLEST = 220
const KEY_STEP = 40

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

  const size = (): number => (dock === 'bottom' ? host.offsetHeight : host.offsetWidth)
  const resize = (to: number): void =>
    host.style.setProperty('--size', `${Math.max(to, SMALLEST)}px`)
  const grab = ({ target, pointerId }: PointerEvent): void =>
    (target as Element).setPointerCapture(pointerId)

  function drag({ target, pointerId, clientX, clientY }: PointerEvent): void {
    if (!(target as Element).hasPointerCapture(pointerId)) return
    const { right, bottom } = host.getBoundingClientRect()
    resize(dock === 'bottom' ? bottom - clientY : right - clientX)
  }

  function nudge(event: KeyboardEvent): void {
    const [grow, shrink] =
      dock === 'bottom' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']
    if (event.key !== grow && event.key !== shrink) return
    event.preventDefault()
    resize(size() + (event.key === grow ? KEY_STEP : -KEY_STEP))
    tellSize(event)
  }

  // Measured only for a user who is on the grip, since the panel is drawn for every key.
  function tellSize({ target }: Event): void {
    const { innerWidth, innerHeight } = member(host.ownerDocument, 'defaultView')!
    const share = size() / (dock === 'bottom' ? innerHeight : innerWidth)
    ;(target as Element).setAttribute('aria-valuenow', String(Math.round(share * 100)))
  }

  return html`<div class="actions">
    <div
      class="grip"
      role="separator"
      tabindex="0"
      aria-label="Size of the panel"
      aria-orientation=${dock === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuenow="50"
      @focus=${tellSize}
      @keydown=${nudge}
      ?hidden=${folded}
      @pointerdown=${grab}
      @pointermove=${drag}
    ></div>
    <button class="quiet" ?hidden=${folded} @click=${move}>Dock ${other}</button>
    <button class="quiet" aria-expanded=${!folded} @click=${fold}>
      ${folded ? 'Unfold' : 'Fold'}
    </button>
  </div>`
}
