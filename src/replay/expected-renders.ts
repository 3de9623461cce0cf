// What each render did when it was recorded. No framework says when a render is done, so a replay
// looks for the same results.
import { MASK_LAYER } from '../keymap/plugin-host'
import type { StoredBinding, StoredEvent, StoredRecording } from './format'

/** The results of the render after one event's handlers. */
export interface ExpectedRender {
  /** The names of those handlers, if the recording saw a render after them. */
  readonly after: string | undefined
  /** By `ref`, the names of the bindings that it brought, or that the next key calls. */
  readonly present: Map<number, string>
  /** The names of the bindings that it removed. */
  readonly gone: Set<string>
  /** How long it took to make its last change to the bindings, in ms. */
  took: number
}

function expectedAfter({ fired, renders }: Pick<StoredEvent, 'fired' | 'renders'>): ExpectedRender {
  const after = renders ? (fired ?? []).map(({ name }) => name).join() : undefined
  return { after, present: new Map(), gone: new Set(), took: 0 }
}

/** Gives the render to expect before each of these events, and under `events.length` the last one. */
export function expectedRenders(
  { start, events }: StoredRecording,
  places: ReadonlySet<number>,
): Map<number, ExpectedRender> {
  const all = new Map<number, ExpectedRender>()
  const bindings = new Map(start.bindings!.map((stored) => [stored.ref, stored]))
  /** The bindings that came since the last handler for another reason, such as a click. */
  const unrelated = new Set<number>()
  let [expected, since] = [expectedAfter({}), start.time]
  let [isPlaced, isOver] = [false, false]

  // A mask comes from the user's settings, and the replay makes its own.
  const nameOf = (stored: StoredBinding | undefined): string | undefined =>
    stored?.layer === MASK_LAYER ? undefined : stored?.name

  function expectPresent(ref: number): void {
    const name = nameOf(bindings.get(ref))
    if (name !== undefined && !unrelated.has(ref)) expected.present.set(ref, name)
  }

  function noteChange({ set, removed, byRender, time }: StoredEvent & { type: 'bindings' }): void {
    const counts = byRender && !isOver
    if (counts) expected.took = time - since
    for (const ref of removed) {
      const name = nameOf(bindings.get(ref))
      if (counts && !expected.present.delete(ref) && name !== undefined) expected.gone.add(name)
      bindings.delete(ref)
    }
    for (const stored of set) {
      const isNew = !bindings.has(stored.ref)
      bindings.set(stored.ref, stored)
      if (isNew && counts) expectPresent(stored.ref)
      else if (isNew) unrelated.add(stored.ref)
    }
  }

  events.forEach((event, index) => {
    if (places.has(index) && !isPlaced) {
      all.set(index, expected)
      isPlaced = true
    }
    if (event.type === 'bindings') noteChange(event)
    // What follows a signal, such as the one that closes a palette, cannot come before it is played.
    if (event.type === 'signal' && isPlaced) isOver = true
    for (const { binding } of event.fired ?? []) expectPresent(binding)
    if (event.fired || event.renders) {
      ;[expected, since, isPlaced, isOver] = [expectedAfter(event), event.time, false, false]
      unrelated.clear()
    }
  })
  return isPlaced ? all : all.set(events.length, expected)
}
