import { focusPath } from '../platform/dom'
import { standIn } from '../platform/key-event'
import { locate } from '../platform/place'
import { keylessShortcut, type BindingData } from '../routing/bindings'
import type { Keystroke } from '../routing/keystroke'
import type { Path } from '../routing/layer-order'
import { canRun, rankForRun } from '../routing/precedence'
import { instantPress } from '../routing/press'
import { NO_KEY } from './input'
import type { Parts } from './parts'

/** Where the focus is. A replay moves no focus, so for its handlers that is where the last key went. */
export const focusOf = ({ effects, dispatcher, heldKeys }: Parts): Path =>
  (effects.inHandler && dispatcher.isIn('replaying') && heldKeys.lastDown?.place?.path) ||
  focusPath()

/** `keymap.run`: gives a command an instant press, and says whether a binding took it. */
export function runCommand(
  parts: Parts,
  id: string,
  args: unknown,
  path = focusOf(parts),
): boolean {
  return parts.effects.batch(() => {
    parts.effects.notify({ type: 'run', id, args, path })
    return runFirst(parts, [...(parts.registry.commands.get(id) ?? [])], args, path)
  })
}

/** Gives an instant press to the first of these bindings that can fire and does not pass. */
export function runFirst(
  { registry, environment, dispatcher }: Parts,
  bindings: readonly BindingData[],
  args: unknown,
  path: Path,
): boolean {
  const event = standIn({})
  return rankForRun(registry, bindings.map(keylessShortcut), path).some((shortcut) => {
    const { removed, spent } = shortcut.binding
    // A handler that passed may have unbound or blocked the ones after it.
    if (removed || spent || !canRun(registry, shortcut.binding, path)) return false
    if (!environment.when(shortcut, event)) return false
    const [time, place] = [environment.now(), locate(path, NO_KEY, environment.platform)]
    const keystroke: Keystroke = { key: NO_KEY, event, repeat: false, time, place, others: [] }
    keystroke.up = { time, reason: 'keyup', lastDown: keystroke }
    const press = instantPress(shortcut, keystroke, args)
    dispatcher.send({ type: 'RUN', press })
    return !press.passed
  })
}
