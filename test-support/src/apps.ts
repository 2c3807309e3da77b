import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'

export interface Teardown {
  teardown(action: () => unknown): void
}

export interface LogLine {
  level: number
  msg?: string
  [field: string]: unknown
}

/** A Fastify instance that closes with the test. */
export function createApp(t: Teardown, options: FastifyServerOptions = {}): FastifyInstance {
  const app = Fastify({ forceCloseConnections: true, ...options })
  t.teardown(() => app.close())
  return app
}

/** Pass `logger` to Fastify, and read what it logged, at every level. */
export function captureLogs(): {
  logger: { level: string; stream: { write(line: string): void } }
  lines: LogLine[]
  warnings(): string[]
} {
  const lines: LogLine[] = []
  return {
    logger: { level: 'trace', stream: { write: (line) => void lines.push(JSON.parse(line)) } },
    lines,
    warnings: () => lines.filter((line) => line.level === 40).map((line) => line.msg ?? ''),
  }
}

export function listen(app: FastifyInstance): Promise<string> {
  return app.listen({ host: '127.0.0.1', port: 0 })
}
