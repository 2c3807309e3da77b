// CPU a request: the server runs in a process of its own and reports its own CPU time, so the client's is left out.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { Pool } from 'undici'
import { cpuMicros } from './measure.js'

/** Call in the server's process. */
export async function serve(app) {
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  process.on('message', () => process.send(cpuMicros())).on('disconnect', () => process.exit())
  process.send(origin)
}

/** Forks `file`, which calls `serve`. */
export async function startBenchServer(file, args = [], connections = 32) {
  const child = fork(file, args)
  const [origin] = await once(child, 'message')
  const pool = new Pool(origin, { connections })

  async function cpu() {
    child.send('cpu')
    return (await once(child, 'message'))[0]
  }

  return {
    pool,
    /** Sends `count` requests, each made by `requestAt(index)`, and returns the server's CPU microseconds for one. */
    async load(count, requestAt, expectedStatus = 200) {
      let next = 0
      async function client() {
        while (next < count) {
          const { statusCode, body } = await pool.request(requestAt(next++))
          if (statusCode !== expectedStatus) throw new Error(`Got ${statusCode}: ${await body.text()}`)
          await body.dump()
        }
      }
      const before = await cpu()
      await Promise.all(Array.from({ length: connections }, client))
      return ((await cpu()) - before) / count
    },
    async stop() {
      await pool.close()
      child.disconnect()
    },
  }
}
