import swagger from '@fastify/swagger'
import pairCrud from '@pair/crud'
import { createApp } from '@pair/test-support'
import { sql } from 'kysely'
import t from 'tap'
import { sqlite } from './support/databases.js'
import { ALL, callerOf, invalid, refusal } from './support/shop.js'

const code = 'PAIR_ERR_INVALID_RESOURCE'
const USERS = `
  CREATE TABLE teams (id INTEGER PRIMARY KEY, title TEXT);
  CREATE TABLE users (
    id INTEGER PRIMARY KEY, team_id INTEGER REFERENCES teams, email TEXT NOT NULL, pin TEXT, password_hash TEXT DEFAULT 'h4sh',
    is_admin BOOLEAN NOT NULL DEFAULT 0, version INTEGER NOT NULL DEFAULT 1, "constructor" TEXT, UNIQUE (email, password_hash)
  );
  INSERT INTO teams VALUES (1, 'Red'); INSERT INTO users (id, team_id, email, pin) VALUES (1, 1, 'ada@example.com', '1234')`

async function boot(t, opened, resources) {
  const { db } = typeof opened === 'string' ? await sqlite.open(t, opened) : opened
  const app = createApp(t)
  await app.register(swagger, { openapi: {} })
  await app.register(pairCrud, { db, resources })
  await app.ready()
  return { app, call: callerOf(app) }
}

await t.test('the boot stops until a resource says what it shows and takes', async (t) => {
  const readable = "readable: ['id', 'teamId', 'email', 'pin', 'passwordHash', 'isAdmin', 'version', 'constructor'],"
  const writable = "writable: ['teamId', 'email', 'pin', 'passwordHash', 'isAdmin', 'constructor'],"
  const users = (options) => boot(t, USERS, { users: { model: 'users', version: 'version', ...options } })
  await t.rejects(users({ operations: ALL }), { code, message: `  ${readable}\n  ${writable}` })
  await t.rejects(users({}), { code, message: /readable: .*,$/ })
  await t.rejects(users({ readable: 'all', operations: ['update'] }), { code, message: writable })

  const { app } = await users({ readable: 'all', operations: ['list', 'delete'] })
  const own = app.crud.resource('users')
  await t.rejects(own.update({}, 1, { isAdmin: true }), { code, message: writable }, "and so does the app's own write")
  t.throws(() => own.bodySchema('create'), { code, message: writable })
  t.equal((await own.update({}, 1, {}, { values: { isAdmin: true } })).isAdmin, true, 'unless it has no body')

  const model = { table: 'users', binds: { id: 'id', email: 'email' }, createRules: { email: 'required' } }
  const { call } = await boot(t, USERS, { users: { model, operations: ALL } })
  t.strictSame((await call('POST /users', { email: 'b' })).body, { id: 2, email: 'b' }, 'binds and rules say it too')
})

await t.test('what is not readable appears nowhere', async (t) => {
  const opened = await sqlite.open(t, USERS)
  const seen = []
  const beforeUpdate = ({ request, row, values }) => {
    seen.push(row.passwordHash)
    if (request.headers['x-bad']) values.isAdmin = 'yes'
  }
  const users = { model: 'users', operations: ALL, version: 'version', hooks: { beforeUpdate } }
  const resources = {
    users: { ...users, readable: ['id', 'email', 'version'], writable: ['email', 'pin'], includes: { team: 'teams' } },
    teams: { model: 'teams', readable: 'all', includes: { users: 'users' } },
  }
  await sql`alter table users add later_secret text default 'h4sh'`.execute(opened.db)
  const { app, call } = await boot(t, opened, resources)
  const replies = await Promise.all([
    ...[
      '/users?cursor=',
      '/users/1?include=team',
      '/teams?include=users',
      '/users?fields=x',
      '/users?sort=x',
      '/users?filter[x]=1',
    ].map((url) => call(`GET ${url}`)),
    call('POST /users', { email: 'new' }),
    call('POST /users', { email: 'ada@example.com' }),
    call('PATCH /users/1', {}),
    call('PATCH /users/1', {}, { 'x-bad': '1' }),
  ])
  t.strictSame(
    replies.map(({ status }) => status),
    [200, 200, 200, 400, 400, 400, 201, 409, 200, 400],
  )
  const everything = [...replies.map(({ text }) => text), JSON.stringify(app.swagger())].join()
  t.notMatch(everything, /password|h4sh|isAdmin|teamId|secret|constructor|1234/i)
  t.strictSame(seen, ['h4sh', 'h4sh'], 'a hook sees the whole row')

  t.strictSame(
    refusal(await call('POST /users', { email: 'c', isAdmin: true, constructor: 'x' })),
    invalid('isAdmin', 'constructor'),
  )
  const guess = async (body) => (await call('PATCH /users/1', body)).body
  t.strictSame(
    await guess({ passwordHash: 'h4sh' }),
    await guess({ passwordHash: 'wrong' }),
    'a right guess is a 400 too',
  )
  t.strictSame(
    [(await guess({ pin: '1234' })).version, (await guess({ pin: '9' })).version],
    [2, 3],
    'or is written too',
  )
})

await t.test('a forgotten scope stops the boot', async (t) => {
  const statements = `
    CREATE TABLE orgs (org TEXT PRIMARY KEY);
    CREATE TABLE settings (org TEXT PRIMARY KEY REFERENCES orgs);
    CREATE TABLE colours (id INTEGER PRIMARY KEY);
    CREATE TABLE users (id INTEGER PRIMARY KEY, ORG TEXT REFERENCES orgs);
    CREATE TABLE notes (
      id INTEGER PRIMARY KEY, org TEXT REFERENCES orgs, user_id INTEGER REFERENCES users, colour_id INTEGER REFERENCES colours
    )`
  const scope = { org: () => 'a' }
  const on = (model, options) => ({ model, readable: 'all', ...options })
  const notes = on('notes', { scope })
  const users = on('users', { scope, operations: [] })
  const bootWith = (resources) => boot(t, statements, resources)

  await t.rejects(bootWith({ notes }), {
    code,
    message: /refers to users, which also has org.*model: 'users'.*scope: false/,
  })
  const served = { code, message: /its table has org, by which notes is scoped; give it a scope too, or scope: false/ }
  await t.rejects(bootWith({ notes, users: on('users') }), served)
  await t.rejects(
    bootWith({ notes, users: { model: { table: 'users', binds: { id: 'id' } } } }),
    served,
    'without a bind',
  )
  await t.rejects(
    bootWith({ notes, users, settings: on('settings') }),
    served,
    'a table whose key points at the tenant',
  )
  await t.resolves(bootWith({ notes, users, orgs: on('orgs'), colours: on('colours') }), "the tenants' own table")
  await t.resolves(bootWith({ notes, users: on('users', { scope: false }) }))
  await t.resolves(
    bootWith({ me: on('users', { scope: { id: () => 1 } }), colours: on('colours') }),
    'a scope on the key',
  )

  const { db } = await sqlite.open(t, statements)
  const app = createApp(t)
  await app.register(pairCrud, { db, resources: { notes, users } })
  await t.rejects(
    async () => app.register(pairCrud, { db, prefix: '/admin', resources: { notes: on('notes') } }),
    served,
  )
})
