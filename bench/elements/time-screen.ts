import { createKeymap } from 'keychart'
import 'keychart/elements'
import { createSettings, parseKeybindings } from 'keychart/settings'

/** Binds each entry of a file as a default, and times what a user does next, layout included. */
export async function timeScreen(file: string): Promise<Record<string, number>> {
  const keymap = createKeymap({ onConflict: 'allow' })
  const rules = parseKeybindings(file).rules.filter(({ command }) => /^[^-]/.test(command))
  for (const { key, command: id, when } of rules)
    keymap.bind(key, () => {}, { id, group: id.split('.')[0], when: when ? () => true : undefined })
  const settings = createSettings(keymap, { storage: null })
  const screen = Object.assign(document.createElement('keychart-settings'), { keymap })
  const help = Object.assign(document.createElement('keychart-help'), { keymap })
  const times: Record<string, number> = {}

  async function time(step: string, act: () => unknown): Promise<void> {
    await new Promise(requestAnimationFrame)
    const start = performance.now()
    act()
    await Promise.all([screen.updateComplete, help.updateComplete])
    document.body.getBoundingClientRect()
    times[step] = performance.now() - start
  }
  const find = (selector: string): HTMLInputElement => screen.shadowRoot!.querySelector(selector)!
  const search = (value: string) => (): boolean =>
    Object.assign(find('[type=search]'), { value }).dispatchEvent(new Event('input'))

  await time('open the settings', () => document.body.append(screen, help))
  await time('search: first letter', search('n'))
  await time('search: next letter', search('nu'))
  await time('search: clear', search(''))
  await time('change a key', () => settings.rebind(rules[0]!.command, 'F2'))
  await time('list the conflicts', () => find('.filters :last-child').click())
  await time('list all again', () => find('.filters :first-child').click())
  await time('open the help sheet', () => (help.open = true))
  await time('close it', () => (help.open = false))
  await time('import the whole file', () => settings.import(file))
  await time('change a key after that', () => settings.rebind(rules[0]!.command, 'F3'))
  return times
}
