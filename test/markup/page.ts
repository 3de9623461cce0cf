import { bindMarkup } from 'keychart/markup'
import { onTestFinished } from 'vitest'
import { rig } from '../support/rig'

/** Puts markup in the body, and gives a log of the clicks in it. */
export function render(html) {
  const log = []
  document.body.innerHTML = html
  const onClick = (event) => {
    event.preventDefault()
    log.push(event.composedPath()[0].id)
  }
  document.addEventListener('click', onClick, true)
  onTestFinished(() => document.removeEventListener('click', onClick, true))
  return log
}

export const byId = (id) => document.getElementById(id)

/** Lets mutation observers run. */
export const settle = () => Promise.resolve()

/** A page whose markup is bound. */
export function page(html, options) {
  const clicks = render(html)
  const tools = rig(options)
  return { ...tools, clicks, markup: bindMarkup(tools.keymap) }
}
