import { ref } from 'lit/directives/ref.js'
import { html, nothing, type TemplateResult } from 'lit/html.js'
import type { AnyStateMachine, AnyStateNode, AnyTransitionDefinition, StateValue } from 'xstate'
import { createRecorder, type Actor, type Binding, type Keymap, type Replay } from '../../index'
import { member } from '../../keymap/plugin-host'
import { watchActivity } from '../chart/activity'
import { drawChart } from '../chart/draw'
import { bestFit, layOut, type Box, type Size } from '../chart/lay-out'
import { eventName, transitionName } from '../chart/outline'
import { titleOf } from '../explain/sentences'
import type { History } from './history'

export interface ChartsPane {
  /** While it is `shown`, running timers count down. */
  draw(shown: boolean): TemplateResult
  choose(binding: Binding): void
  stop(): void
}

const OWN_CHARTS = ['dispatcher', 'recorder', 'replay', 'binding']
const MARGIN = 8

const machineOf = (actor: Actor): AnyStateMachine | undefined => {
  const { logic } = actor as { logic?: AnyStateMachine }
  return logic?.root && logic
}

function activeIn(node: AnyStateNode, value: StateValue): AnyStateNode[] {
  const inner: [string, StateValue | undefined][] =
    typeof value === 'string' ? [[value, {}]] : Object.entries(value)
  return inner.flatMap(([key, rest]) => [node.states[key]!, ...activeIn(node.states[key]!, rest!)])
}

function describe(transition: AnyTransitionDefinition): string {
  const { source, target } = transition
  const move = target?.[0] ? `${source.key} → ${target[0].key} on ` : ''
  return move + transitionName(transition)
}

/** The chart of the dispatcher, or of any actor under it. */
export function createChartsPane(
  keymap: Keymap,
  replay: Replay,
  history: History,
  redraw: () => void,
): ChartsPane {
  const activity = watchActivity(keymap, history.isSecretNow, redraw)
  const layouts = new WeakMap<AnyStateMachine, Box[]>()
  // It never records. It is there to be drawn until the app has a recorder of its own.
  const recorder = createRecorder(keymap)
  let [chart, room]: [string, Size] = ['dispatcher', { width: 800, height: 260 }]
  let chosen: Binding | undefined
  let frame = 0
  let canvas: Element | undefined
  let revealed = ''

  // Frames and observers are those of the panel's own window, since a hidden window's stop.
  let view: typeof window | null | undefined
  let sizes: ResizeObserver | undefined

  function measure(element: Element | undefined): void {
    canvas = element
    sizes?.disconnect()
    view?.cancelAnimationFrame?.(frame)
    view = member(element?.ownerDocument, 'defaultView')
    if (!element || !view?.ResizeObserver) return
    sizes = new view.ResizeObserver(() => {
      const { offsetWidth, offsetHeight } = element as HTMLElement
      if (offsetWidth) room = { width: offsetWidth - MARGIN, height: offsetHeight - MARGIN }
      redraw()
    })
    sizes.observe(element)
  }

  const children = (): Actor[] => Object.values<Actor>(keymap.actor.getSnapshot().children)

  function shownActor(): Actor | undefined {
    if (chart === 'dispatcher') return keymap.actor
    if (chosen?.actor.getSnapshot().status === 'stopped') chosen = undefined
    if (chart === 'binding') return chosen?.actor
    const [latest] = children()
      .filter((actor) => machineOf(actor)?.id === chart)
      .sort((a, b) => activity.recencyOf(b) - activity.recencyOf(a))
    return (
      latest ??
      (chart === 'recorder' ? recorder.actor : chart === 'replay' ? replay.actor : undefined)
    )
  }

  function select(name: string): void {
    chart = name
    if (name === 'binding') chosen ??= history.lastFired() ?? keymap.bindings()[0]
    redraw()
  }

  function drawLive(
    actor: Actor,
    shown: boolean,
  ): { chart: TemplateResult; status: TemplateResult } {
    const machine = machineOf(actor)!
    if (!layouts.has(machine)) layouts.set(machine, layOut(machine))
    const { box, scale } = bestFit(layouts.get(machine)!, room)
    // Which binding is held, or whether a sequence waits, would tell the keys of a password.
    const secret = history.isSecretNow()
    const states = secret ? [] : activeIn(machine.root, actor.getSnapshot().value)
    const timers = secret ? [] : activity.timersOf(actor)
    const transitions = activity.lastOf(actor)
    const state = states.at(-1)?.path.join('.') ?? 'not shown in a password field'
    const drawn = [shown, chart, state, room.width, room.height].join()
    if (shown && drawn !== revealed) queueMicrotask(() => canvas && revealActive(canvas))
    revealed = drawn
    if (shown && timers.length) frame = view?.requestAnimationFrame?.(redraw) ?? 0
    return {
      chart: drawChart(box, scale, `The ${chart} chart. State: ${state}`, {
        states: new Set(states.map(({ id }) => id)),
        transitions,
        timed: timers.map(({ event }) => event),
      }),
      status: html`<span>State <b>${state}</b></span>
        ${transitions[0] ? html`<span>Last <b>${describe(transitions[0])}</b></span>` : nothing}
        ${timers.map(
          ({ event, left, delay }) =>
            html`<span class="timer">
              <progress aria-hidden="true" max=${delay || 1} value=${left}></progress>
              ${eventName(event)} in ${Math.ceil(left)} ms
            </span>`,
        )}`,
    }
  }

  return {
    draw(shown): TemplateResult {
      if (view !== member(canvas?.ownerDocument, 'defaultView')) measure(canvas)
      view?.cancelAnimationFrame?.(frame)
      const names = [
        ...new Set([...OWN_CHARTS, ...children().flatMap((one) => machineOf(one)?.id ?? [])]),
      ]
      if (!names.includes(chart)) chart = 'dispatcher'
      const actor = shownActor()
      const live = actor && drawLive(actor, shown)
      return html`<div class="bar choices" role="group" aria-label="Chart">
          ${names.map(
            (name) =>
              html`<button
                class="quiet"
                aria-pressed=${name === chart}
                @click=${(): void => select(name)}
              >
                ${name === 'binding' && chosen ? `binding: ${titleOf(chosen)}` : name}
              </button>`,
          )}
        </div>
        <div
          class="canvas scroll"
          tabindex="0"
          role="group"
          aria-label="Statechart"
          ${ref(measure)}
        >
          ${live?.chart ?? html`<p class="empty">Choose a binding under Bindings.</p>`}
        </div>
        <div class="bar status">${live?.status}</div>`
    },
    choose(binding): void {
      chosen = binding
      select('binding')
    },
    stop(): void {
      view?.cancelAnimationFrame?.(frame)
      sizes?.disconnect()
      activity.stop()
      recorder.dispose()
    },
  }
}

/** Scrolls a chart that is larger than its room to the live state. The page itself stays put. */
function revealActive(canvas: Element): void {
  const state = canvas.querySelector('.leaf.active')?.getBoundingClientRect()
  if (!state) return
  const room = canvas.getBoundingClientRect()
  if (state.left < room.left || state.right > room.right)
    canvas.scrollLeft += (state.left + state.right - room.left - room.right) / 2
  if (state.top < room.top || state.bottom > room.bottom)
    canvas.scrollTop += (state.top + state.bottom - room.top - room.bottom) / 2
}
