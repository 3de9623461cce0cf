import { NODES, Root } from './tree'
import { provideZonelessChangeDetection, reflectComponentType, signal } from '@angular/core'
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser'

let running

export async function act(action) {
  await action()
  await running?.whenStable()
}

/** Puts a server's HTML in the page. Angular looks for its first comment in the body itself. */
export function parse(container, html) {
  container.innerHTML = html
  container.before(container.firstChild)
}

export async function mount(container, { root = Root, nodes, hydrate }) {
  const state = signal(nodes)
  if (!hydrate) container.append(document.createElement(reflectComponentType(root).selector))
  const app = (running = await bootstrapApplication(root, {
    providers: [
      provideZonelessChangeDetection(),
      { provide: NODES, useValue: state },
      hydrate ? provideClientHydration() : [],
    ],
  }))
  return {
    update: (next) => state.set(next),
    unmount() {
      running = undefined
      app.destroy()
    },
  }
}
