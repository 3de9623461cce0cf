import { field, layer, recorder, shortcut, value } from './nodes'

/** A page and a dialog for it. A server and a browser each make their own, as handlers cannot be sent. */
export function createScene(log) {
  const logs = (name) => () => void log(name)
  return {
    page: [
      value('label', 'label', String, 'Mod+S'),
      value('held', 'heldKeys', (keys) => `[${keys}]`),
      value('live', 'bindings', ({ length }) => String(length), { live: true }),
      shortcut('save', 'Mod+S', logs('save')),
      shortcut('pan', 'p', { onPress: logs('pan'), onRelease: logs('end pan') }),
      recorder('recorder', { onResult: (result) => log(result.shortcut) }),
    ],
    dialog: layer(
      'dialog',
      { exclusive: true },
      shortcut('close', 'Escape', logs('close')),
      shortcut('yes', 'y', logs('yes')),
      field('reply', 'Enter', logs('send')),
    ),
  }
}
