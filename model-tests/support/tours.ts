import { createTestModel } from '@xstate/test'
import { assign } from 'xstate'

const LONGEST = 40
// `effects` and `prevented` are what the last step should have done. They have no bearing on the next.
const keyOf = ({ value, context }) =>
  JSON.stringify([value, { ...context, effects: undefined, prevented: undefined }])

/** A model's transition. `change` and `guard` get its context and the event. */
export const does = (change = () => ({}), guard) => ({
  guard: guard && (({ context, event }) => guard(context, event)),
  actions: assign(({ context, event }) => ({
    effects: [],
    prevented: [],
    ...change(context, event),
  })),
})

/** The shortest way from a state that ends in an edge not yet taken. */
function wayToNew(edgesFrom, start, taken) {
  const ways = new Map([[start, []]])
  for (const [key, way] of ways)
    for (const edge of edgesFrom.get(key) ?? []) {
      if (!taken.has(edge)) return [...way, edge]
      if (!ways.has(edge.to)) ways.set(edge.to, [...way, edge])
    }
}

/**
 * Test paths that between them send every event in every state of a model, context included.
 * They are long, unlike shortest paths, so that what one step leaves behind shows in a later one.
 * `events` gives payloads, as in `createTestModel`. An event that the model refuses is not sent.
 */
export function toursOf(machine, events = []) {
  const model = createTestModel(machine, { events, serializeState: keyOf })
  const edges = model.getAdjacencyList().filter(({ state, event }) => state.can(event))
  const edgesFrom = new Map()
  for (const { state, event, nextState } of edges) {
    const edge = { event, state: nextState, to: keyOf(nextState) }
    if (!edgesFrom.get(keyOf(state))?.push(edge)) edgesFrom.set(keyOf(state), [edge])
  }

  const initial = { state: edges[0].state, event: { type: 'xstate.init' } }
  const taken = new Set()
  const tours = []
  while (taken.size < edges.length) {
    const steps = [initial]
    for (let way; steps.length < LONGEST;) {
      if (!(way = wayToNew(edgesFrom, keyOf(steps.at(-1).state), taken))) break
      for (const edge of way) taken.add(edge)
      steps.push(...way)
    }
    tours.push({ state: steps.at(-1).state, steps, weight: steps.length })
  }
  return model.getPaths(() => tours)
}
