// What keys do to a pending sequence (S1 to S6), for one fixed list of bindings.

/** The best comes first. `short` ones time out in half the time, and `extra` ones are in a layer. */
export const BOUND = [
  { keys: 'g x', extra: true },
  { keys: 'p j j', extra: true },
  { keys: 'g' },
  { keys: 'g i j' },
  { keys: 'g j', short: true },
  { keys: 'i i x' },
  { keys: 'i p' },
  { keys: 'p', passes: true },
  { keys: 'x' },
  { keys: 'Control+k i' },
]

/** Each of the `typed` keys notes whether it was `prevented`, and the `waits` that followed it. */
function begunBy(typed, extra) {
  return BOUND.filter((binding) => extra || !binding.extra)
    .map((binding) => ({ ...binding, steps: binding.keys.split(' ') }))
    .filter(({ steps, short }) =>
      typed.every(
        ({ key, waits }, i) => key === steps[i] && (!steps[i + 1] || waits < (short ? 1 : 2)),
      ),
    )
}
const completedBy = (typed, extra) =>
  begunBy(typed, extra).find(({ steps }) => steps.length === typed.length)

/** The shortcuts that wait for more keys. */
export const inReach = (typed, extra) =>
  begunBy(typed, extra).flatMap(({ keys, steps }) => (steps.length > typed.length ? keys : []))

export const isPending = (typed, extra) => inReach(typed, extra).length > 0

/** Matches the `later` keys one by one. Gives what is pending then, and what has fired. */
function match(typed, later, extra, current) {
  if (!later.length) return { typed, effects: [] }
  const [step, ...rest] = later
  const keys = [...typed, step]
  const winner = completedBy(keys, extra)
  if (isPending(keys, extra)) {
    if (step === current)
      step.prevented = !!winner || step.key.startsWith('Control') || !!typed.at(-1)?.prevented
    return match(keys, rest, extra, current)
  }
  return fallBack(keys, rest, extra, current)
}

/** S5: the longest bound prefix fires, or else the first key is dropped. The rest starts afresh. */
function fallBack(keys, later, extra, current) {
  const last = keys.findLastIndex((_, i) => completedBy(keys.slice(0, i + 1), extra))
  const winner = last >= 0 && completedBy(keys.slice(0, last + 1), extra)
  if (winner && !winner.passes && keys[last] === current) current.prevented = true
  const next = match([], [...keys.slice(Math.max(last, 0) + 1), ...later], extra, current)
  return { ...next, effects: [...(winner ? [winner.keys] : []), ...next.effects] }
}

export function afterKey({ typed, extra }, key) {
  const step = { key, waits: 0, prevented: false }
  const next = match(typed, [step], extra, step)
  return { ...next, prevented: step.prevented ? [key.at(-1)] : [] }
}

/** One wait outlasts a short timeout, and two outlast the default. */
export function afterWait({ typed, extra }) {
  const keys = typed.map((step) => ({ ...step, waits: step.waits + +(step === typed.at(-1)) }))
  if (!keys.length || isPending(keys, extra)) return { typed: keys }
  // Every key has timed out by now, and so begins no sequence when it is matched afresh.
  return fallBack(
    keys.map((step) => ({ ...step, waits: 2 })),
    [],
    extra,
  )
}
