// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import { attachVim } from 'keychart/vim'
import { expect, test } from 'vitest'
import { readCases } from '../support/fixtures'
import { stringEditor } from './string-editor'
import { typeInto } from './support'

const cases = Object.entries(
  ['vim.jsonl', 'vim-real.jsonl', 'vim-more.jsonl']
    .flatMap((name) => readCases(name))
    .reduce((topics, each) => {
      ;(topics[each.topic] ??= []).push(each)
      return topics
    }, {}),
)

test.each(cases)('a textarea ends as Vim 9 did: %s', (_, edits) => {
  const field = document.body.appendChild(document.createElement('textarea'))
  const errors = []
  const keymap = createKeymap({ onError: (error) => errors.push(error) })
  const differences = edits.flatMap(({ text, cursor, keys, then }) => {
    field.value = text
    field.setSelectionRange(cursor, cursor)
    const vim = attachVim(keymap, field, { statusLine: false })
    typeInto(field, keys)
    vim.dispose()
    const got = { text: field.value, cursor: field.selectionStart }
    return got.text === then.text && got.cursor === then.cursor
      ? []
      : { keys, text, cursor, then, got }
  })
  keymap.dispose()
  expect(differences).toEqual([])
  expect(errors).toEqual([])
})

test('so does an editor that is fed the everyday commands', () => {
  const keymap = createKeymap({ target: null })
  const differences = readCases('vim-everyday.jsonl').flatMap(({ text, cursor, keys, then }) => {
    const editor = stringEditor(text, cursor)
    const vim = attachVim(keymap, editor)
    vim.feed(keys)
    vim.dispose()
    const { anchor, head } = editor.selection()
    const got = { text: editor.text, cursor: Math.min(anchor, head) }
    return got.text === then.text && got.cursor === then.cursor ? [] : { keys, cursor, then, got }
  })
  expect(differences).toEqual([])
})
