import { parseSteps } from '../parser/parse'
import { ShortcutError } from '../parser/shortcut-error'
import { stepText } from '../parser/step'
import { detectPlatform } from '../platform/detect-platform'
import { forgetReadings } from '../platform/layout'
import { applyOptions } from './update'
import type { Core } from './core'
import { batch, trace } from './operation'
import type { KeymapConfig } from './keymap-api'
import { reconcile } from './offer'
import { checkChoice, checkFunction, checkOptions, withDefaults } from './options'
import { allRecords } from './registry'

function oneKey(text: string): string {
  const [step, second] = parseSteps(text)
  const name = stepText(step!)
  if (second || /.\+|^(Mod|Any)$/.test(name))
    throw new ShortcutError(text, 0, 'remap takes single keys')
  return name
}

/** Checks and applies the options that are given, apart from `target`. */
export function configure(core: Core, changes: KeymapConfig): void {
  if ('addEventListener' in changes) throw new TypeError('Pass an element as { target }.')
  const config = { ...core.config, ...changes }
  const staged = core.staged && { ...core.staged, ...changes }
  const { platform = detectPlatform(), characterKeys: wanted = true } = staged ?? config
  const { remap, defaults, onConflict, filter, onError } = config
  checkChoice('platform', platform, 'mac windows linux')
  checkOptions({ onConflict })
  if (defaults) checkOptions(defaults)
  if (filter) checkFunction('filter', filter)
  if (onError) checkFunction('onError', onError)
  const keys =
    remap && new Map(Object.entries(remap).map(([from, to]) => [oneKey(from), oneKey(to)]))

  batch(core, () => {
    const moved = platform !== core.keyboard.platform
    const characterKeys = !!wanted
    if (characterKeys !== core.characterKeys) core.version++
    Object.assign(core, { config, staged, characterKeys })
    Object.assign(core.keyboard, { platform, remap: keys })
    forgetReadings(core.keyboard.layout)
    trace(core, { type: 'configure' })
    if (moved || 'defaults' in changes)
      for (const record of allRecords(core))
        if (!record.gone) applyOptions(core, record, withDefaults(core, record.own), moved)
    reconcile(core)
  })
}
