import { describe, expect, test } from 'vitest'
import { createEditor } from './editor'

const editor = createEditor(`
import { createKeymap, defineCommands, type Command, type CommandDefinition, type Keymap, type Layer } from 'keychart'
import { bindActor, type ActorShortcuts } from 'keychart/xstate'
import { createActor, fromPromise, setup, type ActorRefFrom, type AnyActorRef } from 'xstate'
type Events = { type: 'PLAY' } | { type: 'SEEK'; to: number }
const machine = setup({ types: { events: {} as Events } }).createMachine({})
const player = createActor(machine)
declare const keymap: Keymap, layer: Layer, command: Command, text: string`)

const faults = (code) => editor.errors(code).map(({ at }) => at)

describe('defineCommands', () => {
  test('infers the ids, whatever the definitions have', () => {
    const code = `
      const commands = defineCommands({
        plain: { keys: 'e', description: 'Archive' },
        list: { keys: ['g i', 'Alt+1'] },
        object: { keys: { key: 's', mod: true } },
        computed: { keys: text },
        none: { description: 'No keys' },
        empty: {},
        noKeys: { keys: [] },
        guarded: { keys: 'Mod+Shift+x', when: (context, event) => !!context.ready && !event.repeat },
        'only.when': { when: ({ ready }) => !!ready },
      })
      const ids: ['plain', 'list', 'none', 'empty', 'guarded', 'only.when'] = [commands.plain.id,
        commands.list.id, commands.none.id, commands.empty.id, commands.guarded.id, commands['only.when'].id]
      const alone: 'a' = defineCommands({ a: { when: (context) => !!context.ready } }).a.id
      createKeymap({ commands }).bind(commands.plain, (event, match) => event.key + match.shortcut)
      layer.bind(commands.none, () => {}, { once: true })
      declare const loaded: Record<string, CommandDefinition>
      createKeymap({ commands: defineCommands(loaded) })
      keymap.run(commands.list)`
    expect(editor.errors(code)).toEqual([])
  })

  test('refuses a misspelt id, key or option, and points at it', () => {
    const cases = [
      [`defineCommands({ archive: { keys: 'e' } }).archiv`, 'archiv'],
      [`defineCommands({ a: {}, b: { when: (context) => !!context.x } }).c`, 'c'],
      [`defineCommands({ a: { keys: 'Mod+Entr' } })`, 'keys'],
      [`defineCommands({ a: { keys: ['e', 'Mod+Entr'] }, b: {} })`, "'Mod+Entr'"],
      [`defineCommands({ a: { keys: 'Mod+Entr', when: (context) => !!context.x } })`, 'keys'],
      [`defineCommands({ a: { keys: { key: 'Entr' } } })`, 'key'],
      [`defineCommands({ a: { keys: 5 } })`, 'keys'],
      [`defineCommands({ a: { key: 'e' } })`, 'key'],
      [`defineCommands({ a: { keys: 'e', descripton: 'A' } })`, 'descripton'],
    ]
    expect(faults(cases.map(([code]) => code).join('\n'))).toEqual(cases.map(([, at]) => at))
  })

  test('offers keys', () => {
    expect(editor.completions(`defineCommands({ a: { keys: '‸' } })`)).toContain('Mod+S')
  })
})

describe('bindActor', () => {
  test('takes every form of entry', () => {
    const code = `
      bindActor(keymap, player, {
        p: { type: 'PLAY' },
        1: { type: 'SEEK', to: 1 },
        'g s': (event, match) => ({ type: 'SEEK', to: event.key.length + match.duration }),
        'Mod+P': { event: { type: 'PLAY' }, description: 'Play', when: (context) => !!context.ready },
        play: { command, event: { type: 'PLAY' } },
        seek: { keys: ['2', 'Alt+2'], event: ({ key }) => (key ? { type: 'SEEK', to: +key } : undefined) },
      }, { group: 'Player' }).unbind()
      bindActor(layer, player, { p: (event) => ({ type: 'SEEK', to: event.location }) })
      bindActor(layer, player, { [text]: { type: 'PLAY' } })
      declare const child: ActorRefFrom<typeof machine>, any: AnyActorRef, some: ActorShortcuts<Events>
      bindActor(keymap, child, some)
      bindActor(keymap, any, { p: { type: 'ANYTHING' } })`
    expect(editor.errors(code)).toEqual([])
  })

  test('refuses a wrong event, key, option or actor', () => {
    const wrong = [
      `{ p: { type: 'PLYA' } }`,
      `{ p: { type: 'SEEK' } }`,
      `{ p: { type: 'SEEK', to: 'end' } }`,
      `{ p: () => ({ type: 'PLYA' }) }`,
      `{ p: { event: { type: 'PLYA' } } }`,
      `{ p: { event: { type: 'PLAY' }, descripton: 'Play' } }`,
      `{ play: { command, event: { type: 'SEEK' } } }`,
      `{ 'Mod+Entr': { type: 'PLAY' } }`,
      `{ 'Mod+Entr': () => ({ type: 'PLAY' }) }`,
      `{ 'Mod+Entr': { event: { type: 'PLAY' } } }`,
      `{ play: { keys: 'Mod+Entr', event: { type: 'PLAY' } } }`,
      `{ play: { keys: ['p', 'Mod+Entr'], event: (event) => ({ type: 'SEEK', to: event.location }) } }`,
    ].map((entries) => `bindActor(keymap, player, ${entries})`)
    wrong.push('bindActor(keymap, createActor(fromPromise(async () => 1)), {})')
    expect(editor.errors(wrong.map((code) => `// @ts-expect-error\n${code}`).join('\n'))).toEqual(
      [],
    )
  })
})

test('the compiler does not compare each of the 800 suggested keys with every other', () => {
  const code = `
    defineCommands({ a: { keys: 'e' }, b: { keys: ['g i', 'Alt+1'] } })
    bindActor(keymap, player, { play: { keys: ['p', 'Space'], event: { type: 'PLAY' } } })`
  expect(editor.comparisons(code)).toBeLessThan(100_000)
})
