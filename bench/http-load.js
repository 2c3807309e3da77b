// CPU a request: the server runs in a process of its own and reports its own CPU time, so the client's is left out.
import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { Pool } from 'undici'
import { cpuMicros } from './measure.js'

/** Call in the server's process. */
export async function serve(app) {
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  process.on('message', () => process.send(cpuMicros())).on('disconnect', () => process.exit())
  process.send(origin)
}

/** Keeps every connection busy for `ms`. `clients` is `[header, printf format of its value, number of values]`. */
async function runWrk(url, { ms, connections, headers = {}, clients, expectedStatus = 200 }) {
  const args = ['--threads', '1', '--connections', String(connections), '--duration', '1h', '--timeout', '10s']
  for (const [name, value] of Object.entries(headers)) args.push('--header', `${name}: ${value}`)
  const script = clients
    ? ['--script', `${import.meta.dirname}/requests.lua`, url, '--', ...clients.map(String)]
    : [url]
  const running = promisify(execFile)('wrk', [...args, ...script])
  // Its own durations are whole seconds. It also reports when it is interrupted.
  const timer = setTimeout(() => running.child.kill('SIGINT'), ms)
  const { stdout } = await running
    .catch((cause) => Promise.reject(new Error('wrk failed. Install it with: apt-get install wrk', { cause })))
    .finally(() => clearTimeout(timer))
  const numberAt = (pattern) => Number(stdout.match(pattern)?.[1] ?? 0)
  const requests = numberAt(/(\d+) requests in/)
  const refused = numberAt(/Non-2xx or 3xx responses: (\d+)/)
  if (requests === 0 || refused !== (expectedStatus < 400 ? 0 : requests) || stdout.includes('Socket errors')) {
    throw new Error(`Expected only ${expectedStatus}:\n${stdout}`)
  }
  return { requests, perSecond: numberAt(/Requests\/sec:\s+([\d.]+)/) }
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
    /** Loads `path` to saturation with wrk. Gives `requests`, `perSecond`, and the server's CPU `micros` for one. */
    async saturate({ path = '/', ...options }) {
      const before = await cpu()
      const result = await runWrk(origin + path, { connections, ...options })
      return { ...result, micros: ((await cpu()) - before) / result.requests }
    },
    async stop() {
      await pool.close()
      child.disconnect()
    },
  }
}
