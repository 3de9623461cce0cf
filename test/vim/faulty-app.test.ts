// @vitest-environment jsdom
import { attachVim, createVim } from 'keychart/vim'
import { expect, test, vi } from 'vitest'
import { rig } from '../support/rig'
import { stringEditor } from './string-editor'

const editorWith = (fields) => ({ ...stringEditor(''), ...fields })

test('a macro that the store refuses is reported, ends, and can still be played', () => {
  const { keymap, keyboard, errors } = rig()
  const [run, full] = [vi.fn(), new Error('The storage is full.')]
  const set = () => {
    throw full
  }
  const vim = createVim(keymap, { motions: ['j'], run, macros: { get() {}, set } })
  keyboard.press('q a j q')
  expect([vim.recording, errors]).toEqual([undefined, [full]])
  vim.feed('@a')
  expect(run).toHaveBeenCalledTimes(2)
})

test('an async typedText is named', () => {
  const vim = createVim(rig().keymap, { run() {}, typedText: async () => 'a' })
  vim.setMode('insert')
  expect(() => vim.feed('<Esc>')).toThrow('typedText gives a string')
})

test('a bad store or element is refused before anything is set up', () => {
  const { keymap } = rig()
  const onChange = vi.fn()
  expect(() => createVim(keymap, { run() {}, macros: {} })).toThrow('`macros` needs')
  expect(() => attachVim(keymap, editorWith({ element: '#text', onChange }))).toThrow('selector')
  expect([keymap.layers(), onChange.mock.calls]).toEqual([[], []])
})

test('an editor whose onChange gives no undo is still let go', () => {
  const element = document.createElement('div')
  attachVim(rig().keymap, editorWith({ element, onChange() {} })).dispose()
  expect(element.hasAttribute('data-vim-mode')).toBe(false)
})
