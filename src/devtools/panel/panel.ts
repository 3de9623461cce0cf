import { html, nothing, type TemplateResult } from 'lit/html.js'
import { createReplay, type Binding, type Keymap } from '../../index'
import { createBindingsPane } from './bindings-pane'
import { createChartsPane } from './charts-pane'
import { drawDockControls } from './dock'
import { createHistory } from './history'
import { keyCaps } from './key-caps'
import { createLayoutsPane } from './layouts-pane'
import { createReplayPane } from './replay-pane'
import { createTimelinePane } from './timeline-pane'

export interface Panel {
  draw(): TemplateResult
  stop(): void
}

const TABS = ['Charts', 'Bindings', 'Layouts', 'Replay'] as const

/** The whole panel. It calls `redraw` whenever what it shows may have changed. */
export function createPanel(
  keymap: Keymap,
  host: HTMLElement,
  limit: number,
  redraw: () => void,
): Panel {
  const hasFocus = (): boolean => !!host.shadowRoot!.activeElement
  const history = createHistory(keymap, limit, hasFocus, redraw)
  const replay = createReplay(keymap)
  const charts = createChartsPane(keymap, replay, history, redraw)
  const replayPane = createReplayPane(keymap, replay, history, redraw)
  const drawTimeline = createTimelinePane(history, redraw)
  const drawBindings = createBindingsPane(keymap, history, showChart, redraw)
  const drawLayouts = createLayoutsPane(keymap)
  const undos = [
    keymap.subscribe(redraw),
    replay.subscribe(redraw),
    replayPane.stop,
    charts.stop,
    history.stop,
  ]
  let tab: (typeof TABS)[number] = 'Charts'

  function show(next: typeof tab): void {
    tab = next
    redraw()
  }

  function showChart(binding: Binding): void {
    charts.choose(binding)
    show('Charts')
    // The button that was used is about to be hidden, and would take the focus with it.
    if (hasFocus()) host.shadowRoot!.querySelector<HTMLElement>('[role=tab]')!.focus()
  }

  function moveTab(event: KeyboardEvent): void {
    const { key, currentTarget } = event
    const by = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? TABS.length - 1 : 0
    if (!by) return
    event.preventDefault()
    const at = (TABS.indexOf(tab) + by) % TABS.length
    show(TABS[at]!)
    ;((currentTarget as Element).children[at] as HTMLElement).focus()
  }

  function drawHeader(): TemplateResult {
    const steps = history.isSecretNow() ? [] : (keymap.pending()?.steps ?? [])
    const caps = (keys: readonly string[]): unknown =>
      keys.length ? keyCaps(keys.join(' ')) : 'none'
    const { state } = replay.getSnapshot()
    return html`<header>
      <b>keychart</b>
      <div class="now">
        <span class="held">Held ${caps(history.held())}</span>
        <span class="pending">Pending ${caps(steps)}</span>
        ${keymap.paused ? html`<span><span class="tag">keymap paused</span></span>` : nothing}
        ${state === 'idle' ? nothing : html`<span><span class="tag">replay: ${state}</span></span>`}
      </div>
      ${drawDockControls(host, redraw)}
    </header>`
  }

  function draw(): TemplateResult {
    const folded = host.hasAttribute('folded')
    const pane = (name: typeof tab, content: TemplateResult): TemplateResult =>
      html`<div
        class="pane ${name.toLowerCase()}"
        role="tabpanel"
        aria-label=${name}
        ?hidden=${name !== tab}
      >
        ${content}
      </div>`
    return html`<aside class="panel" aria-label="keychart devtools">
      ${drawHeader()}
      <div class="body" ?hidden=${folded}>
        ${drawTimeline()}
        <section>
          <div class="bar tabs" role="tablist" @keydown=${moveTab}>
            ${TABS.map(
              (name) =>
                html`<button
                  role="tab"
                  aria-selected=${name === tab}
                  tabindex=${name === tab ? 0 : -1}
                  @click=${(): void => show(name)}
                >
                  ${name}
                </button>`,
            )}
          </div>
          ${pane('Charts', charts.draw(tab === 'Charts' && !folded))}
          ${pane('Bindings', drawBindings())}
          ${pane('Layouts', drawLayouts(tab === 'Layouts' && !folded))}
          ${pane('Replay', replayPane.draw())}
        </section>
      </div>
    </aside>`
  }

  return { draw, stop: () => undos.forEach((undo) => undo()) }
}
