import { act as reactAct, StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { Tree } from './tree'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

export const act = async (action) => await reactAct(async () => void (await action()))

export function mount(container, { root: Root = Tree, nodes, hydrate }) {
  const app = (nodes) => (
    <StrictMode>
      <Root nodes={nodes} />
    </StrictMode>
  )
  const root = hydrate ? hydrateRoot(container, app(nodes)) : createRoot(container)
  if (!hydrate) root.render(app(nodes))
  return { update: (nodes) => root.render(app(nodes)), unmount: () => root.unmount() }
}
