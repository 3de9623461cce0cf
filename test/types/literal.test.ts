import fc from 'fast-check'
import { normalizeShortcut } from 'keychart'
import { expect, test } from 'vitest'
import { nameTable } from '../../src/parser/names'
import { readCases } from '../support/fixtures'
import { READ } from '../parser/read'
import { createEditor } from './editor'

const editor = createEditor(`
import type { Checked, Handler, Keymap, Keys, ShortcutKeys } from 'keychart'
declare const bind: Keymap['bind'], run: Handler
declare function use<const K extends ShortcutKeys>(keys: Checked<K>): void`)

const bindAll = (texts) => texts.map((text) => `use(${JSON.stringify(text)})`).join('\n')

function isRead(text) {
  try {
    return !!normalizeShortcut(text)
  } catch {
    return false
  }
}

test('every spelling that the parser reads compiles', () => {
  const samples = readCases('spellings.jsonl').flatMap(({ text, means }) => [
    text,
    ...(means ?? []),
  ])
  const names = [...nameTable()].flatMap(([spelling, name]) => [
    spelling.replace(/^\[.+/, '$&]'),
    name,
  ])
  const pieces = fc.constantFrom(
    ...'Ctrl|Cmd/Ctrl|⌘ / Ctrl|Ctrl/⌘|⌘|⇧|+|+|-| | | + | then |a|É|😀|,|_|/|[|F1|2|Page|Down|up|Pfeil nach oben|Impr écran|Flèche haut|Retour arrière|page_up|[Key_A]|GamepadA|\t|\u00a0'.split(
      '|',
    ),
  )
  const mixed = fc
    .sample(fc.array(pieces, { minLength: 2, maxLength: 5 }), { seed: 1, numRuns: 2000 })
    .map((list) => list.join(''))
  const texts = [
    ...new Set([...samples, ...Object.values(READ).flat(), ...names, ...mixed, 'a '.repeat(200)]),
  ].filter(isRead)
  expect(texts.length).toBeGreaterThan(900)
  expect(editor.errors(bindAll(texts))).toEqual([])
})

test('a context may be typed by an interface', () => {
  const code = `
    interface Selection { count: number }
    declare const keymap: Keymap, selection: Selection
    keymap.setContext(selection)`
  expect(editor.errors(code)).toEqual([])
})

test('whatever is not a literal compiles', () => {
  const code = `
    declare const text: string, list: string[], fixed: readonly string[], n: number, loose: any
    declare const either: 'Mod+S' | 'g i', template: \`Alt+\${number}\`, branded: string & { id: 1 }
    declare const keys: Keys, completing: ShortcutKeys, object: { key: string; label: string }
    declare const handlers: Record<string, Handler>
    enum Named { Save = 'Mod+S' }
    bind(text, run); bind(list, run); bind(fixed, run); bind(loose, run); bind(either, run)
    bind(template, run); bind(\`Alt+\${n}\`, run); bind(branded, run); bind(Named.Save, run)
    bind(keys, run); bind(completing, run); bind(object, run); bind(n ? 'a' : ['b', text], run)
    bind([], run); bind([text, 'a', { key: 's', mod: true }, ...list], run); bind({ key: ' ' }, run)
    bind({ key: '+' }, run); bind({ key: text, shift: n > 0 }, run)
    bind(handlers); bind({ [text]: run }); bind({ j: (event) => event.key, 1: run, 'g i': run })
    const wrap = <const K extends ShortcutKeys>(keys: Checked<K>) => bind(keys, run)
    wrap('Mod+S')`
  expect(editor.errors(code)).toEqual([])
})

const mistakes = [
  [`bind('Ctlr+S', run)`, `'Ctlr+S'`, `Unknown key 'Ctlr'`],
  [`bind('Mod+Entr', run)`, `'Mod+Entr'`, `Unknown key 'Entr'`],
  [`bind('g ii', run)`, `'g ii'`, `Unknown key 'ii'`],
  [`bind('ctlr-↑', run)`, `'ctlr-↑'`, `Unknown key 'ctlr'`],
  [`bind('⌘Entr', run)`, `'⌘Entr'`, `Unknown key '⌘Entr'`],
  [`bind('Alt+Page', run)`, `'Alt+Page'`, `Unknown key 'Page'`],
  [`bind('[KeyWW]', run)`, `'[KeyWW]'`, `Unknown key '[KeyWW]'`],
  [`bind('F25', run)`, `'F25'`, `Unknown key 'F25'`],
  [`bind('Ctrl+', run)`, `'Ctrl+'`, `No key after 'Ctrl+'`],
  [`bind('', run)`, `''`, `No key`],
  [`bind('Ctrl C', run)`, `'Ctrl C'`, `with a plus: 'Ctrl+C'`],
  [`bind('Ctrl+K, Ctrl+C', run)`, `'Ctrl+K, Ctrl+C'`, `A comma is ambiguous`],
  [`use(['a', 'Ctlr+S'])`, `'Ctlr+S'`, `Unknown key 'Ctlr'`],
  [`use({ key: 'Entr', mod: true })`, `key`, `Unknown key 'Entr'`],
  [`use(['a', { key: 'Entr' }])`, `key`, `Unknown key 'Entr'`],
  [`use({ key: 's', ctlr: true })`, `ctlr`, `'ctlr' does not exist`],
  [`bind({ j: run, 'Ctlr+S': run })`, `'Ctlr+S'`, `Unknown key 'Ctlr'`],
  [`declare const k: 'a' | 'Entr'; bind(k, run)`, `k`, `Unknown key 'Entr'`],
  [`bind(5, run)`, `5`, `not assignable`],
]

test('a mistake is a compile error that names it', () => {
  expect(editor.errors(mistakes.map(([code]) => code).join('\n'))).toEqual(
    mistakes.map(([, at, message]) => ({ at, message: expect.stringContaining(message) })),
  )
})

test('the last overload names the mistake, since TypeScript 7 shows no other', () => {
  const [{ message }] = editor.errors(`bind('Ctlr+S', run)`)
  expect(message.split(/overload/i).at(-1)).toContain(`Unknown key 'Ctlr'`)
})

test('no overload of bind lets a mistake in an array or object through', () => {
  const calls = mistakes.flatMap(([code]) => /^use\((.*)\)$/.exec(code)?.[1] ?? [])
  expect(editor.errors(calls.map((keys) => `bind(${keys}, run)`).join('\n'))).toHaveLength(4)
})

test.each([
  [`bind('‸', run)`, ['Mod+S', 'Escape', 'j', '[KeyW]', 'MediaPlayPause']],
  [`bind('Mod+‸', run)`, ['Mod+S', 'Mod+Shift+P', 'Mod+Enter']],
  [`bind('Mod+Sh‸')`, ['Mod+Shift+P']],
  [`bind(['a', 'Alt+‸'], run)`, ['Alt+1', 'Alt+ArrowUp']],
  [`bind({ key: 'Ent‸' }, run)`, ['Enter']],
  [`bind({ key: 's', ‸ }, run)`, ['mod', 'shift']],
])('%s completes', (code, offered) => {
  expect(editor.completions(code)).toEqual(expect.arrayContaining(offered))
})
