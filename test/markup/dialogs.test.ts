// @vitest-environment jsdom
import { bindMarkup } from 'keychart/markup'
import { expect, test } from 'vitest'
import { stage } from '../support/stage'

test('with inDialogs: false, markup outside a dialog is off, and markup inside it works', () => {
  const { keymap, play, log, $ } = stage({
    html: `<main><a id="page" data-hotkey="a"></a>
        <div role="dialog"><button id="focus"></button><a id="dialog" data-hotkey="b"></a></div></main>`,
    defaults: { inDialogs: false },
  })
  $('main').onclick = ({ target }) => void log.push(target.id)
  bindMarkup(keymap)
  expect(play('a b')).toBe('dialog')
  keymap.configure({ defaults: {} })
  expect(play('a b')).toBe('page, dialog')
})
