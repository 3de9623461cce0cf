import type { Vector } from 'keychart/game'

// The rules. Nothing here reads a clock or `Math.random`, so the same input makes the same world.

export const RUN_TICKS = 60 * 60
export const DASH_REST = 45
export const FULL_CHARGE = 5
export const NOVA_TICKS = 30
export const SPARKLE_TICKS = 36
const DASH_TICKS = 11
const COMBO_TICKS = 150
const WARNING_TICKS = 50
const NOVA_SPEED = 9

export interface Body {
  x: number
  y: number
  vx: number
  vy: number
  /** In ticks. A hunter's is negative while it is only a warning. */
  age: number
}

export interface Sparkle extends Body {
  readonly kind: 'spark' | 'hunter' | 'ship'
  readonly text?: string
}

export interface World {
  readonly width: number
  readonly height: number
  seed: number
  tick: number
  /** The tick at which the run is over. */
  end: number
  score: number
  combo: number
  lives: number
  charge: number
  readonly ship: Body
  facing: Vector
  trail: Vector[]
  /** Each counts down, in ticks. */
  readonly left: { dash: number; rest: number; combo: number; safe: number; shake: number }
  nova: Body | undefined
  sparks: Body[]
  hunters: Body[]
  sparkles: Sparkle[]
}

export interface Intent {
  readonly move: Vector
  readonly dash: boolean
  readonly nova: boolean
}

const bodyAt = (x: number, y: number, age = 0): Body => ({ x, y, vx: 0, vy: 0, age })
const distance = (a: Vector, b: Vector): number => Math.hypot(a.x - b.x, a.y - b.y)
export const novaRadius = (nova: Body): number => nova.age * NOVA_SPEED

export const createWorld = (seed: number, width: number, height: number): World => ({
  width,
  height,
  seed,
  tick: 0,
  end: RUN_TICKS,
  score: 0,
  combo: 1,
  lives: 3,
  charge: 0,
  ship: bodyAt(width / 2, height / 2),
  facing: { x: 1, y: 0 },
  trail: [],
  left: { dash: 0, rest: 0, combo: 0, safe: 0, shake: 0 },
  nova: undefined,
  sparks: [],
  hunters: [],
  sparkles: [],
})

function random(world: World): number {
  world.seed = (Math.imul(world.seed, 1664525) + 1013904223) >>> 0
  return world.seed / 2 ** 32
}

function awayFromShip(world: World, gap: number, age?: number): Body {
  const within = (size: number): number => 40 + random(world) * (size - 80)
  for (;;) {
    const body = bodyAt(within(world.width), within(world.height), age)
    if (distance(body, world.ship) > gap) return body
  }
}

function burst(world: World, { x, y }: Vector, kind: Sparkle['kind'], points = 0): void {
  const spread = (): number => (random(world) - 0.5) * 8
  for (let i = 0; i < 12; i++)
    world.sparkles.push({ x, y, vx: spread(), vy: spread(), age: 0, kind })
  if (!points) return
  world.score += points * world.combo
  world.sparkles.push({ x, y, vx: 0, vy: -1.5, age: 0, kind, text: `+${points * world.combo}` })
  world.left.combo = COMBO_TICKS
}

function fly(world: World, { move, dash, nova }: Intent): void {
  const { ship, left } = world
  const push = Math.hypot(move.x, move.y)
  if (push && !left.dash) world.facing = { x: move.x / push, y: move.y / push }
  if (dash && !left.rest) Object.assign(left, { dash: DASH_TICKS, rest: DASH_REST })
  if (nova && world.charge === FULL_CHARGE) {
    world.nova = bodyAt(ship.x, ship.y)
    world.charge = 0
    left.shake = 10
  }
  ship.vx = left.dash ? world.facing.x * 14 : ship.vx * 0.8 + move.x * 0.9
  ship.vy = left.dash ? world.facing.y * 14 : ship.vy * 0.8 + move.y * 0.9
  ship.x = Math.min(Math.max(ship.x + ship.vx, 12), world.width - 12)
  ship.y = Math.min(Math.max(ship.y + ship.vy, 12), world.height - 12)
  world.trail = [{ x: ship.x, y: ship.y }, ...world.trail.slice(0, 15)]
}

/** Moves a hunter, and says whether it is still there. */
function hunt(world: World, hunter: Body): boolean {
  const { ship, left, nova } = world
  if (++hunter.age < 0) return true
  const gap = distance(hunter, ship) || 1
  const pull = (0.045 + (0.04 * world.tick) / RUN_TICKS) / gap
  hunter.x += hunter.vx = hunter.vx * 0.977 + (ship.x - hunter.x) * pull
  hunter.y += hunter.vy = hunter.vy * 0.977 + (ship.y - hunter.y) * pull
  if ((left.dash && gap < 34) || (nova && distance(hunter, nova) < novaRadius(nova))) {
    burst(world, hunter, 'hunter', 25)
    world.combo = Math.min(world.combo + 1, 9)
    // A hit gives the dash back, and a moment to aim the next one.
    Object.assign(left, {
      rest: Math.min(left.rest, left.dash),
      shake: 6,
      safe: Math.max(left.safe, 18),
    })
    return false
  }
  if (gap > 19 || left.safe) return true
  burst(world, ship, 'ship')
  Object.assign(left, { safe: 110, shake: 18, combo: 0 })
  if (!--world.lives) world.end = Math.min(world.end, world.tick + 60)
  return false
}

function gather(world: World, spark: Body): boolean {
  spark.age++
  if (distance(spark, world.ship) > 28) return true
  burst(world, spark, 'spark', 10)
  world.charge = Math.min(world.charge + 1, FULL_CHARGE)
  return false
}

/** Moves the world on by one tick. */
export function step(world: World, intent: Intent): void {
  const { left } = world
  world.tick++
  for (const timer of Object.keys(left) as (keyof typeof left)[]) left[timer] &&= left[timer] - 1
  if (!left.combo) world.combo = 1
  if (world.nova && ++world.nova.age > NOVA_TICKS) world.nova = undefined
  world.sparkles = world.sparkles.filter((sparkle) => {
    sparkle.x += sparkle.vx *= 0.94
    sparkle.y += sparkle.vy *= 0.94
    return ++sparkle.age < SPARKLE_TICKS
  })
  if (!world.lives) return

  fly(world, intent)
  world.sparks = world.sparks.filter((spark) => gather(world, spark))
  world.hunters = world.hunters.filter((hunter) => hunt(world, hunter))
  if (world.sparks.length < 3) world.sparks.push(awayFromShip(world, 110))
  // A wave comes every second and a half, and grows as the minute goes on.
  if (world.tick % 90 === 30)
    for (let i = 0; i <= (4 * world.tick) / RUN_TICKS; i++)
      world.hunters.push(awayFromShip(world, 190, -WARNING_TICKS))
}
