/** @jsxImportSource react */
import { defineCommands } from 'keychart'
import * as angular from 'keychart/angular'
import * as lit from 'keychart/lit'
import * as preact from 'keychart/preact'
import * as react from 'keychart/react'
import * as solid from 'keychart/solid'
import * as svelte from 'keychart/svelte'
import * as vue from 'keychart/vue'
import type { LitElement } from 'lit'
import { computed, ref } from 'vue'

declare const host: LitElement & { keys: string }
declare const text: string
declare function save(): void

react.useShortcuts([{ keys: text, handler: (event, match) => event.key + match.shortcut }])
react.useShortcuts([
  { keys: 'Mod+S', handler: save, id: 'save' },
  { keys: ['g i', { key: 'i', alt: true }], handler: save },
])
react.useShortcuts({ j: (event) => event.key, Space: { onRelease: (_, match) => match.reason } })
vue.useShortcut(ref(text), ref(save), () => ({ enabled: false }))
vue.useShortcuts(computed(() => [{ keys: text, handler: save }]))
vue.useLayer(() => text, { priority: ref(1) })
solid.createShortcut(() => (text ? 'a' : 'b'), save)
svelte.useShortcuts(() => [text].map((keys) => ({ keys, handler: save })))
angular.injectLayer(() => ({ exclusive: true }))

const commands = defineCommands({ archive: { keys: 'e' } })
react.useShortcut(commands.archive, save)
react.useShortcuts([
  { keys: commands.archive, handler: save },
  { keys: 'j', handler: save },
])
react.useShortcutLabel(commands.archive)
react.useKeyHeld(commands.archive)
preact.useShortcut(commands.archive, save)
vue.useShortcut(ref(commands.archive), save)
solid.createShortcut(() => commands.archive, save)
svelte.useShortcut(commands.archive, save)
svelte.shortcut(commands.archive, save)
angular.injectShortcut(commands.archive, save)
new lit.ShortcutController(host, commands.archive, save)
lit.shortcut(commands.archive)
// @ts-expect-error a misspelt command
react.useShortcut(commands.archvie, save)
// @ts-expect-error a bare id has no keys to bind
react.useShortcut({ id: 'archive' }, save)

// As standard decorators, which this program cannot turn on beside the experimental ones.
const decorator = lit.shortcut((element: typeof host) => element.keys)
decorator(save, {} as ClassMethodDecoratorContext<typeof host, typeof save>)
decorator(undefined, {} as ClassFieldDecoratorContext<typeof host, typeof save>)

// @ts-expect-error a misspelt key
react.useShortcut('Mod+Entr', save)
// @ts-expect-error a misspelt key
preact.useShortcut('Mod+Entr', save)
// @ts-expect-error a misspelt key
vue.useShortcut('Mod+Entr', save)
// @ts-expect-error a misspelt key
solid.createShortcut('Mod+Entr', save)
// @ts-expect-error a misspelt key
svelte.shortcut('Mod+Entr', save)
// @ts-expect-error a misspelt key
angular.injectShortcut('Mod+Entr', save)
// @ts-expect-error a misspelt key
new lit.ShortcutController(host, 'Mod+Entr', save)
// @ts-expect-error a misspelt key
lit.shortcut('Mod+Entr')
// @ts-expect-error a misspelt key in a list
react.useShortcuts([{ keys: 'Escpae', handler: save }])
// @ts-expect-error a misspelt key in a prop
export const wrong = <react.Shortcuts bindings={{ Escpae: save }} />
// @ts-expect-error a layer is passed by its handle
react.useShortcut('a', save, { layer: 'dialog' })
