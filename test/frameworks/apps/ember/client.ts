import { renderSettled } from '@ember/renderer'
import { run } from '@ember/runloop'
import { tracked } from '@glimmer/tracking'
import { act as nextTask } from '../act'
import { visit } from './tree.gts'

class State {
  @tracked nodes
}

export async function act(action) {
  await nextTask(action)
  await renderSettled()
}

export async function mount(rootElement, { root, nodes, hydrate }) {
  const state = Object.assign(new State(), { nodes })
  const options = { rootElement, _renderMode: hydrate ? 'rehydrate' : undefined }
  const instance = await visit(state, options, root)
  return {
    update: (next) => void (state.nodes = next),
    unmount: () => run(() => [instance.destroy(), instance.application.destroy()]),
  }
}
