import pairCrud from '@pair/crud'
import { createApp } from '@pair/test-support'
import t from 'tap'
import { sqlite } from './support/databases.js'
import { openApp, openShop } from './support/shop.js'

const RESOURCE = 'PAIR_ERR_INVALID_RESOURCE'
const OPTION = 'PAIR_ERR_INVALID_OPTION'
const UNKNOWN = 'PAIR_ERR_UNKNOWN_OPTION'

await t.test('a mistake in a resource stops the boot, and is named', { timeout: 120_000 }, async (t) => {
  const mistakes = [
    [{ filterable: ['password'] }, RESOURCE, '"password" in filterable is not readable'],
    [{ sortable: ['password'] }, RESOURCE, '"password" in sortable is not readable'],
    [{ searchable: ['password'] }, RESOURCE, '"password" in searchable is not readable'],
    [{ filterable: ['tenant_id'] }, RESOURCE, '"tenant_id" in filterable is unknown; the properties are id, tenantId'],
    [{ searchable: ['id'] }, RESOURCE, '"id" in searchable is not text'],
    [{ defaultSort: '-name' }, RESOURCE, 'defaultSort cannot name "name"'],
    [{ scope: { tenant: () => 1 } }, RESOURCE, '"tenant" in scope is unknown'],
    [{ scope: { tenantId: 1 } }, OPTION, 'scope must be an object of functions'],
    [{ scope: () => ({ tenantId: 1 }) }, OPTION, 'scope must be an object of functions'],
    [{ scope: new Map([['tenantId', () => 1]]) }, OPTION, 'scope must be an object of functions'],
    [{ scope: {} }, OPTION, 'scope must be an object of functions'],
    [{ scope: undefined }, OPTION, 'scope is given, but has no value'],
    [{ authorize: null }, OPTION, 'authorize is given, but has no value'],
    [{ version: 'name' }, RESOURCE, '"name" in version is not an integer'],
    [{ version: 'tenantId' }, RESOURCE, 'is in the key or the scope'],
    [{ softDelete: 'name' }, RESOURCE, 'neither a nullable date-time nor a boolean'],
    [{ requireIfMatch: true }, RESOURCE, 'requireIfMatch needs version'],
    [{ timeoutSeconds: 0 }, OPTION, 'timeoutSeconds must be'],
    [{ readable: ['name'] }, RESOURCE, '"id" in the key is not readable'],
    [{ readable: ['id', 'password'] }, RESOURCE, '"password" in readable is write-only'],
    [{ readable: ['id', 'nmae'] }, RESOURCE, `"nmae" in readable is unknown; choose from ['id', 'tenantId', 'name'`],
    [{ readable: ['id'], sortable: ['name'] }, RESOURCE, '"name" in sortable is not readable'],
    [{ writable: ['name', 'tenantId'] }, RESOURCE, '"tenantId" in writable is filled by the server'],
    [{ writable: ['password'] }, RESOURCE, 'nothing gives a new row its "name"'],
    [{ includes: { x: { resource: 'customers', many: false, create: true } } }, RESOURCE, 'is a parent'],
    [{ operations: ['read'] }, OPTION, 'operations must be'],
    [{ perPage: 50, maxPerPage: 10 }, OPTION, 'maxPerPage must be'],
    [{ sortible: [] }, UNKNOWN, 'sortible'],
    [{ hooks: { beforeSave() {} } }, UNKNOWN, 'beforeSave'],
    [{ hooks: { afterCreate: true } }, OPTION, 'afterCreate must be a function'],
    [{ config: { public: true } }, UNKNOWN, 'public'],
    [{ operations: ['list'], config: { create: { public: true } } }, RESOURCE, 'config.create has no effect'],
    [{ config: { create: { idempotent: true } } }, 'PAIR_ERR_MISSING_PLUGIN', 'POST /customers has config.idempotent'],
    [{ config: { list: { throttle: { maxAttempts: 1 } } } }, 'PAIR_ERR_MISSING_PLUGIN', 'has config.throttle'],
    [{ includes: { x: 'bills' } }, RESOURCE, 'the include x names "bills"'],
    [{ includes: { x: 'lines' } }, RESOURCE, 'finds no foreign key between customers and order_lines'],
    [{ includes: { x: 'customers' } }, RESOURCE, 'in several ways'],
    [{ includes: { name: 'orders' } }, RESOURCE, "no property's"],
    [{ references: { nameId: 'orders' } }, RESOURCE, 'references.nameId is no property'],
    [{ references: { name: 'lines' } }, RESOURCE, 'the key of lines has several parts'],
    [
      { model: { table: 'customers', createRules: { password: 'string' } } },
      RESOURCE,
      'nothing gives a new row its "name"',
    ],
    [{ model: 'paid_orders' }, RESOURCE, 'paid_orders has no key'],
    [{ model: 'Customer' }, 'PAIR_ERR_UNREADABLE_TABLE', 'Customer'],
    [{ model: undefined }, 'PAIR_ERR_MISSING_OPTION', 'model is required'],
  ]
  for (const [customers, code, message] of mistakes) {
    await t.rejects(openShop(t, sqlite, { customers }), { code, message }, message)
  }
})

await t.test('so does one in the options', async (t) => {
  const { db } = await sqlite.open(t, '')
  const boot = async (options) => createApp(t).register(pairCrud, options)
  await t.rejects(boot({ resources: {} }), { code: 'PAIR_ERR_MISSING_OPTION', message: 'db is required' })
  await t.rejects(boot({ db }), { code: 'PAIR_ERR_MISSING_OPTION', message: 'resources is required' })
  await t.rejects(boot({ db, resources: { 'a/:b': { model: 'a' } } }), { code: RESOURCE, message: 'its name may hold' })
  const resources = { notes: { model: 'notes', sortable: ['data'] } }
  await t.rejects(openApp(t, sqlite, 'CREATE TABLE notes (id INTEGER PRIMARY KEY, data JSON)', resources), {
    code: RESOURCE,
    message: 'cannot be compared',
  })
})

await t.test('a setting that nothing may read gets a warning', async (t) => {
  const { logs, app } = await openShop(t, sqlite, { lines: { logLevel: 'warn', config: { list: { public: true } } } })
  t.strictSame(logs.warnings(), [
    '@pair/crud: the resource lines: logLevel has no effect here',
    '@pair/crud: GET /lines has config.public, but is not in a @pair/api scope with authenticate',
  ])
  t.throws(() => app.crud.resource('bills'), { code: RESOURCE, message: 'no resource has that name' })
})
