import type { Vector } from 'keychart/game'
import {
  DASH_REST,
  FULL_CHARGE,
  NOVA_TICKS,
  novaRadius,
  SPARKLE_TICKS,
  type Body,
  type World,
} from './world'

const COLORS = { ship: '#8fe3ff', spark: '#ffd866', hunter: '#ff6b8b' }
const TURN = 2 * Math.PI
const calm = matchMedia('(prefers-reduced-motion: reduce)')

type Pen = CanvasRenderingContext2D

function disc(pen: Pen, { x, y }: Vector, radius: number, color: string, alpha = 1): void {
  Object.assign(pen, { fillStyle: color, globalAlpha: alpha })
  pen.beginPath()
  pen.arc(x, y, radius, 0, TURN)
  pen.fill()
}

function ring(
  pen: Pen,
  { x, y }: Vector,
  radius: number,
  color: string,
  alpha = 1,
  part = 1,
): void {
  Object.assign(pen, { strokeStyle: color, globalAlpha: alpha, lineWidth: 2.5 })
  pen.beginPath()
  pen.arc(x, y, radius, -TURN / 4, (part - 0.25) * TURN)
  pen.stroke()
}

function dart(pen: Pen, { x, y }: Vector, heading: number): void {
  Object.assign(pen, { fillStyle: COLORS.hunter, globalAlpha: 1 })
  pen.beginPath()
  for (const [angle, reach] of [
    [0, 15],
    [2.4, 13],
    [Math.PI, 4],
    [-2.4, 13],
  ] as const)
    pen.lineTo(x + Math.cos(heading + angle) * reach, y + Math.sin(heading + angle) * reach)
  pen.fill()
}

function drawShip(pen: Pen, { trail, left, charge, facing, tick }: World, at: Vector): void {
  const alpha = left.safe > 18 ? 0.55 + 0.3 * Math.sin(tick / 4) : 1
  trail.forEach((point, i) =>
    disc(pen, point, 10 - i * 0.55, COLORS.ship, alpha * (0.3 - i * 0.017)),
  )
  disc(pen, at, left.dash ? 28 : 17, COLORS.ship, 0.14)
  disc(pen, at, 10, left.dash ? '#fff' : COLORS.ship, alpha * (1 - (0.6 * left.rest) / DASH_REST))
  disc(
    pen,
    { x: at.x + facing.x * 25, y: at.y + facing.y * 25 },
    2.5,
    '#fff',
    left.rest ? 0.2 : 0.9,
  )
  ring(pen, at, 17, COLORS.spark, 0.9, charge / FULL_CHARGE)
  if (charge === FULL_CHARGE)
    ring(pen, at, 20 + (tick % 40) / 2, COLORS.spark, 1 - (tick % 40) / 40)
}

/** Draws the world as it was `1 - fraction` of a tick ago, so that motion is smooth at any frame rate. */
export function draw(pen: Pen, world: World, fraction: number): void {
  const { width, height, ship, nova, left, tick, trail } = world
  const { canvas } = pen
  const at = ({ x, y, vx, vy }: Body): Vector => ({
    x: x - vx * (1 - fraction),
    y: y - vy * (1 - fraction),
  })
  const scale = Math.min(canvas.width / width, canvas.height / height)
  const shake = calm.matches ? 0 : Math.sin(tick * 2.1) * left.shake * 0.4
  pen.resetTransform()
  pen.clearRect(0, 0, canvas.width, canvas.height)
  pen.setTransform(
    scale,
    0,
    0,
    scale,
    (canvas.width - width * scale) / 2 + shake,
    (canvas.height - height * scale) / 2,
  )
  Object.assign(pen, {
    fillStyle: '#14162b',
    globalAlpha: 1,
    font: '600 17px system-ui',
    textAlign: 'center',
  })
  pen.fillRect(0, 0, width, height)
  pen.fillStyle = '#2c3057'
  for (let x = 20; x < width; x += 40)
    for (let y = 20; y < height; y += 40) pen.fillRect(x - 1, y - 1, 2, 2)

  for (const spark of world.sparks) {
    const size = Math.min(spark.age / 10, 1)
    disc(pen, spark, size * (13 + 2 * Math.sin(spark.age / 9)), COLORS.spark, 0.18)
    disc(pen, spark, size * 6, COLORS.spark)
  }
  for (const hunter of world.hunters)
    if (hunter.age < 0)
      ring(pen, hunter, 10 - hunter.age * 0.5, COLORS.hunter, 0.8 + hunter.age / 70)
    else dart(pen, at(hunter), Math.atan2(hunter.vy, hunter.vx))
  if (nova) {
    disc(pen, nova, novaRadius(nova), COLORS.spark, 0.2 * (1 - nova.age / NOVA_TICKS))
    ring(pen, nova, novaRadius(nova), COLORS.spark, 1 - nova.age / NOVA_TICKS)
  }
  const from = trail[1] ?? ship
  if (world.lives && tick)
    drawShip(pen, world, at({ ...ship, vx: ship.x - from.x, vy: ship.y - from.y }))
  for (const sparkle of world.sparkles) {
    const { x, y } = at(sparkle)
    disc(
      pen,
      { x, y },
      sparkle.text ? 0 : 2.5,
      COLORS[sparkle.kind],
      1 - sparkle.age / SPARKLE_TICKS,
    )
    if (sparkle.text) pen.fillText(sparkle.text, x, y - 12)
  }
}
