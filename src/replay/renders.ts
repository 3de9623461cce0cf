// A handler may leave work for a framework to render. A recording notes where that happened, and a
// replay waits there. It waits nowhere else, so that most replays at full speed are synchronous.
import { groupBy, replayHintsOf, type PluginHost } from '../keymap/plugin-host'
import { on } from '../platform/listen'
import type { BindingData } from '../routing/bindings'
import { RENDER_MS } from './calls'
import { expectedRenders, type ExpectedRender } from './expected-renders'
import type { Action, StoredEvent, StoredRecording } from './format'
import { bindingName, storedBindingsOf } from './stored-setup'

type Marked = Pick<StoredEvent, 'renders'>

/** A route that loads its code or its data may bring its bindings this long after the key. */
const SLOWEST_RENDER_MS = 2000

/** Calls back at the first change to the page. The undo says whether one has yet to be reported. */
export function onPageChange(callback: () => void): () => boolean {
  if (!globalThis.MutationObserver || !globalThis.document) return () => false
  const observer = new MutationObserver(() => {
    observer.disconnect()
    callback()
  })
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  })
  return () => {
    const hasChanged = !!observer.takeRecords()[0]
    observer.disconnect()
    return hasChanged
  }
}

export interface RenderWatch {
  /** This event is about to call a handler. Any render up to the next such call counts as its own. */
  noteCall(event: Marked): void
  /** The app has changed a layer or a binding, or has run a command, from outside any handler. */
  noteChange(): void
  /** Whether a change to the bindings now is the last handler's doing, as far as one can tell. */
  isRendering(): boolean
  /** Stops counting renders for the last event. */
  end(): void
}

/** Sets `renders` on the events of a recording that is being made. */
export function watchRenders(host: PluginHost): RenderWatch {
  const { registry, environment, effects } = host
  const hints = replayHintsOf(host)
  const lastOptions = new WeakMap<BindingData, object>()
  let last: { readonly event: Marked; readonly time: number; hasClicked?: boolean } | undefined
  /** Whether the code that called the last handler has run to its end. */
  let hasReturned = false
  let stopWatchingPage: (() => boolean) | undefined
  let stopWatchingClicks: (() => void) | undefined

  /** An adapter updates a component's bindings at each render, which gives them new `ownOptions`. */
  function takeUpdates(): boolean {
    const updated = registry.all().filter((one) => lastOptions.get(one) !== one.ownOptions)
    for (const binding of updated) lastOptions.set(binding, binding.ownOptions)
    return updated.length > 0
  }

  /** A handler may click a link itself, and the route that follows is still its render. */
  function noteClick(): void {
    if (last && !effects.inHandler) last.hasClicked = true
  }

  /** Code that presses a key and then binds another, as a test does, is no render. */
  const mayBeRenderWithin = (ms: number): boolean =>
    !!last && (hints.hasFramework || hasReturned) && environment.now() - last.time < ms

  function end(): void {
    const hasPageChanged = !!stopWatchingPage?.()
    const hasRendered = hints.hasFramework && (takeUpdates() || hasPageChanged)
    if (last) last.event.renders ||= hasRendered
    stopWatchingClicks?.()
    last = stopWatchingPage = stopWatchingClicks = undefined
  }

  return {
    noteCall(event): void {
      end()
      last = { event, time: environment.now() }
      hasReturned = false
      void Promise.resolve().then(() => (hasReturned = true))
      stopWatchingClicks = on(globalThis.document, 'pointerdown click', noteClick, {
        capture: true,
      })
      // A component that has no shortcuts shows its render only in the page.
      if (hints.hasFramework) stopWatchingPage = onPageChange(() => (event.renders = true))
    },
    noteChange(): void {
      if (last && mayBeRenderWithin(RENDER_MS)) last.event.renders = true
    },
    isRendering: () => mayBeRenderWithin(SLOWEST_RENDER_MS) && !last?.hasClicked,
    end,
  }
}

/** Where a replay has to wait for a render. */
export interface RenderWaits {
  /** The indexes of the events to wait before. */
  readonly before: ReadonlySet<number>
  /** Whether the last handler leaves a render to be done. */
  readonly atEnd: boolean
  /** What to wait for, by the index of the event. At the end, that is the number of events. */
  readonly expected: ReadonlyMap<number, ExpectedRender>
}

/** Gives a test of whether an event needs the app: it runs a command, or brings a missing binding. */
function needsAppTest(
  { registry }: PluginHost,
  recording: StoredRecording,
): (event: Action) => boolean {
  const present = groupBy(registry.all(), bindingName)
  const recorded = groupBy(
    new Map(storedBindingsOf(recording).map(({ ref, name }) => [ref, name])).values(),
    (name) => name,
  )
  const isMissing = ({ name }: { name: string }): boolean =>
    recorded.get(name)!.length > (present.get(name)?.length ?? 0)
  return (event) => event.type === 'run' || (event.type === 'bindings' && event.set.some(isMissing))
}

/** A render is waited for only if a later event calls a handler, which could depend on it. */
export function findRenderWaits(host: PluginHost, recording: StoredRecording): RenderWaits {
  const before = new Set<number>()
  if (recording.version === 1) return { before, atEnd: false, expected: new Map() }
  const { start, events } = recording
  const { hasFramework, dialogChannels } = replayHintsOf(host)
  const needsApp = needsAppTest(host, recording)
  const lastFiring = events.findLastIndex(({ fired }) => fired)
  /** `place` is the first event that the render came before. `isNeeded` may only show later. */
  let render: { place?: number; isNeeded: boolean } | undefined
  if (hasFramework && start.dialogs?.[0]) render = { isNeeded: true }
  // A key that led to the screen that the user was on rendered nothing. Here it may, if a click or
  // the time before the recording took the user there.
  let mayBeElsewhere = needsApp({ type: 'bindings', set: start.bindings!, removed: [] })

  events.forEach((event, index) => {
    const { type, fired, renders } = event
    if (render && (fired || !('byHandler' in event || /^(up|blur|signal)$/.test(type)))) {
      render.place ??= index
      // Without an adapter, the replay can make most changes itself.
      render.isNeeded ||= needsApp(event)
      if (render.isNeeded && index <= lastFiring) {
        before.add(render.place)
        render = undefined
      } else if (fired) render = undefined
    }
    const togglesDialog = type === 'signal' && dialogChannels.has(event.channel)
    const mayRender = hasFramework && (fired || togglesDialog)
    if (renders || (mayRender && (renders === undefined || mayBeElsewhere)))
      render ??= { isNeeded: !!hasFramework }
    mayBeElsewhere ||= type === 'bindings'
  })
  return { before, atEnd: !!render?.isNeeded, expected: expectedRenders(recording, before) }
}
