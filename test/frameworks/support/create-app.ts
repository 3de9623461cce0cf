function find(root, selector) {
  const inShadow = () =>
    [...root.querySelectorAll('*')]
      .map(({ shadowRoot }) => shadowRoot && find(shadowRoot, selector))
      .find(Boolean)
  return root.querySelector(selector) ?? inShadow()
}

/** One test's use of a page. Each action resolves once the framework has rendered what it caused. */
export function createApp(page) {
  const { act, document } = page
  const container = document.body.appendChild(document.createElement('div'))
  const keyboard = page.createKeyboard(document)
  const keymaps = []
  const log = []
  const shared = () => document[Symbol.for('keychart.keymap')]
  let mounted

  const mount = (options) => act(async () => void (mounted = await page.mount(container, options)))
  async function unmount() {
    await act(() => mounted?.unmount())
    mounted = undefined
  }

  return {
    container,
    keyboard,
    act,
    mount,
    unmount,
    /** The keymap that components share when nothing provides one. */
    shared,
    /** A handler that logs its name. */
    logs: (name) => () => void log.push(name),
    /** What was logged since the last call. */
    fired: () => log.splice(0),
    render: (...nodes) => (mounted ? act(() => mounted.update(nodes)) : mount({ nodes })),
    /** Puts a server's HTML in the page. */
    receive: (html) => (page.parse ? page.parse(container, html) : (container.innerHTML = html)),
    press: (keys) => act(() => keyboard.press(keys)),
    hold: (keys) => act(() => keyboard.hold(keys)),
    release: (keys) => act(() => keyboard.release(keys)),
    find: (selector) => find(container, selector),
    text: (selector) => find(container, selector).textContent.trim(),
    createKeymap(options) {
      keymaps.push(page.createKeymap(options))
      return keymaps.at(-1)
    },
    /** Cleans up, and gives what the page has complained of. */
    async close() {
      await unmount()
      keyboard.release()
      for (const keymap of [shared(), ...keymaps]) keymap?.dispose()
      container.remove()
      return page.complaints.splice(0)
    },
  }
}
