// Waits for an app's render during a replay at full speed. It uses real timers and not the keymap's
// clock, since that is where a framework schedules its work.
import { groupBy, replayHintsOf, type PluginHost } from '../keymap/plugin-host'
import type { BindingData } from '../routing/bindings'
import { RENDER_MS } from './calls'
import type { ExpectedRender } from './expected-renders'
import type { Player } from './player'
import { onPageChange } from './renders'
import { bindingName } from './stored-setup'

export interface RenderWaiter {
  /** Calls back once the app has done what is expected and has come to rest, or has taken too long. */
  wait(expected: ExpectedRender | undefined, callback: () => void): void
  /** Drops the present wait. */
  cancel(): void
  dispose(): void
}

/** One result of a render, and the ms that it is given to show. */
interface Result {
  readonly name: string
  readonly ms: number
  /** `names` are those of the app's bindings now. */
  isThere(names: ReadonlySet<string>): boolean
}

// Taken at import, so that a test's fake timers do not leave a replay waiting for ever.
const realTimeout = /* @__PURE__ */ ((): typeof setTimeout => setTimeout)()
const clearRealTimeout = /* @__PURE__ */ ((): typeof clearTimeout => clearTimeout)()
/** A wait has this many tasks before it gives up, however long a busy machine takes over them. */
const TASKS = 10
/** How much longer than in the recording a render may take to change the bindings. */
const SLOWER_BY_MS = 1000

export function createRenderWaiter(
  host: PluginHost,
  { appBindings, wasRunByApp }: Pick<Player, 'appBindings' | 'wasRunByApp'>,
): RenderWaiter {
  const { registry } = host
  /** The results that did not show. A long recording would otherwise wait for them at every key. */
  const missed = new Set<string>()
  /** The app's bindings at the end of the last wait, which is before the handlers since. */
  let before = new Map<BindingData, { readonly name: string; readonly options: object }>()
  let hasPageChanged = false
  let stopWatchingPage: (() => unknown) | undefined
  let timers: ReturnType<typeof setTimeout>[] = []

  function takeStock(): void {
    before = new Map(
      appBindings().map((one) => [one, { name: bindingName(one), options: one.ownOptions }]),
    )
    stopWatchingPage?.()
    hasPageChanged = false
    stopWatchingPage = onPageChange(() => (hasPageChanged = true))
  }

  /** An adapter updates a component's bindings at each render, which gives them new `ownOptions`. */
  function hasRendered(): boolean {
    const now = appBindings()
    const isUpdated = (one: BindingData): boolean => before.get(one)?.options !== one.ownOptions
    return hasPageChanged || now.length !== before.size || now.some(isUpdated)
  }

  function resultsOf({ after, present, gone, took }: ExpectedRender): Result[] {
    const ms = took + SLOWER_BY_MS
    const results = [...present.values()].map((name): Result => ({
      name: `present ${name}`,
      ms,
      isThere: (names) => names.has(name),
    }))
    // A keymap that a test has set up by hand keeps all its bindings, and renders nothing.
    // A command that an effect ran has had its render during the last wait.
    if (!replayHintsOf(host).hasFramework || wasRunByApp()) return results
    // The next screen may have a binding of the same name, so this asks about the earlier ones.
    for (const [name, earlier] of groupBy(before.keys(), (one) => before.get(one)!.name)) {
      const isThere = (): boolean => earlier.some((one) => one.removed || bindingName(one) !== name)
      if (gone.has(name)) results.push({ name: `gone ${name}`, ms, isThere })
    }
    // This gets less time, since the recording may have taken an animation or a click for the render.
    if (after !== undefined)
      results.push({ name: `after ${after}`, ms: RENDER_MS, isThere: hasRendered })
    return results
  }

  function cancel(): void {
    for (const timer of timers) clearRealTimeout(timer)
    timers = []
  }

  function wait(expected: ExpectedRender | undefined, callback: () => void): void {
    let awaited = expected ? resultsOf(expected).filter(({ name }) => !missed.has(name)) : []
    let waited = 0
    for (const ms of new Set(awaited.map(({ ms }) => ms)))
      timers.push(realTimeout(() => (waited = ms), ms))

    function awaitResults(tasks: number): void {
      const names = new Set(awaited[0] && appBindings().map(bindingName))
      awaited = awaited.filter(({ name, ms, isThere }) => {
        if (isThere(names)) return false
        if (tasks >= TASKS && waited >= ms) missed.add(name)
        return !missed.has(name)
      })
      if (awaited[0]) timers.push(realTimeout(() => awaitResults(tasks + 1)))
      else awaitRest(1)
    }

    // React renders in one task and runs effects in another, and those may render again.
    function awaitRest(tasks: number): void {
      const { version } = registry
      const check = (): void => {
        if (version !== registry.version && tasks < TASKS) return awaitRest(tasks + 1)
        cancel()
        takeStock()
        callback()
      }
      timers.push(realTimeout(check))
    }

    timers.push(realTimeout(() => awaitResults(1)))
  }

  takeStock()
  return { wait, cancel, dispose: () => (cancel(), void stopWatchingPage?.()) }
}
