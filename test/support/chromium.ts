import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** The system's Chromium: `CHROMIUM` if set, or else the first one on the PATH. */
export function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((dir) => NAMES.map((n) => join(dir, n)))
  const found = process.env.CHROMIUM ?? onPath.find(existsSync)
  if (!found) throw new Error('No Chromium on the PATH. Install it, or set CHROMIUM to its path.')
  return found
}

// Chromium reads only the last `--disable-features`, so this list replaces Playwright's own.
const DISABLED_FEATURES = [
  // Each window would load two pages for its address bar, which cost more than most tests.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  // These get in the way of input, navigation or fullscreen under automation.
  'PaintHolding,SuppressFullscreenFromUnfocusedView,AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  // These reach for the network.
  'MediaRouter,LensOverlay,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch',
]

export const launchChromium = (args = [], options = {}) =>
  chromium.launch({
    ...options,
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      `--disable-features=${DISABLED_FEATURES}`,
      ...args,
    ],
  })
