import { hydrate as hydrateInto, mount as mountInto, unmount } from 'svelte'
import { SvelteMap } from 'svelte/reactivity'
import Tree from './Tree.svelte'

export { act } from '../act'

export function mount(target, { root = Tree, nodes, hydrate }) {
  const state = new SvelteMap([['nodes', nodes]])
  const props = {
    get nodes() {
      return state.get('nodes')
    },
  }
  const app = (hydrate ? hydrateInto : mountInto)(root, { target, props })
  return { update: (next) => void state.set('nodes', next), unmount: () => unmount(app) }
}
