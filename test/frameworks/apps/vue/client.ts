import { createApp, createSSRApp, h, shallowRef } from 'vue'
import { Tree } from './tree'

export { act } from '../act'

export function mount(container, { root = Tree, nodes, hydrate }) {
  const state = shallowRef(nodes)
  const app = (hydrate ? createSSRApp : createApp)(() => h(root, nodes && { nodes: state.value }))
  app.mount(container)
  return { update: (next) => void (state.value = next), unmount: () => app.unmount() }
}
