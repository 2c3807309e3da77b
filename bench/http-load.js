// CPU a request: the server runs in a process of its own and reports its own CPU time, so the client's is left out.
import { execFile, execFileSync, fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { Pool } from 'undici'
import { cpuMicros } from './measure.js'

/** Call in the server's process. */
export async function serve(app) {
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  process.on('message', () => process.send(cpuMicros())).on('disconnect', () => process.exit())
  process.send(origin)
}

/**
 * Keeps every connection busy for `ms`. The requests may differ by `clients`, which is `[header, printf format of its
 * value, number of values]`, or by `paths`.
 */
async function runWrk(url, { ms, connections, headers = {}, clients, paths, expectedStatus = 200 }) {
  const args = ['--threads', '1', '--connections', String(connections), '--duration', '1h', '--timeout', '10s']
  for (const [name, value] of Object.entries(headers)) args.push('--header', `${name}: ${value}`)
  const [file, values] = paths ? ['paths.lua', paths] : ['requests.lua', clients]
  const script = values ? ['--script', `${import.meta.dirname}/${file}`, url, '--', ...values.map(String)] : [url]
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

/**
 * Runs all contenders at once in each round, and returns each round's results. After `shareOneCore` they meet the same
 * machine to the millisecond, which taking turns cannot promise.
 */
export async function sideBySide(contenders, { warmUps, rounds }) {
  const names = Object.keys(contenders)
  const samples = []
  for (let round = 0; round < warmUps + rounds; round++) {
    const order = names.map((_, offset) => names[(round + offset) % names.length])
    samples.push(Object.fromEntries(await Promise.all(order.map(async (name) => [name, await contenders[name]()]))))
  }
  return samples.slice(warmUps)
}

let cores

/** Puts `servers` on one core, and this process and all that it starts later, such as wrk, on another. Linux only. */
export function shareOneCore(servers) {
  if (process.platform !== 'linux') return
  cores ??= readFileSync('/proc/self/status', 'utf8')
    .match(/Cpus_allowed_list:(.*)/)[1]
    .match(/\d+/g)
  const pin = (pid, core) => execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', core, String(pid)])
  pin(process.pid, cores[0])
  for (const { pid } of servers) pin(pid, cores.at(-1))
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
    pid: child.pid,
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
