/* eslint-disable @typescript-eslint/no-require-imports -- Jest runs CommonJS. */
const { useShortcut } = require('keychart/react')
const { KeychartHelp } = require('keychart/react/elements')
const { createElement, useState } = require('react')

exports.App = function App() {
  const [open, setOpen] = useState(false)
  useShortcut('e', () => {}, { description: 'Archive' })
  const onToggle = ({ target }) => setOpen(target.open)
  return createElement(KeychartHelp, { open, onToggle, className: open ? 'open' : 'closed' })
}
