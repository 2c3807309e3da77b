import { ALL, invalid, openApp, openShop, refusal, TYPES } from '../support/shop.js'

export async function recordsGoBack(t, database) {
  const model = { table: 'orders', createRules: { total: 'min:15', note: '', customerId: '' } }
  const { call } = await openShop(t, database, { orders: { model, requireIfMatch: true } })
  const read = async (query = '') => (await call(`GET /orders/1${query}`)).body

  const record = await read()
  t.strictSame((await call('PUT /orders/1', record)).body, record, 'even with a value that the rules would refuse')
  const changed = (await call('PUT /orders/1', { ...record, note: 'New', shippedAt: '2030-01-01T12:00:00.000+02:00' }))
    .body
  t.strictSame(changed, { ...record, note: 'New', version: 2, updatedAt: changed.updatedAt })
  t.strictSame(refusal(await call('PUT /orders/1', { ...record, note: 'Stale' })), [412, 'PRECONDITION_FAILED'])
  t.equal(
    (await call('PATCH /orders/1', { ...record, note: 'Again', version: 2 })).body.version,
    3,
    'old times are ignored',
  )

  const fresh = await read('?include=customer,lines')
  const bad = { ...fresh, id: 2, status: 'paid', total: 1, lines: [] }
  t.strictSame(refusal(await call('PUT /orders/1', bad)), invalid('id', 'status', 'lines', 'total'))
  t.equal((await call('PUT /orders/1', { ...fresh, customerId: 2 })).body.customerId, 2, 'with its includes')

  for (const method of ['PATCH', 'DELETE']) {
    t.strictSame(refusal(await call(`${method} /orders/1`, { note: 'x' })), [428, 'PRECONDITION_REQUIRED'])
    t.equal((await call(`${method} /orders/1`, { version: 4 }, { 'if-match': '"3"' })).status, 412)
    t.equal((await call(`${method} /orders/1`, { version: 3 }, { 'if-match': '"4"' })).status, 412)
  }
  for (const version of ['x', [4], 4.5])
    t.strictSame(refusal(await call('PATCH /orders/1', { version })), invalid('version'))
  t.equal((await call('DELETE /orders/1', { version: 4 })).status, 204)
}

export async function keys(t, database) {
  const ids = Array.from({ length: 300 }, (_, index) => index + 1)
  const statements = `
    CREATE TABLE users (id INTEGER PRIMARY KEY); INSERT INTO users VALUES ${ids.map((id) => `(${id})`)};
    CREATE TABLE profiles (user_id INTEGER NOT NULL UNIQUE, bio VARCHAR(9), FOREIGN KEY (user_id) REFERENCES users (id));
    INSERT INTO profiles VALUES (1, 'Hi'), (300, 'Last');
    CREATE TABLE pages (slug VARCHAR(150) PRIMARY KEY)`
  const includes = { profile: { resource: 'profiles', create: true }, all: { resource: 'profiles', many: true } }
  const { call, ids: idsAt } = await openApp(t, database, statements, {
    users: { model: 'users', operations: ALL, includes, writable: 'all' },
    profiles: { model: 'profiles' },
    pages: { model: 'pages', operations: ALL },
  })

  t.strictSame(await idsAt('/users?sort=-id&perPage=2'), [300, 299], 'the key is sortable')
  for (const query of [
    `filter[id]=${ids}`,
    `filter[id]=${ids}&perPage=1000`,
    ids.map((id) => `filter[id]=${id}`).join('&'),
  ]) {
    t.strictSame(await idsAt(`/users?${query}`), ids, 'a list of ids gives them all')
  }
  t.strictSame(await idsAt(`/users?filter[id]=${ids}&perPage=2&page=2`), [3, 4])

  const { data } = (await call(`GET /users?filter[id]=${ids}&include=profile,all`)).body
  const last = { userId: 300, bio: 'Last' }
  t.strictSame(
    [data[1], data[299]],
    [
      { id: 2, profile: null, all: [] },
      { id: 300, profile: last, all: [last] },
    ],
  )
  t.equal((await call('GET /profiles/1')).body.bio, 'Hi', 'a unique index is the key')
  const id = database.name === 'sqlite' ? {} : { id: 301 }
  t.strictSame((await call('POST /users', { ...id, profile: { bio: 'New' } })).body.profile, {
    userId: 301,
    bio: 'New',
  })

  for (const slug of ['..', '.', '', 'x'.repeat(101)])
    t.strictSame(refusal(await call('POST /pages', { slug })), invalid('slug'))
  for (const slug of ['...', 'é%/?#'.repeat(20)]) {
    t.equal((await call(`GET ${(await call('POST /pages', { slug })).headers.location}`)).body.slug, slug)
  }
}

export async function storedValues(t, database) {
  const { name } = database
  const { before = '', serial, time } = TYPES[name]
  const hasTinyBooleans = name !== 'postgres'
  // MySQL itself keeps a fraction as a double.
  const stored = `{"user": 1234567890123456789, "rate": ${name === 'mysql' ? '0.5' : '0.12345678901234567891'}}`
  const statements = `${before}
    CREATE TABLE things (
      id ${serial} PRIMARY KEY, label VARCHAR(30), amount DECIMAL(30, 18), ratio DOUBLE PRECISION, flag BOOLEAN,
      data ${name === 'postgres' ? 'JSONB' : 'JSON'}, created_at ${time}(0) NOT NULL DEFAULT '2001-02-03 04:05:06'
    );
    INSERT INTO things (id, flag, data) VALUES (1, ${hasTinyBooleans ? 4 : 'true'}, '${stored}')`
  const model = { table: 'things', overrides: { createdAt: { readOnly: true } } }
  const { call, db } = await openApp(t, database, statements, { things: { model, operations: ALL } })
  const send = (line, text, type = 'application/json') => call(line, text, { 'content-type': type })
  const digits = (text) => text.match(/(?<=:\s?)[\d.]{19,}/g).sort()

  for (const amount of ['1.123456789012345678', '1.000000000000000001', '0.10000000000000001']) {
    const reply = await send('POST /things', `{"amount":${amount}}`)
    t.strictSame(refusal(reply), invalid('amount'), amount)
    t.match(reply.body.error, 'significant digits')
  }
  const created = await send(
    'POST /things',
    '{"amount":1.50000000000000000,"ratio":0.10000000000000001,"label":"1.123456789012345678"}',
  )
  t.hasStrict(created.body, {
    amount: 1.5,
    ratio: 0.1,
    label: '1.123456789012345678',
    createdAt: '2001-02-03T04:05:06Z',
  })
  t.strictSame(digits((await send('POST /things', `{"data":${stored}}`)).text), digits(stored), 'long numbers in JSON')
  const fraction = await send('POST /things', '{"data":[0.12345678901234567891]}')
  t.match(fraction.text, name === 'mysql' ? 'more digits than MySQL' : '[0.12345678901234567891]')

  const { text } = await call('GET /things/1')
  t.strictSame(digits(text), digits(stored), 'as another program stored them')
  const sentBack = await send('PUT /things/1', text.replace('"label":null', '"label":"x"'))
  t.strictSame([sentBack.body.label, digits(sentBack.text)], ['x', digits(stored)])
  if (hasTinyBooleans)
    t.strictSame(await db.selectFrom('things').select('flag').where('id', '=', 1).execute(), [{ flag: 4 }])

  const merged = await send(
    'PATCH /things/1',
    '{"label":null,"data":{"rate":null,"a":{"b":1}}}',
    'application/merge-patch+json',
  )
  t.strictSame(
    [merged.body.label, Object.keys(merged.body.data).sort(), digits(merged.text)],
    [null, ['a', 'user'], ['1234567890123456789']],
  )
  t.equal((await call('DELETE /things/1')).status, 204)
}
