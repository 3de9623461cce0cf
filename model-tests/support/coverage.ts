const nodesOf = (node) => [node, ...Object.values(node.states).flatMap(nodesOf)]
const transitionsOf = (node) => [...[...node.transitions.values()].flat(), ...(node.always ?? [])]

/** Each keymap builds its own machines, so a transition is known by its place, not by identity. */
function nameOf(transition) {
  const { source, eventType, guard, target } = transition
  const place = transitionsOf(source)
    .filter((other) => other.eventType === eventType)
    .indexOf(transition)
  const condition = typeof guard === 'string' ? ` [${guard}]` : ''
  const goal = target?.map(({ id }) => ` -> ${id}`).join('') ?? ''
  return `${source.id} on ${eventType || 'always'} #${place + 1}${condition}${goal}`
}

/**
 * Notes the states and transitions that real machines go through. Give `inspect` to each
 * `createKeymap`, and expect `unreached(machineId)` to be empty once all paths have run.
 * Where two states share one definition, `alias` gives their transitions one name, and so one count.
 */
export function createCoverage(alias = (name) => name) {
  const machines = new Map()
  const reached = new Set()
  const seen = new WeakSet()
  return {
    inspect({ type, actorRef, snapshot, _transitions }) {
      if (!snapshot?.machine) return
      machines.set(snapshot.machine.id, actorRef.logic)
      for (const { id } of snapshot._nodes) reached.add(id)
      if (type !== '@xstate.microstep') return
      for (const transition of _transitions)
        if (!seen.has(transition) && seen.add(transition)) reached.add(alias(nameOf(transition)))
    },
    unreached(machineId) {
      const machine = machines.get(machineId)
      if (!machine) throw new Error(`No machine "${machineId}" ran, only: ${[...machines.keys()]}.`)
      return nodesOf(machine.root)
        .flatMap((node) => [node.id, ...transitionsOf(node).map(nameOf).map(alias)])
        .filter((name) => !reached.has(name))
    },
  }
}
