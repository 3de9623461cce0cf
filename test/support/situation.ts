import { createKeymap } from 'keychart'
import { createTestClock } from 'keychart/testing'

const STATES = ['AltGraph', 'CapsLock', 'NumLock']

/** A key event as a fixture describes it. `keyCode` is forced, as not every DOM takes it as an option. */
function keyEvent({ type, bare, prevented, ...init }) {
  const options = { bubbles: true, cancelable: true, composed: true }
  if (bare) return new Event(type, options)
  const states = Object.fromEntries(STATES.map((state) => [`modifier${state}`, !!init[state]]))
  const event = new KeyboardEvent(type, { ...options, ...init, ...states })
  return Object.defineProperty(event, 'keyCode', { value: init.keyCode ?? 0 })
}

function select(selectors) {
  const [outer, inner] = selectors.split(' ')
  const element = document.querySelector(outer)
  return inner ? element.shadowRoot.querySelector(inner) : element
}

function focused() {
  let element = document.activeElement ?? document.body
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element
}

/**
 * Plays one situation of `behaviour.jsonl` or `recorded.jsonl` in the current document, be it jsdom
 * or a browser. Gives what happened and what should have, in the same shape.
 */
export function playSituation({
  html = '',
  platform,
  keymap: options,
  layers = {},
  bind,
  steps,
  fired,
}) {
  if (document.body.setHTMLUnsafe) document.body.setHTMLUnsafe(html)
  else document.body.innerHTML = html
  const clock = createTestClock()
  const keymap = createKeymap({ platform, clock, onConflict: 'allow', onError() {}, ...options })
  const [log, actual, expected, bindings] = [[], [], [], new Map()]
  const check = (what, got, wanted) => {
    actual.push([what, got])
    expected.push([what, wanted])
  }

  for (const [name, { target, parent, ...rest }] of Object.entries(layers))
    keymap.layer(name, {
      ...rest,
      target: target && select(target),
      parent: parent && keymap.layer(parent),
    })
  for (const { keys, name = keys, layer, options = {}, phases, then } of bind) {
    const logger = (entry) => (_, match) => {
      log.push(entry)
      if (then === 'pass') match.pass()
      if (then === 'throw') throw new Error('on purpose')
      if (then === 'unbind') match.binding.unbind()
      if (then?.startsWith('activate ')) keymap.layer(then.slice(9)).activate()
    }
    const phased = phases?.map((phase) => [
      `on${phase[0].toUpperCase()}${phase.slice(1)}`,
      logger(`${name}:${phase}`),
    ])
    const target = options.target && select(options.target)
    const owner = layer ? keymap.layer(layer) : keymap
    bindings.set(
      name,
      owner.bind(keys, phased ? Object.fromEntries(phased) : logger(name), { ...options, target }),
    )
  }

  steps.forEach((step, i) => {
    const { type, name } = step
    if (type === 'keydown' || type === 'keyup') {
      const event = keyEvent(step)
      focused().dispatchEvent(event)
      if ('prevented' in step) check(`step ${i} prevented`, event.defaultPrevented, step.prevented)
    } else if (type === 'expect') {
      if (step.fired) check(`step ${i} fired`, [...log], step.fired)
      if (step.held) check(`step ${i} held`, keymap.isHeld(step.held), step.is)
      if (step.idle) check(`step ${i} held keys`, keymap.heldKeys(), [])
    } else if (type === 'wait') clock.advance(step.ms)
    else if (type === 'focus' || type === 'showModal') select(name)[type]()
    else if (type === 'activate' || type === 'deactivate') keymap.layer(name)[type]()
    else if (type === 'unbind') bindings.get(name).unbind()
    else if (type === 'blur')
      for (const kind of ['blur', 'focus']) window.dispatchEvent(new Event(kind))
    else if (type === 'hide') document.dispatchEvent(new Event('visibilitychange'))
    else
      focused().dispatchEvent(
        new MouseEvent(type, { bubbles: true, cancelable: true, composed: true }),
      )
  })
  if (fired) check('fired', [...log], fired)
  keymap.dispose()
  return { actual, expected }
}
