// The keys that devtools does not explain: those of a secret field, and those of the panel itself.
import {
  isSecret,
  type HeldKey,
  type Key,
  type Keystroke,
  type Place,
  type Resolution,
} from '../../keymap/plugin-host'

/** Whether explaining a key would give a secret one away: itself, one held with it, or an earlier step. */
export const revealsSecret = (key: HeldKey & Partial<Keystroke>, before?: Resolution): boolean =>
  isSecret(key) ||
  !!key.others?.some((other) => !other.key.modifier && isSecret(other)) ||
  (!!before && revealsSecret(before.keystroke, before.before))

// Registered, so that a logger from one copy of this entry knows the panel of another.
const PANEL = /* @__PURE__ */ Symbol.for('keychart.panel')
const OPERATES = /^(Tab|Enter|Space|Arrow|Mouse|Wheel)/

/** Marks an element as a devtools panel, whose keys are no business of the app's. */
export const markPanel = (element: object): object => Object.assign(element, { [PANEL]: true })

/** Whether a key types into a panel or works its controls. Other keys still go to the app. */
export const isPanelKey = (key: Key, { path, text }: Place): boolean =>
  (text || OPERATES.test(key.name)) && path.some((node) => PANEL in node)
