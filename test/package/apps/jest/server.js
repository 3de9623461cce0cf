/* eslint-disable @typescript-eslint/no-require-imports -- Jest runs CommonJS. */
const { createElement } = require('react')
const { renderToString } = require('react-dom/server')
const { App } = require('./app')

console.error = console.log
process.stdout.write(renderToString(createElement(App)))
