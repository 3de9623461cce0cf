import { setTimeout as sleep } from 'node:timers/promises'

/** Long enough for a loaded machine. Only a failing test waits it out. */
export const PATIENCE = 60_000

/** Asks until the answer is truthy, and gives that answer. */
export async function until(what, ask) {
  const deadline = Date.now() + PATIENCE
  for (;;) {
    const answer = await ask()
    if (answer) return answer
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`)
    await sleep(15)
  }
}
