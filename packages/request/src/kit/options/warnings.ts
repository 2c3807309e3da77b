import type { FastifyInstance } from 'fastify'

export interface WarningLog {
  warn(message: string): void
}

/** For code that runs without a server, and so without a logger. */
export const processWarnings: WarningLog = { warn: (message) => process.emitWarning(message, 'PairWarning') }

const topicsByServer = new WeakMap<object, Set<string>>()

/** Warns once for each server and topic, however many plugins and scopes notice the same thing. */
export function warnOnce(app: FastifyInstance, topic: string, message: string): void {
  const topics = topicsByServer.get(app.server) ?? new Set()
  if (topics.has(topic)) return
  topicsByServer.set(app.server, topics.add(topic))
  app.log.warn(message)
}
