// Modifiers are bits, so that comparing two sets of them is one operation.
export const CONTROL = 1
export const ALT = 2
export const SHIFT = 4
export const META = 8
/** Written `Mod`. It becomes Control or Meta once the platform is known. */
export const MOD = 16
/** The modifiers that make a key a command, as opposed to typing. */
export const COMMAND_MODIFIERS = CONTROL | ALT | META

/** A modifier as the canonical form writes it. */
export type Modifier = 'Mod' | 'Control' | 'Alt' | 'Shift' | 'Meta'

/** The systems whose keyboards differ. iOS counts as `mac`, Android and ChromeOS as `linux`. */
export type Platform = 'mac' | 'windows' | 'linux'

/** Keys that are down together. With no `keys`, it is a step of modifiers alone. */
export interface Step {
  readonly mods: number
  readonly keys: readonly string[]
}

// In canonical order.
const MODIFIERS: readonly Modifier[] = ['Mod', 'Control', 'Alt', 'Shift', 'Meta']

/** The bit of a modifier's canonical name, or 0 for any other key. */
export const modifierBit = (name: string): number =>
  name === 'Mod'
    ? MOD
    : name === 'Control'
      ? CONTROL
      : name === 'Alt'
        ? ALT
        : name === 'Shift'
          ? SHIFT
          : name === 'Meta'
            ? META
            : 0

/** The bit of the modifier that usually sits at a position such as `[ShiftLeft]`, or 0. */
export const positionBit = (key: string): number =>
  key[0] === '[' ? modifierBit(/^\[(\w+)(?:Left|Right)]/.exec(key)?.[1] ?? '') : 0

export const modifierNames = (mods: number): Modifier[] =>
  MODIFIERS.filter((name) => mods & modifierBit(name))

/** The bit that `Mod` stands for. */
export const mainModifier = (platform: Platform): number => (platform === 'mac' ? META : CONTROL)

/** The modifiers that are down when a step is pressed on a platform. */
export function modifiersOn({ mods, keys }: Step, platform: Platform): number {
  for (let i = 0; i < keys.length; i++) mods |= positionBit(keys[i]!)
  return mods & MOD ? (mods ^ MOD) | mainModifier(platform) : mods
}

export const stepText = (step: Step): string =>
  [...modifierNames(step.mods), ...step.keys].join('+')

export const shortcutText = (steps: readonly Step[]): string => steps.map(stepText).join(' ')
