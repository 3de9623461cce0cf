import type { KeyEventLike, Keymap, Keys } from '../index'
import { predict } from '../extension/trace/predict'
import { toExplanation, type Explanation } from './explanation'
import { titleOf } from './sentences'

/** The options of `explain`. */
export interface ExplainOptions {
  /** Where the key goes. By default the event's target, or for a shortcut the focused element. */
  readonly target?: EventTarget | undefined
}

/**
 * Says what a key would do if it came now, and why each other binding would not fire. It fires
 * nothing and changes nothing. A shortcut is pressed step by step, and its last key is explained.
 * @example
 * explain(keymap, 'Mod+S').summary // 'Does not fire "Save". Its layer "editor" is inactive.'
 * @throws {ShortcutError} if the keys cannot be read.
 */
export function explain(
  keymap: Keymap,
  eventOrKeys: KeyEventLike | Keys,
  options: ExplainOptions = {},
): Explanation {
  const { ruling, winner, fires } = predict(keymap, eventOrKeys, options.target ?? undefined)
  const explanation = toExplanation(ruling)
  const earlier = ruling.secret ? [] : winner ? fires.slice(0, -1) : fires
  const titles = earlier.map((binding) => `"${titleOf(binding)}"`).join(', ')
  const summary = explanation.summary + (titles && ` The keys before it fire ${titles}.`)
  return { ...explanation, summary, winner: winner ?? null, fires }
}
