// Chooses the bindings that a copied test makes. A screen that mounts three times is in a recording
// three times, but one binding can usually serve for all of them.
import { groupBy, parseKeys } from '../keymap/plugin-host'
import { storedBindingsOf, type StoredBinding, type StoredRecording } from '../replay/index'

/** The names that two bindings had at the same time. */
function sharedNames({ start, events }: StoredRecording): Set<string> {
  const shared = new Set<string>()
  const present = new Map<number, string>()
  const changes = events.filter((event) => event.type === 'bindings')
  for (const { set, removed } of [{ set: start.bindings!, removed: [] }, ...changes]) {
    for (const ref of removed) present.delete(ref)
    for (const { ref, name } of set) present.set(ref, name)
    for (const [name, all] of groupBy(present.values(), (name) => name))
      if (all[1]) shared.add(name)
  }
  return shared
}

/** The names that compete for a recorded key in one layer, where the newer binding wins. */
function rivalNames(recording: StoredRecording): Set<string> {
  const lastKeysOf = ({ keys, userKeys = [] }: StoredBinding): string[] =>
    [...keys, ...userKeys.map(({ key }) => key)].flatMap(
      (text) => parseKeys(text)[0]!.steps.at(-1)!.keys,
    )
  const bindings = storedBindingsOf(recording).map((one) => ({ ...one, last: lastKeysOf(one) }))
  const presses = recording.events.flatMap((event) =>
    event.type === 'down' ? [(event.key.readings ?? []).map(([key]) => key)] : [],
  )
  const rivals = new Set<string>()
  for (const [readings] of groupBy(presses, (readings) => readings.join(' ')).values()) {
    const matching = bindings.filter(({ last }) => last.some((key) => readings!.includes(key)))
    for (const inLayer of groupBy(matching, ({ layer }) => layer).values())
      if (inLayer.some(({ name }) => name !== inLayer[0]!.name))
        for (const { name } of inLayer) rivals.add(name)
  }
  return rivals
}

/** Whether a binding remembers its presses, which a new mount makes it forget. */
const hasMemory = ({ options, phases }: StoredBinding): boolean =>
  !!(phases || options?.once || options?.throttle || typeof options?.repeat === 'object')

/** Leaves out of a recording's bindings the later mounts for which the first can serve. */
export function distinctBindings(
  recording: StoredRecording,
  bindings: readonly StoredBinding[],
): StoredBinding[] {
  const apart = new Set([...sharedNames(recording), ...rivalNames(recording)])
  const shapeOf = ({ code, keys, target, when }: StoredBinding): string =>
    JSON.stringify({ code, keys, target, when })
  const repeats = new Set(
    [...groupBy(bindings, ({ name }) => name)].flatMap(([name, all]) =>
      apart.has(name) || all.some(hasMemory) || groupBy(all, shapeOf).size > 1 ? [] : all.slice(1),
    ),
  )
  return bindings.filter((binding) => !repeats.has(binding))
}
