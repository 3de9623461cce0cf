import { hash } from '@ember/helper'
import { defineCommands } from 'keychart'
import {
  bindings,
  heldKeys,
  keyHeld,
  layer,
  onShortcut,
  onShortcuts,
  pending,
  shortcut,
  shortcutLabel,
  shortcuts,
} from 'keychart/ember'

const save = (event: KeyboardEvent) => event.key
const commands = defineCommands({ archive: { keys: 'e' } })
const takesText = (text: string) => text

export const Right = <template>
  {{#each (heldKeys) as |key|}}{{takesText key}}{{/each}}
  {{#let (pending) as |sequence|}}{{sequence.steps.length}}{{/let}}
  {{#let (layer exclusive=true) as |own|}}{{shortcut "g i" save layer=own}}{{/let}}
  {{takesText (shortcutLabel (hash id="save") style="words")}}
  {{shortcut commands.archive save}} {{shortcutLabel commands.archive}}
  <div {{onShortcut commands.archive save}}></div>
  <div {{onShortcuts (hash j=save) repeat=false}}></div>
</template>

export const Wrong = <template>
  {{! @glint-expect-error: a misspelt key }}
  {{shortcut "Mod+Entr" save}}

  {{! @glint-expect-error: no handler }}
  {{shortcut "Mod+S"}}

  {{! @glint-expect-error: a misspelt option }}
  {{shortcut "Mod+S" save enabeld=true}}

  {{! @glint-expect-error: a misspelt key in a list }}
  {{shortcuts (hash Escpae=save)}}

  {{! @glint-expect-error: a misspelt key in a modifier }}
  <div {{onShortcut "Mod+Entr" save}}></div>

  {{! @glint-expect-error: a modifier is no helper }}
  {{onShortcut "Mod+S" save}}

  {{! @glint-expect-error: it gives a boolean }}
  {{takesText (keyHeld "Shift")}}

  {{#each (bindings) as |binding|}}
    {{! @glint-expect-error: no such field }}
    {{binding.title}}
  {{/each}}
</template>
