import { JSDOM, VirtualConsole } from 'jsdom'
import { createRequire } from 'node:module'
import { compileFunction, createContext, runInContext } from 'node:vm'
import { bundle } from './bundle'

const ENTRY = `
  export * from './client'
  export { createKeymap, defineCommands } from 'keychart'
  export { createSettings } from 'keychart/settings'
  export { createKeyboard, createTestClock } from 'keychart/testing'
`

function createComplaints() {
  const complaints = []
  function complain(...parts) {
    const text = parts.map((part) => part?.cause?.stack ?? part?.stack ?? part).join(' ')
    if (!text.includes('Lit is in dev mode')) complaints.push(text)
  }
  return { complaints, complain }
}

/** A window on a Mac with the framework in it. Whatever it prints or throws lands in `complaints`. */
export async function openPage(framework, extra = '', options = {}) {
  const code = await bundle(framework, ENTRY + extra, options)
  const { complaints, complain } = createComplaints()
  const virtualConsole = new VirtualConsole()
  for (const level of ['warn', 'error', 'jsdomError']) virtualConsole.on(level, complain)
  const dom = new JSDOM('<!doctype html><body></body>', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole,
  })
  const { window } = dom
  Object.defineProperty(window.navigator, 'platform', { value: 'MacIntel' })
  // React's scheduler needs a task that jsdom lacks, and Angular marks what it uses.
  Object.assign(window, { setImmediate, MessageChannel, TextEncoder })
  window.performance.mark = () => {}
  const module = { exports: {} }
  compileFunction(code, ['module'], { parsingContext: dom.getInternalVMContext() })(module)
  return { ...module.exports, window, document: window.document, complaints }
}

/** The framework's server renderer, with Node's globals, in a realm that it is free to fill with shims. */
export async function openServer(framework, extra = '') {
  const entry = `export * from './server'; export { createKeymap } from 'keychart'; ${extra}`
  const code = await bundle(framework, entry, { server: true })
  const module = { exports: {} }
  const parsingContext = createContext()
  const realm = runInContext('globalThis', parsingContext)
  for (const name of Object.getOwnPropertyNames(globalThis))
    if (!(name in realm)) realm[name] = globalThis[name]
  realm.global = realm
  const { complaints, complain } = createComplaints()
  // A new realm's own console prints nothing.
  Object.assign(realm.console, { warn: complain, error: complain })
  const load = compileFunction(code, ['module', 'require'], { parsingContext })
  load(module, createRequire(import.meta.url))
  return { ...module.exports, complaints }
}
