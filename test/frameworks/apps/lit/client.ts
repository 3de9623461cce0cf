import '@lit-labs/ssr-client/lit-element-hydrate-support.js'
import { hydrate as hydrateInto } from '@lit-labs/ssr-client'
import { render } from 'lit'
import { tree } from './tree'

export { act } from '../act'

// What a browser's parser does with declarative shadow roots, and jsdom's does not.
function attachShadowRoots(parent) {
  for (const template of parent.querySelectorAll('template[shadowrootmode]')) {
    const root = template.parentNode.attachShadow({ mode: 'open' })
    root.append(template.content)
    template.remove()
    attachShadowRoots(root)
  }
}

/** Puts a server's HTML in the page as it would be before any element is defined. */
export function parse(container, markup) {
  const inert = document.implementation.createHTMLDocument().createElement('div')
  inert.innerHTML = markup
  attachShadowRoots(inert)
  container.append(...inert.childNodes)
}

export function mount(container, { root: Root, nodes, hydrate }) {
  if (Root) container.append(new Root())
  else (hydrate ? hydrateInto : render)(tree(nodes), container)
  return {
    update: (next) => void render(tree(next), container),
    unmount: () => container.replaceChildren(),
  }
}
