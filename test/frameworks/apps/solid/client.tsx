import { createSignal } from 'solid-js'
import { hydrate as hydrateInto, render } from 'solid-js/web'
import { Tree } from './tree'

export { act } from '../act'

export function mount(container, { root: Root = Tree, nodes, hydrate }) {
  const [state, update] = createSignal(nodes)
  // What Solid's `<HydrationScript>` leaves in a page.
  globalThis._$HY = { events: [], completed: new WeakSet(), r: {} }
  const unmount = (hydrate ? hydrateInto : render)(() => <Root nodes={state()} />, container)
  return { update, unmount }
}
