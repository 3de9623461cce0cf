import { checkFunction } from '../check-options'
import type { Action } from './action'
import type { Actions } from './actions-api'

type Query =
  `was${string}` | `on${string}` | `${string}Count` | 'isDown' | 'heldFor' | 'value' | 'vector'

function listen<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  checkFunction('A listener', listener)
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** The methods that ask about one action. */
export const createQueries = (
  find: (name: string) => Action,
): Pick<Actions, Extract<keyof Actions, Query>> => ({
  isDown: (name) => find(name).state.down,
  wasPressed(name): boolean {
    const { presses, repeats } = find(name).state
    return presses + repeats > 0
  },
  wasReleased: (name) => find(name).state.releases > 0,
  wasDown(name): boolean {
    const { down, releases } = find(name).state
    return down || releases > 0
  },
  wasUp(name): boolean {
    const { down, presses } = find(name).state
    return !down || presses > 0
  },
  pressCount(name): number {
    const { presses, repeats } = find(name).state
    return presses + repeats
  },
  releaseCount: (name) => find(name).state.releases,
  heldFor: (name) => find(name).state.heldFor,
  value: (name) => find(name).state.value,
  vector: (name) => find(name).state.vector,
  onDown: (name, listener) => listen(find(name).onDown, listener),
  onUp: (name, listener) => listen(find(name).onUp, listener),
})
