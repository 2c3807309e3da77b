import { join } from 'node:path'
import { freePort, needs, startDatabase, startProcess, waitFor } from '@pair/test-support'
import t from 'tap'
import { examplesIn, ROOT } from '../support/packages.js'
import { compile, createLinkedProject } from '../support/project.js'

const SERVER = `
  import pairApi from '@pair/api'
  import pairCrud from '@pair/crud'
  import Fastify from 'fastify'
  import { db } from './database.js'

  const config = { create: { idempotent: true } }
  const notes = { model: 'notes', operations: ['list', 'create'], readable: 'all', writable: 'all', config }
  const app = Fastify()
  const routes = (api) => api.register(pairCrud, { db, resources: { notes } })
  await app.register(pairApi, { prefix: '/api', db, authenticate: () => ({ id: 1 }), throttle: { maxAttempts: 1e6 }, routes })
  await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) })
  console.log('listening')`

t.test("with the manual's pool, a server outlives restarts of PostgreSQL under load", needs('postgres'), async (t) => {
  const { server: postgres, create } = await startDatabase(t, 'postgres')
  const setUp = examplesIn(join(ROOT, 'docs/production.md')).find((code) => code.includes('new pg.Pool'))
  const cwd = createLinkedProject({ 'database.ts': setUp, 'server.js': SERVER })
  await compile(cwd)
  const DATABASE_URL = await create('create table notes (id serial primary key, text text not null)')
  const PORT = String(await freePort())
  const server = startProcess(process.execPath, ['server.js'], { cwd, env: { DATABASE_URL, PORT } })
  t.teardown(() => server.stop())
  await server.waitForOutput(/listening/)

  const statuses = []
  let isLoading = true
  async function client(_, id) {
    while (isLoading) {
      const headers = {
        'content-type': 'application/json',
        ...(id % 4 === 1 && { 'idempotency-key': crypto.randomUUID() }),
      }
      const request = id % 2 ? { method: 'POST', headers, body: '{"text":"a"}' } : {}
      const response = await fetch(`http://127.0.0.1:${PORT}/api/notes`, request).catch(() => undefined)
      await response?.text()
      statuses.push(response?.status ?? 'no answer')
      if (!response) return
    }
  }
  const load = Promise.all(Array.from({ length: 20 }, client))
  async function waitForAnswers(what, fits) {
    const from = statuses.length + 60
    await waitFor(
      what,
      () => statuses.includes('no answer') || (statuses.length > from && statuses.slice(-60).every(fits)),
    )
  }
  for (let restarts = 0; restarts < 3; restarts++) {
    await waitForAnswers('successes', (status) => status < 300)
    await postgres.stop()
    await waitForAnswers('errors', (status) => status >= 500)
    await postgres.restart()
  }
  await waitForAnswers('the recovery', (status) => status < 300)
  isLoading = false
  await load
  t.strictSame([...new Set(statuses)].sort(), [200, 201, 500, 503], server.output())
})
