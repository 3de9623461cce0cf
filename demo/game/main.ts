import { createKeymap, createReplay, type Recording } from 'keychart'
import { createActions, createLoop, createTouchControls } from 'keychart/game'
import { mountHeader } from '../shared/header'
import { draw } from './draw'
import './game.css'
import { bindMenuKeys } from './menu-keys'
import { byId, write } from './page'
import { mountRebinding } from './rebinding'
import { isMenu, showControls, showScore, showScreen, type Screen } from './screens'
import { createWorld, step, type World } from './world'

const stage = byId('stage')
const canvas = stage.querySelector('canvas')!
const pen = canvas.getContext('2d')!

const keymap = createKeymap()
const replay = createReplay(keymap)
const play = keymap.layer('play')
// Exclusive, so that it releases the actions and hides them.
const menu = keymap.layer('pause', { exclusive: true })
// Live keys reach no binding of a keymap that replays, so stopping the replay needs one of its own.
const remote = createKeymap()
const remoteActions = createActions(remote, { stop: ['Escape', 'GamepadB', 'GamepadStart'] })

const actions = createActions(
  keymap,
  {
    move: {
      up: ['[KeyW]', 'ArrowUp', 'GamepadDpadUp'],
      down: ['[KeyS]', 'ArrowDown', 'GamepadDpadDown'],
      left: ['[KeyA]', 'ArrowLeft', 'GamepadDpadLeft'],
      right: ['[KeyD]', 'ArrowRight', 'GamepadDpadRight'],
      stick: 'GamepadLeftStick',
      description: 'Move',
    },
    dash: { keys: ['Space', 'MouseLeft', 'GamepadA'], description: 'Dash' },
    nova: { keys: ['[KeyE]', 'MouseRight', 'GamepadB'], description: 'Nova' },
  },
  { layer: play, element: canvas, opposite: 'last' },
)

createTouchControls(actions, {
  controls: [
    {
      type: 'stick',
      action: 'move',
      floating: true,
      left: 0,
      bottom: 0,
      width: '50%',
      height: 170,
    },
    { action: 'dash', label: 'Dash', right: 16, bottom: 20, width: 84, height: 84 },
    { action: 'nova', label: 'Nova', right: 92, bottom: 92 },
  ],
})

let screen: Screen = 'title'
let world = createWorld(1, 880, 520)
let run: { readonly start: World; end?: World; recording?: Recording }
let best = 0
let speed = 1

const loop = createLoop({
  element: stage,
  tick(): void {
    if (screen === 'replay' && !actions.replaying) return endReplay()
    if (!actions.tick()) return
    step(world, {
      move: actions.vector('move'),
      dash: actions.wasPressed('dash'),
      nova: actions.wasPressed('nova'),
    })
    if (screen === 'playing' && world.tick >= world.end) endRun()
  },
  render(fraction): void {
    // The menus need the gamepad while nothing ticks.
    if (isMenu(screen)) actions.poll()
    remoteActions.tick()
    if (screen === 'replay') stage.querySelector('progress')!.value = world.tick / run.end!.tick
    draw(pen, world, fraction)
    showScore(world)
  },
  resize({ pixelRatio }): void {
    canvas.width = canvas.clientWidth * pixelRatio
    canvas.height = canvas.clientHeight * pixelRatio
  },
})

function show(next: Screen, story?: string): void {
  screen = next
  menu[isMenu(next) ? 'activate' : 'deactivate']()
  loop[isMenu(next) ? 'pause' : 'resume']()
  remote[next === 'replay' ? 'resume' : 'pause']()
  setSpeed(1)
  showScreen(next, world, story)
}

function setSpeed(next: number): void {
  speed = next
  loop.configure({ speed })
  write('speed', `${speed}×`)
}

/** The arena takes the canvas's shape, with much the same area on every screen. */
function freshWorld(): World {
  const stretch = Math.sqrt(Math.min(Math.max(canvas.clientWidth / canvas.clientHeight, 0.6), 2.4))
  return createWorld(Date.now() >>> 0, Math.round(660 * stretch), Math.round(660 / stretch))
}

function startRun(): void {
  world = freshWorld()
  run = { start: structuredClone(world) }
  show('playing')
  replay.record()
}

function endRun(): void {
  run = { ...run, end: world, recording: replay.stop() }
  const story = world.score > best ? 'That is your best so far.' : `Your best is ${best}.`
  best = Math.max(best, world.score)
  show('over', story)
  // The player may still be hammering the dash button.
  byId('menu').inert = true
  setTimeout(() => {
    byId('menu').inert = false
    byId('play').focus({ preventScroll: true })
  }, 500)
}

function startReplay(): void {
  world = structuredClone(run.start)
  show('replay')
  void replay.play(run.recording!)
}

function endReplay(): void {
  const whole = world.tick === run.end!.tick
  const same = JSON.stringify(world) === JSON.stringify(run.end)
  replay.cancel()
  world = run.end!
  const verdict = same ? 'ended in exactly the same world' : 'went its own way'
  show(
    'over',
    whole ? `The replay ${verdict}, after ${world.tick} ticks.` : 'The replay was stopped.',
  )
}

function back(): void {
  if (!byId('controls').hidden) showControls(false)
  else if (screen === 'paused') show('playing')
}

// A replay presses these keys again, and then they do nothing: the run has no ticks from its pauses.
const pause = (): void => void (screen === 'playing' && show('paused'))
keymap.bind(['Escape', 'p', 'GamepadStart'], () => (isMenu(screen) ? back() : pause()), {
  id: 'pause',
  description: 'Pause',
  global: true,
  repeat: false,
})
menu.bind('GamepadB', back, { description: 'Back' })
bindMenuKeys(menu, stage)
remoteActions.onUp('stop', () => screen === 'replay' && endReplay())
window.addEventListener('blur', pause)
window.addEventListener('gamepaddisconnected', pause)

const rebinding = mountRebinding(keymap)
const clicks = {
  play: startRun,
  pause,
  resume: back,
  finish: endRun,
  watch: startReplay,
  stop: endReplay,
  speed: (): void => setSpeed(speed < 4 ? speed * 2 : 1),
  rebind: (): void => showControls(true),
  done(): void {
    rebinding.cancel()
    back()
  },
  fullscreen: (): unknown =>
    loop.fullscreen.active ? loop.fullscreen.exit() : loop.fullscreen.request(),
}
for (const [id, onclick] of Object.entries(clicks)) byId(id).onclick = onclick

mountHeader('game', keymap)
world = freshWorld()
show('title')
loop.start()
