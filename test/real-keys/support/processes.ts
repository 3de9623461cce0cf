import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { PATIENCE } from './until'

const LIFETIME = '15m'

/** Programs that share a throwaway home folder, and end together. */
export function createProcesses() {
  const home = mkdtempSync(join(tmpdir(), 'keychart-keys-'))
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    LANG: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
  }
  const children = []
  const hasEnded = (child) => child.exitCode !== null || child.signalCode !== null

  function signalGroup(child, signal) {
    try {
      process.kill(-child.pid, signal)
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
  }

  return {
    home,
    env,
    async run(command, ...args) {
      return (await promisify(execFile)(command, args, { env, timeout: PATIENCE })).stdout
    },
    start(command, args, moreEnv = {}) {
      // `timeout` ends the program even if this process is killed before it can clean up.
      const child = spawn('timeout', ['--kill-after=5', LIFETIME, command, ...args], {
        env: { ...env, ...moreEnv },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: true,
      })
      const output = { stdout: '', stderr: '' }
      for (const name of ['stdout', 'stderr'])
        child[name].on('data', (text) => (output[name] += text))
      children.push(child)
      return {
        output,
        assertRunning() {
          if (hasEnded(child))
            throw new Error(`${command} ended early:\n${output.stderr.slice(-2000)}`)
        },
      }
    },
    async dispose() {
      for (const child of children.splice(0).reverse()) {
        signalGroup(child, 'SIGTERM')
        if (!hasEnded(child)) await once(child, 'exit')
        signalGroup(child, 'SIGKILL')
      }
      rmSync(home, { recursive: true, force: true, maxRetries: 10 })
    },
  }
}
