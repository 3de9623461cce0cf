// Loads one entry in plain Node, and prints its names and what loading it changed.
import { createHook } from 'node:async_hooks'
import { createRequire } from 'node:module'

const [format, entry, ...dependencies] = process.argv.slice(2)
const load = format === 'require' ? createRequire(import.meta.url) : (name) => import(name)

// What Lit or a framework does as it loads is not the package's doing.
for (const name of dependencies) await load(name)

const globals = new Set(Reflect.ownKeys(globalThis))
const effects = []
const hook = createHook({
  init(id, type) {
    if (/^(Timeout|Immediate|MESSAGEPORT)$/.test(type)) effects.push(type)
  },
}).enable()
const names = Object.keys(await load(entry)).sort()
hook.disable()
effects.push(
  ...Reflect.ownKeys(globalThis)
    .filter((name) => !globals.has(name))
    .map(String),
)
if (globalThis.customElements?.get('keychart-keys')) effects.push('customElements.define')

console.log(JSON.stringify({ names, effects }))
