import createDocument from '@simple-dom/document'
import { visit } from './tree.gts'

function serialize(node) {
  if (node.nodeType === 3) return node.nodeValue
  if (node.nodeType === 8) return `<!--${node.nodeValue}-->`
  const attributes = node.attributes.map(({ name, value }) => ` ${name}="${value}"`).join('')
  const open = `<${node.tagName}${attributes}>`
  return node.tagName === 'INPUT' ? open : `${open}${inside(node)}</${node.tagName}>`
}

function inside(parent) {
  let html = ''
  for (let node = parent.firstChild; node; node = node.nextSibling) html += serialize(node)
  return html
}

// The options that FastBoot passes.
export async function render(nodes) {
  const document = createDocument()
  const options = {
    isBrowser: false,
    document,
    rootElement: document.body,
    _renderMode: 'serialize',
  }
  const instance = await visit({ nodes }, options)
  const html = inside(document.body)
  instance.destroy()
  return html
}
