// Runs in the browser: what is measured of keychart alone.
import { createKeymap } from 'keychart'
import { dispatch, specsOf } from './events'
import { textOf } from './libraries/keychart'
import { MATCHING, shortcutsOf } from './workload'

function timed(work: () => void): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** With `count` bindings in a layer: the µs to switch it off and on, and the ms to unbind them. */
export function churn(count: number): Record<string, number> {
  const keymap = createKeymap()
  const layer = keymap.layer('all')
  const texts = shortcutsOf(count).map(textOf)
  const bindAll = (): { unbind(): void }[] => texts.map((keys) => layer.bind(keys, () => {}))
  const handles = bindAll()
  const result = {
    'switch a layer, µs': timed(() => {
      for (let i = 0; i < 1000; i++) layer[i % 2 ? 'activate' : 'deactivate']()
    }),
    'unbind one by one, ms': timed(() => handles.forEach((handle) => handle.unbind())),
    'unbind all at once, ms': bindAll() && timed(() => layer.unbind()),
  }
  keymap.dispose()
  return result
}

/** Gives a function that runs rounds of bind, press and unbind on one keymap. */
export function createRounds(): (rounds: number) => void {
  const keymap = createKeymap()
  const specs = specsOf(MATCHING)
  return (rounds) => {
    let fired = 0
    for (let i = 0; i < rounds; i++) {
      const binding = keymap.bind(textOf(MATCHING), () => fired++)
      dispatch(specs)
      binding.unbind()
    }
    if (fired !== rounds) throw new Error(`${rounds} rounds fired ${fired} handlers.`)
  }
}
