import 'preact/debug'
import { hydrate as hydrateInto, render } from 'preact'
import { act as preactAct } from 'preact/test-utils'
import { Tree } from './tree'

export const act = (action) => preactAct(async () => void (await action()))

export function mount(container, { root: Root = Tree, nodes, hydrate }) {
  ;(hydrate ? hydrateInto : render)(<Root nodes={nodes} />, container)
  return {
    update: (nodes) => render(<Root nodes={nodes} />, container),
    unmount: () => render(null, container),
  }
}
