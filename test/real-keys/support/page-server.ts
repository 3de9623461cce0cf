import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, resolve } from 'node:path'
import { json } from 'node:stream/consumers'
import { PATIENCE } from './until'

const ROOT = join(import.meta.dirname, '../../..')
const FOLDERS = {
  page: join(import.meta.dirname, '../page'),
  keychart: resolve(ROOT, process.env.KEYCHART_DIST ?? 'dist'),
  xstate: join(ROOT, 'node_modules/xstate/dist'),
}

/** Serves the test page and the built package on loopback, and calls the page's commands. */
export async function startPageServer() {
  if (!existsSync(join(FOLDERS.keychart, 'index.js')))
    throw new Error(`No build in ${FOLDERS.keychart}. Run "npm run build", or set KEYCHART_DIST.`)
  const waiting = new Map()
  let commands
  let lastId = 0

  const server = createServer(async (request, response) => {
    if (request.url === '/commands') {
      commands = response.writeHead(200, { 'content-type': 'text/event-stream' })
      return commands.write(': open\n\n')
    }
    if (request.url === '/reply') {
      const reply = await json(request)
      waiting.get(reply.id)?.(reply)
      return response.writeHead(204).end()
    }
    const [, folder, name, type] =
      /^\/(page|keychart|xstate)\/([\w.-]+\.(js|html))$/.exec(request.url) ?? []
    const file = folder && join(FOLDERS[folder], name)
    if (!file || !existsSync(file)) return response.writeHead(404).end()
    const mediaType = type === 'js' ? 'text/javascript' : 'text/html'
    response
      .writeHead(200, { 'content-type': `${mediaType}; charset=utf-8` })
      .end(readFileSync(file))
  })
  // Closing an idle connection races with a browser that is about to reuse it.
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    url: `http://127.0.0.1:${server.address().port}/page/index.html`,
    isConnected: () => !!commands,
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        const id = ++lastId
        const settle = ({ value, error }) => {
          clearTimeout(timer)
          waiting.delete(id)
          if (error) reject(new Error(`${name}() failed in the page: ${error}`))
          else resolve(value)
        }
        const timer = setTimeout(settle, PATIENCE, { error: 'no answer' })
        waiting.set(id, settle)
        commands.write(`data: ${JSON.stringify({ id, name, args })}\n\n`)
      }),
    dispose() {
      server.close()
      server.closeAllConnections()
    },
  }
}
