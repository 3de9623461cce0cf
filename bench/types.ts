// How long the compiler takes to check 500 bindings, with literals checked and as plain strings.
import { join } from 'node:path'
import { createRequire } from 'node:module'

const ts: typeof import('typescript') = createRequire(join(process.cwd(), 'bench/'))('typescript')

const BINDINGS = 500
const ROUNDS = 7
const file = join(process.cwd(), 'bench/unsaved.ts')
const options = {
  strict: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2023.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

const modifiers = ['Mod+', 'Ctrl+Shift+', 'alt-', '⌥⌘', 'g ', 'Mod+K Mod+', 'Space f ', 'Strg + ']
const keys = [
  ...'abcdefghijklmnopqrstuvwxyz0123456789/.;=',
  ...'Enter,Esc,Tab,Page Down,Up,Down,Left,Right,Home,End,Del,[KeyW],Numpad1'.split(','),
  ...Array.from({ length: 12 }, (_, i) => `F${i + 1}`),
]
const calls = modifiers
  .flatMap((modifier) => keys.map((key) => `bind('${modifier}${key}', () => {})`))
  .slice(0, BINDINGS)
  .join('\n')

const signatures = {
  'plain strings': 'declare function bind(keys: string, handler: () => void): void',
  'checked literals': `import type { Checked, ShortcutKeys } from '../src/parser/literal'
    declare function bind<const K extends ShortcutKeys>(keys: Checked<K>, handler: () => void): void`,
}

function check(text: string): { ms: number; instantiations: number } {
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name))
  const program = ts.createProgram([file], options, host)
  program.getTypeChecker()
  const before = process.cpuUsage()
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file))
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
  const { user, system } = process.cpuUsage(before)
  return { ms: (user + system) / 1000, instantiations: program.getInstantiationCount() }
}

console.log(`Checking ${BINDINGS} different bindings, median processor time of ${ROUNDS} rounds`)
for (const [name, signature] of Object.entries(signatures)) {
  const rounds = Array.from({ length: ROUNDS }, () => check(`${signature}\n${calls}`))
  const { ms, instantiations } = rounds.sort((a, b) => a.ms - b.ms)[ROUNDS >> 1]!
  console.log(`${name}: ${ms.toFixed(0)} ms, ${instantiations} type instantiations`)
}
