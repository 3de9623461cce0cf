// The rules W1-W5, S1-S7, H1, H2, H4 and H6 at their most literal: no index, no actors, and every
// question asked of every binding. A step is `{ control, keys }`; keys go to the element `inner`.

const DEPTH = { inner: 0, outer: 1 }

/** Negative if the list `a` is the greater, read from the left. */
const byScore = (a, b) => a.map((value, i) => b[i] - value).find(Boolean) ?? 0

export function createReference({ layers: layerList, bindings: bindingList }) {
  const own = { own: true, active: true, priority: 0, stamp: 0 }
  const layers = layerList.map((layer, i) => ({ ...layer, stamp: i + 1 }))
  for (const layer of layers) layer.parent = layers[layer.parent]
  const bindings = bindingList.map((one, id) => ({ ...one, id, layer: layers[one.layer] ?? own }))
  const log = []
  const down = new Map()
  let [time, stamp, context] = [0, layers.length, true]
  let [pending, presses] = [[], []]
  let current

  const priorityOf = (layer) => layer.priority ?? layer.parent?.priority ?? 0
  const targetOf = (layer) => layer.target ?? layer.parent?.target
  const depthOf = (layer) => DEPTH[targetOf(layer)] ?? 9
  const isOn = (layer) =>
    layer.active && layer.parent?.active !== false && targetOf(layer) !== 'apart'
  const walls = () =>
    layers.filter((layer) => layer.exclusive && isOn(layer)).sort((a, b) => b.stamp - a.stamp)
  const isInside = (layer, wall) =>
    layer.parent === wall || (!!targetOf(wall) && depthOf(layer) < depthOf(wall))

  const scoreOf = (layer) => [
    priorityOf(layer),
    +!layer.own,
    ...walls()
      .filter((wall) => priorityOf(wall) === priorityOf(layer))
      .map((wall) => +(isInside(layer, wall) || layer.stamp >= wall.stamp)),
    -depthOf(layer),
    layer.stamp,
  ]
  const isAhead = (a, b) => byScore(scoreOf(a), scoreOf(b)) < 0
  const isPresent = ({ gone, enabled, global, layer }) =>
    !gone && enabled && isOn(layer) && (global || !walls().some((wall) => isAhead(wall, layer)))
  const isThere = (binding) => isPresent(binding) && (!binding.conditional || context)

  const fits = ({ control, keys }, stroke) =>
    keys[0] === 'Any' ||
    (control === stroke.control &&
      keys.includes(stroke.key) &&
      keys.every((key) => key === stroke.key || stroke.others.some((other) => other.key === key)))
  const begins = ({ steps, timeout }, strokes) =>
    strokes.every(
      (stroke, i) =>
        steps[i] && fits(steps[i], stroke) && (!i || stroke.time - strokes[i - 1].time < timeout),
    )
  const matching = (strokes) =>
    bindings.filter((binding) => isThere(binding) && begins(binding, strokes))
  const longerThan = (strokes) =>
    matching(strokes).filter(
      ({ steps, timeout }) => steps.length > strokes.length && time < strokes.at(-1).time + timeout,
    )

  function lineFor(strokes) {
    const score = ({ steps, id }) => [
      +(steps.at(-1).keys[0] !== 'Any'),
      steps.at(-1).keys.length,
      id,
    ]
    return matching(strokes)
      .filter(({ steps }) => steps.length === strokes.length)
      .sort((a, b) => byScore(scoreOf(a.layer), scoreOf(b.layer)) || byScore(score(a), score(b)))
  }

  function release(isOver, reason) {
    for (const press of presses.filter(isOver)) log.push(`${press.binding.id} up ${reason}`)
    presses = presses.filter((press) => !isOver(press))
  }

  /** Calls a handler, and says whether it kept the press. */
  function fire(binding, stroke) {
    log.push(`${binding.id} down`)
    if (binding.passes) return false
    const { control, keys } = binding.steps.at(-1)
    const members = [
      stroke,
      ...stroke.others.filter(({ key }) => keys.includes(key) || (control && key === 'Control')),
    ]
    presses.push({ binding, stroke, members })
    if (stroke === current) stroke.prevented = true
    release(({ members }) => members.some(isUp), 'keyup')
    return true
  }
  // Control counts as down again once it is, since a modifier is a state.
  const isUp = (stroke) =>
    stroke.key === 'Control' ? !down.has('Control') : down.get(stroke.key) !== stroke

  function match(stroke) {
    const strokes = [...pending.map((step) => step.stroke), stroke]
    const step = { stroke, line: lineFor(strokes) }
    const longer = longerThan(strokes)
    const waits = ({ eager, layer }) =>
      !eager && !longer.every((other) => isAhead(layer, other.layer))
    while (step.line[0] && !waits(step.line[0]))
      if (fire(step.line.shift(), stroke)) return (pending = [])
    pending.push(step)
    if (!longer.length) return settle()
    const isCommand = longer.some(({ steps }) => steps[strokes.length - 1].control)
    if (stroke === current)
      stroke.prevented = isCommand || !!step.line[0] || !!strokes.at(-2)?.prevented
  }

  /** S5: the longest bound prefix fires, or else the first key is dropped. The rest starts afresh. */
  function settle() {
    const steps = pending.splice(0)
    const longest = steps.findLastIndex(({ stroke, line }) =>
      line.some((binding) => isThere(binding) && fire(binding, stroke)),
    )
    for (const { stroke } of steps.slice(Math.max(longest, 0) + 1)) match(stroke)
  }

  const waitedFor = () => (pending.length ? longerThan(pending.map(({ stroke }) => stroke)) : [])
  function afterChange() {
    if (!waitedFor().length) pending = []
    release(({ binding }) => !isPresent(binding), 'removed')
  }

  return {
    log,
    pendingSteps: () => pending.length,
    heldKeys: () => [...down.keys()],
    down(key) {
      current = { key, time, control: down.has('Control'), others: [...down.values()] }
      down.set(key, current)
      if (key !== 'Control') match(current)
      if (current.prevented) log.push('prevented')
      current = undefined
    },
    repeat(key) {
      const { binding, stroke } = presses.find((press) => press.stroke.key === key) ?? {}
      if (binding?.steps.length !== 1 || !isThere(binding)) return
      if (fits(binding.steps[0], { ...stroke, control: down.has('Control') }))
        log.push(`${binding.id} repeat`)
    },
    up(key) {
      down.delete(key)
      release(({ members }) => members.some(isUp), 'keyup')
    },
    wait(ms) {
      for (const end = time + ms; time < end;) {
        time += 50
        if (pending.length && !waitedFor().length) settle()
      }
    },
    blur() {
      down.clear()
      pending = []
      release(() => true, 'lost')
    },
    toggle(index) {
      const layer = layers[index]
      layer.active = !layer.active
      // The layers inside come back to life with it, and keep their order.
      const inside = layers
        .filter(({ parent }) => parent === layer)
        .sort((a, b) => a.stamp - b.stamp)
      if (layer.active) for (const one of [layer, ...inside]) one.stamp = ++stamp
      afterChange()
    },
    unbind(id) {
      bindings[id].gone = true
      afterChange()
    },
    setContext: (value) => void (context = value),
  }
}
