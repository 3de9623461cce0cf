const field = document.querySelector('input')
let keymap
let log = []
let events = []
let markers = 0

// These listeners come before the keymap's, so it never sees the marker key.
for (const type of ['keydown', 'keyup']) {
  addEventListener(
    type,
    (event) => {
      if (event.code !== 'F8') return events.push(event)
      event.preventDefault()
      event.stopImmediatePropagation()
      if (type === 'keyup') markers++
    },
    true,
  )
}
addEventListener('error', ({ message }) => log.push(`error: ${message}`))
// Unbound keys must not open the browser's own search bar or menus. Only fields need their defaults.
const wasPrevented = new WeakMap()
function keepFromBrowser(event) {
  wasPrevented.set(event, event.defaultPrevented)
  if (event.target !== field) event.preventDefault()
}

const logPhase = (keys, phase) => (_event, match) =>
  log.push([keys, phase, phase === 'release' && match.reason].filter(Boolean).join(':'))

const commands = {
  async bind(bindings) {
    // Imported here, so that a package that cannot load fails with its own error.
    const { createKeymap } = await import('keychart')
    commands.reset()
    keymap = createKeymap()
    for (const binding of bindings) {
      const { keys, phases, ...options } = typeof binding === 'string' ? { keys: binding } : binding
      const handlers = phases?.map((phase) => [
        `on${phase[0].toUpperCase()}${phase.slice(1)}`,
        logPhase(keys, phase),
      ])
      keymap.bind(keys, handlers ? Object.fromEntries(handlers) : logPhase(keys), options)
    }
    // Added again, to come after the keymap's listeners.
    removeEventListener('keydown', keepFromBrowser)
    addEventListener('keydown', keepFromBrowser)
  },
  async record() {
    const { createRecorder } = await import('keychart')
    createRecorder(keymap)
      .start()
      .then(({ status, shortcut }) => log.push([status, shortcut].filter(Boolean).join(':')))
  },
  focusField: () => field.focus(),
  reset() {
    keymap?.dispose()
    keymap = undefined
    field.blur()
    field.value = ''
    log = []
    events = []
  },
  state: () => ({
    log,
    markers,
    held: keymap?.heldKeys(),
    value: field.value,
    hasFocus: document.hasFocus(),
    keydowns: events.filter(({ type }) => type === 'keydown').map(({ key }) => key),
    prevented: events.filter((event) => wasPrevented.get(event)).map(({ code }) => code),
  }),
}
addEventListener('keydown', keepFromBrowser)

new EventSource('/commands').onmessage = async ({ data }) => {
  const { id, name, args } = JSON.parse(data)
  const reply = { id }
  try {
    reply.value = await commands[name](...args)
  } catch (error) {
    reply.error = `${error}\n${error.stack}`
  }
  await fetch('/reply', { method: 'POST', body: JSON.stringify(reply) })
}
