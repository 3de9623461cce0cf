import { createKeymap, createReplay } from 'keychart'

/**
 * An app with a bit of all that routing depends on. It runs in a page, and with stand-ins for its
 * elements in Node. `outside` is state that only its conditions can see.
 */
export function createScene(elements, options = {}) {
  const log = []
  const outside = { ready: false }
  const keymap = createKeymap({ onConflict: 'allow', ...options })
  const logs = (name, then) => (event, match) => {
    log.push(`${name} ${event.key} ${match.reason ?? ''}`.trim())
    then?.(match)
  }
  const phases = (name) =>
    Object.fromEntries(
      ['onPress', 'onRepeat', 'onTap', 'onHold', 'onRelease'].map((phase) => [
        phase,
        logs(`${name}:${phase}`),
      ]),
    )

  const dialog = keymap.layer('dialog', { exclusive: true, active: false })
  dialog.bind('Escape', logs('close', dialog.deactivate))
  dialog.bind('a', logs('dialog a'))
  keymap.layer('list', { target: elements.list }).bind(['j', 'ArrowDown'], phases('list'))
  keymap.layer('mode', { active: false }).bind(
    'g',
    logs('mode g', (match) => match.pass()),
  )
  keymap.bind(
    'd',
    logs('open', () => dialog.activate()),
  )
  keymap.bind('Mod+s', logs('save'), { id: 'save', throttle: 400 })
  keymap.bind('g', phases('g'))
  keymap.bind('g g', logs('top'), { timeout: 200 })
  keymap.bind('g a s', logs('gas'))
  keymap.bind('j+k', phases('chord'), { within: 50 })
  keymap.bind('k', logs('k'), { repeat: { delay: 120, interval: 70 } })
  keymap.bind('s', logs('ready'), { when: () => outside.ready })
  keymap.bind(
    'a',
    logs('count', () => keymap.setContext({ count: keymap.getSnapshot().context.count + 1 })),
    {
      when: ({ count }) => count < 3,
    },
  )
  keymap.bind(
    'p',
    logs('pause', () => keymap.run('save') && keymap.pause()),
  )
  keymap.bind('Shift', phases('shift'))
  keymap.bind('Enter', logs('send'), { target: elements.field })
  keymap.setContext({ count: 0 })
  return { keymap, log, outside, replay: createReplay(keymap, options.replay) }
}
