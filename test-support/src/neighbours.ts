import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import type { Test } from 'tap'
import { createApp } from './apps.js'
import { freePort } from './ports.js'
import { tempDirectory } from './processes.js'

const SECRET = 'a secret of at least thirty-two characters'

async function neighbourOptions(): Promise<Record<string, object>> {
  return {
    '@fastify/jwt': { secret: SECRET },
    '@fastify/cookie': {},
    '@fastify/session': { secret: SECRET },
    '@fastify/helmet': {},
    '@fastify/compress': { threshold: 0 },
    '@fastify/multipart': {},
    '@fastify/formbody': {},
    '@fastify/static': { root: tempDirectory('static') },
    '@fastify/swagger': { openapi: { openapi: '3.1.0' } },
    '@fastify/http-proxy': { upstream: `http://127.0.0.1:${await freePort()}` },
    '@fastify/rate-limit': { max: 1000 },
    'fastify-raw-body': {},
  }
}

export interface Guest {
  /** Registers the plugin under test, and returns what `app.register` returned. */
  register(app: FastifyInstance): PromiseLike<unknown>
  /** Adds the host's routes, after both plugins. */
  routes?(app: FastifyInstance): void
  /** Asserts that the plugin does its job. */
  check(t: Test, app: FastifyInstance): Promise<void>
}

/** Runs `guest` beside each well-known plugin: in both orders, with and without `await`. */
export async function testBesideNeighbours(t: Test, guest: Guest): Promise<void> {
  for (const [name, options] of Object.entries(await neighbourOptions())) {
    const names = name === '@fastify/session' ? ['@fastify/cookie', name] : [name]
    const plugins: FastifyPluginAsync[] = await Promise.all(names.map(async (each) => (await import(each)).default))
    const neighbour = plugins.map((plugin) => (app: FastifyInstance) => app.register(plugin, { ...options }))

    await t.test(`beside ${name}`, async (t) => {
      for (const steps of [
        [guest.register, ...neighbour],
        [...neighbour, guest.register],
      ]) {
        for (const awaited of [true, false]) {
          const app = createApp(t)
          for (const step of steps) {
            const registration = step(app)
            if (awaited) await registration
          }
          guest.routes?.(app)
          await app.ready()
          await guest.check(t, app)
        }
      }
    })
  }
}
