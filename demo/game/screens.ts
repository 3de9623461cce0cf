import { byId, write } from './page'
import { RUN_TICKS, type World } from './world'

export type Screen = 'title' | 'playing' | 'paused' | 'over' | 'replay'

const RULES =
  'Dash through the red hunters: each hit raises your multiplier and gives the dash back. Five gold sparks charge a nova. You have one minute.'

export const isMenu = (screen: Screen): boolean => screen !== 'playing' && screen !== 'replay'

/** Shows a screen's parts of the page, and puts the focus on the first of them. */
export function showScreen(screen: Screen, world: World, story = RULES): void {
  const paused = screen === 'paused'
  const shown = {
    menu: isMenu(screen),
    controls: false,
    playback: screen === 'replay',
    resume: paused,
    finish: paused,
    play: !paused,
    watch: screen === 'over',
    fullscreen: document.fullscreenEnabled,
  }
  for (const [id, on] of Object.entries(shown)) byId(id).hidden = !on
  byId('stage').dataset.screen = screen
  write('headline', paused ? 'Paused' : screen === 'over' ? `${world.score} points` : 'Ready?')
  write('story', story)
  write('play', screen === 'over' ? 'Play again' : 'Play')
  byId(!isMenu(screen) ? 'stage' : paused ? 'resume' : 'play').focus({ preventScroll: true })
}

/** Swaps the menu for the rebinding screen, or back. */
export function showControls(open: boolean): void {
  byId('menu').hidden = open
  byId('controls').hidden = !open
  ;(open ? byId('commands').querySelector('button')! : byId('rebind')).focus()
}

export function showScore({ score, combo, lives, tick }: World): void {
  write('score', `${score}`)
  write('combo', combo > 1 ? `×${combo}` : '')
  write('time', `${Math.ceil((RUN_TICKS - tick) / 60)} s`)
  write('lives', '●'.repeat(lives).padEnd(3, '○'))
  byId('lives').ariaLabel = `Lives: ${lives}`
}
