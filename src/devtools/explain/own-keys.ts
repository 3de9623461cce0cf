import type { Key, Place } from '../../keymap/plugin-host'

// Registered, so that a logger from one copy of this entry knows the panel of another.
const PANEL = /* @__PURE__ */ Symbol.for('keychart.panel')
const OPERATES = /^(Tab|Enter|Space|Arrow|Mouse|Wheel)/

/** Marks an element as a devtools panel, whose keys are no business of the app's. */
export const markPanel = (element: object): object => Object.assign(element, { [PANEL]: true })

/** Whether a key types into a panel or works its controls. Other keys still go to the app. */
export const isPanelKey = (key: Key, { path, text }: Place): boolean =>
  (text || OPERATES.test(key.name)) && path.some((node) => PANEL in node)
