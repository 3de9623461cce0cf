/* eslint-disable @typescript-eslint/no-require-imports -- Jest runs CommonJS. */
/* global test, expect, jest */
const { execFileSync } = require('node:child_process')
const { act, createElement } = require('react')
const { hydrateRoot } = require('react-dom/client')

globalThis.IS_REACT_ACT_ENVIRONMENT = true

test.each(require('./entries.json'))('%s loads', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([])
})

test('React 18 hydrates the help sheet, and ? opens it', async () => {
  const errors = jest.spyOn(console, 'error')
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = execFileSync('node', ['server.js'], { encoding: 'utf8' })
  expect(container.innerHTML).toBe('<keychart-help class="closed"></keychart-help>')
  const help = container.firstChild

  await act(async () => hydrateRoot(container, createElement(require('./app').App)))
  await act(async () => require('keychart/testing').createKeyboard(document).press('?'))
  expect(help.shadowRoot.textContent).toContain('Archive')
  expect(help.className).toBe('open')
  expect(errors).not.toHaveBeenCalled()
})
