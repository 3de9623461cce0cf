import { keyAt } from './label'
import { isCharacter } from './names'
import {
  ALT,
  COMMAND_MODIFIERS,
  CONTROL,
  META,
  modifiersOn,
  stepText,
  type Platform,
  type Step,
} from './step'

/** A reason why a valid shortcut may serve its users badly. */
export interface ShortcutWarning {
  /**
   * - `reserved`: the browser or the system keeps the chord.
   * - `altgr`: Control+Alt types characters on many Windows layouts.
   * - `character-only`: typing or speech input can fire it by accident.
   */
  readonly code: 'reserved' | 'altgr' | 'character-only'
  /** A sentence in English. */
  readonly message: string
}

const PC_BROWSER =
  'Control+w Control+t Control+n Control+Shift+w Control+Shift+t Control+Shift+n Control+Shift+q Control+F4'
const TABS = 'Control+Tab Control+Shift+Tab Control+PageUp Control+PageDown'
const PC_SYSTEM =
  'Alt+Tab Alt+Shift+Tab Alt+F4 Alt+Space Alt+Escape Control+Alt+Delete Control+Alt+Tab'

// Chords that a page never gets, or cannot prevent. `Mod+S` and its like can be taken over.
const KEPT: Readonly<Record<Platform, Readonly<Record<'browser' | 'system', readonly string[]>>>> =
  {
    mac: {
      browser: [
        TABS,
        'Meta+w Meta+t Meta+n Meta+q Shift+Meta+w Shift+Meta+t Shift+Meta+n Alt+Meta+ArrowLeft Alt+Meta+ArrowRight',
      ],
      system: [
        'Meta+Tab Shift+Meta+Tab Meta+Space Alt+Meta+Space Control+Meta+Space Meta+` Meta+h Alt+Meta+h Meta+m',
        'Alt+Meta+d Alt+Meta+Escape Control+Meta+q Shift+Meta+q Shift+Meta+3 Shift+Meta+4 Shift+Meta+5',
        'Control+ArrowUp Control+ArrowDown Control+ArrowLeft Control+ArrowRight',
      ],
    },
    windows: {
      browser: [TABS, PC_BROWSER],
      system: [PC_SYSTEM, 'Control+Escape Control+Shift+Escape'],
    },
    linux: {
      browser: [TABS, PC_BROWSER, 'Control+q'],
      system: [
        PC_SYSTEM,
        'Alt+F2 Control+Alt+t Control+Alt+ArrowLeft Control+Alt+ArrowRight Control+Alt+ArrowUp Control+Alt+ArrowDown',
      ],
    },
  }

/** What speaks against a shortcut on a platform, with at most one warning of each code. */
export function shortcutWarnings(steps: readonly Step[], platform: Platform): ShortcutWarning[] {
  const pressed = steps.map((step) => ({
    mods: modifiersOn(step, platform),
    keys: step.keys.map((key) => keyAt(key)),
  }))
  const warnings: ShortcutWarning[] = []
  const kept = pressed.find((step) => keeperOf(step, platform))
  if (kept)
    warnings.push({
      code: 'reserved',
      message: `The ${keeperOf(kept, platform)} keeps ${stepText(kept)} for itself, so the page may never get it.`,
    })
  if (platform === 'windows' && pressed.some(isAltGr))
    warnings.push({
      code: 'altgr',
      message: 'On Windows, Control+Alt acts as AltGr, which types characters on many layouts.',
    })
  if (pressed.every(isTyping))
    warnings.push({
      code: 'character-only',
      message:
        'Typing or speech input can fire a shortcut of characters alone by accident. Let users turn it off or change it.',
    })
  return warnings
}

function keeperOf(step: Step, platform: Platform): 'browser' | 'system' | undefined {
  // Windows and the Linux desktops claim the logo key as a whole.
  if (platform !== 'mac' && step.mods & META) return 'system'
  return (['browser', 'system'] as const).find((keeper) =>
    KEPT[platform][keeper].some((chords) => chords.split(' ').includes(stepText(step))),
  )
}

const isPrintable = (key: string): boolean =>
  isCharacter(key) || /^(?:Plus|Space|\[Intl\w+]|\[Numpad(?!Enter)\w+])$/.test(key)

const isAltGr = ({ mods, keys }: Step): boolean =>
  (mods & COMMAND_MODIFIERS) === (CONTROL | ALT) && keys.some(isPrintable)

const isTyping = ({ mods, keys }: Step): boolean =>
  !(mods & COMMAND_MODIFIERS) && keys.length > 0 && keys.every(isPrintable)
