import type { FastifyInstance } from 'fastify'

/** Runs `task` now, and then every `intervalMs` until the app closes. Runs never overlap. */
export async function repeat(app: FastifyInstance, intervalMs: number, task: () => Promise<void>): Promise<void> {
  await task()
  let running: Promise<void> | undefined
  const timer = setInterval(() => {
    running ??= task()
      .catch((err) => app.log.warn({ err }, 'a repeated task failed'))
      .finally(() => {
        running = undefined
      })
  }, intervalMs).unref()
  app.addHook('onClose', async () => {
    clearInterval(timer)
    await running
  })
}
