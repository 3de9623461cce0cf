import { createRecorder, formatShortcut, type Keymap } from 'keychart'
import { createSettings, type CommandSettings } from 'keychart/settings'
import { byId, element, write } from './page'

const HINT = 'Choose a control to change it.'

const deviceOf = (key: string): string =>
  /Gamepad|Mouse|Wheel/.exec(key)?.[0].replace('Wheel', 'Mouse') ?? 'Key'

/** The rebinding screen, and the legend under the game. */
export function mountRebinding(keymap: Keymap): { cancel(): void } {
  const settings = createSettings(keymap, { key: 'keychart-comet' })
  const recorder = createRecorder(keymap, { by: 'position', clearOnBackspace: false })
  const rows = new Map<string, HTMLButtonElement>()
  const commands = (): readonly CommandSettings[] =>
    settings.getSnapshot().commands.filter(({ bound }) => bound)

  function cap(key: string): HTMLElement {
    const { layout } = keymap.getSnapshot()
    const label = formatShortcut(key, { layout })
    return element('kbd', label.replace('Gamepad Dpad', 'D-pad').replace('Gamepad', 'Pad'))
  }

  async function rebind(id: string): Promise<void> {
    const isStick = id.endsWith('.stick')
    const ask = isStick ? 'Push a stick.' : 'Press a key, a mouse button or a gamepad button.'
    write('hint', `${ask} Escape cancels.`)
    rows.get(id)!.ariaPressed = 'true'
    const result = await recorder.start({
      id,
      validate: (keys) => isStick === keys.endsWith('Stick') || ask,
    })
    rows.get(id)!.ariaPressed = 'false'
    if (!recorder.getSnapshot().recording) write('hint', HINT)
    if (result.status !== 'recorded') return
    const { shortcut, conflicts } = result
    for (const other of conflicts) {
      if (other.id === undefined) continue
      settings.removeKey(other.id, shortcut)
      write('hint', `That was taken from “${other.description}”.`)
    }
    // A new key replaces only those of its own device.
    const keys = commands()
      .find((command) => command.id === id)!
      .keys.map(({ key }) => key)
    settings.rebind(id, [shortcut, ...keys.filter((key) => deviceOf(key) !== deviceOf(shortcut))])
  }

  function show(): void {
    for (const { id, description = id, keys } of commands()) {
      if (!rows.has(id)) {
        rows.set(id, byId('commands').appendChild(element('button')))
        rows.get(id)!.onclick = (): Promise<void> => rebind(id)
      }
      rows
        .get(id)!
        .replaceChildren(element('span', description), ...keys.map(({ key }) => cap(key)))
    }
    const first = (id: string): HTMLElement[] =>
      keymap.bindings({ id })[0]!.keys.slice(0, 1).map(cap)
    byId('legend').replaceChildren(
      element(
        'span',
        ...['up', 'left', 'down', 'right'].flatMap((way) => first(`move.${way}`)),
        ' Move',
      ),
      element('span', ...first('dash'), ' Dash'),
      element('span', ...first('nova'), ' Nova'),
      element('span', ...first('pause'), ' Pause'),
    )
  }

  byId('reset').onclick = (): void => settings.reset()
  write('hint', HINT)
  settings.subscribe(show)
  show()
  return { cancel: recorder.cancel }
}
