// What the palette, the hints and the help sheet need to know of where the focus is.
import {
  shortcutsInForce,
  standIn,
  textsOf,
  type BindingData,
  type LayerData,
  type PluginHost,
} from '../keymap/plugin-host'

/** The keys that would fire a binding now. A user's key may have a `when` of its own. */
export const firingKeys = (host: PluginHost, binding: BindingData): string[] =>
  textsOf(
    shortcutsInForce(host, binding).filter((one) => host.environment.when(one, standIn({}), true)),
  )

/** The active layers that follow the focus or the pointer, and that a dialog would thus deactivate. */
export const layersFollowingUser = ({ registry }: PluginHost): LayerData[] =>
  [...registry.layers.byName.values()].filter(({ active, activateOn }) => active && activateOn)
