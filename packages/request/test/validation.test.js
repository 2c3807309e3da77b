import t from 'tap'
import * as v from 'valibot'
import { z } from 'zod'
import { JSON_TYPE, probe } from './support.js'

const INVISIBLE = ['\uFE0F', '\u034F', '\u3164', '\u115F', '\u200B', '\u{E0100}']

const RULES = {
  required: [
    [0, false, ' ', []],
    [undefined, null, ''],
  ],
  string: [
    ['', 'a'],
    [1, true, [], {}],
  ],
  email: [
    ["o'neil+x@sub.example.co.uk", 'ADA@Example.COM', 'josé@münchen.de', 'a@xn--mnchen-3ya.de'],
    [
      'a@b',
      'a b@c.de',
      'a..b@c.de',
      '.a@c.de',
      'a@-c.de',
      'a@c.de\n',
      'a@b@c.de',
      `${'a'.repeat(250)}@c.de`,
      5,
      ...INVISIBLE.flatMap((mark) => [`a@c.de${mark}`, `a${mark}@c.de`]),
    ],
  ],
  int: [
    [0, -3, '42', '-7', '007', '90071992547409930'],
    [true, 1.5, '1e3', '', '1.0', '4\n', [1], 2 ** 53],
  ],
  numeric: [
    [1.5, '-0.5', '.5', '12'],
    ['', ' ', '0x1f', 'Infinity', '1e999', '1,5', true, [1]],
  ],
  bool: [
    [true, false, 1, 0, '1', '0', 'true', 'false', 'TRUE'],
    [2, 'yes', '', [], {}],
  ],
  'string|min:8': [['12345678'], ['9', '😀😀😀😀']],
  'string|max:2': [
    ['99', '😀😀'],
    ['abc', '😀😀😀'],
  ],
  'int|min:18': [
    [18, '18'],
    [17, '9'],
  ],
  'numeric|min:0.5|max:1.5': [
    ['0.5', 1.5],
    [0.49, '1.51'],
  ],
  'min:2|max:3': [
    [2, 'ab', [1, 2]],
    [4, '9', [1], true, {}],
  ],
  'in:a, b,1': [
    ['a', 'b', 1, '1'],
    ['c', 'A', ['a'], ''],
  ],
  url: [
    ['https://example.com/a?b#c', 'HTTP://localhost:3000'],
    ['example.com', 'javascript:alert(1)', 'http://', 'http://a b', 'http:///x'],
  ],
  uuid: [['123E4567-e89b-12d3-a456-426614174000'], ['123e4567e89b12d3a456426614174000', 5]],
  date: [
    [
      '2024-02-29',
      '2024-02-29T10:00:00Z',
      '2024-02-29 10:00:00',
      '2030-03-04T09:30',
      '2030-03-04T09:30+01:00',
      '2016-12-31T23:59:60Z',
    ],
    [
      '2023-02-29',
      '01/02/2024',
      '2024-02-29T25:00:00Z',
      5,
      '2030-03-04T24:59:60+01:00',
      '2030-03-04T23:60:00+00:01',
      '2030-02-30T09:30',
      '2030-03-04T09:30.5',
      '2030-03-04T09:300',
    ],
  ],
  array: [
    [[], [1]],
    ['a', {}],
  ],
  'array|in:a,b,1': [
    [[], ['a'], ['b', 1]],
    ['a', ['a', 'c'], [['a']], [null]],
  ],
  ' Required | INT | Min: 3 |': [[3], [2, undefined]],
}

t.test('each rule', async (t) => {
  const send = probe(t, (pair) => pair.validate({ field: pair.json('rules') }))
  for (const [rules, [good, bad]] of Object.entries(RULES)) {
    for (const field of good) {
      t.strictSame(
        (await send({ payload: { rules, field } })).value,
        { field },
        `${rules} passes ${JSON.stringify(field)}`,
      )
    }
    for (const field of bad) {
      const expected = { status: 400, body: { code: 'INVALID_FIELDS', errors: { field: /^The field field / } } }
      t.match(await send({ payload: { rules, field } }), expected, `${rules} fails ${JSON.stringify(field)}`)
    }
  }
})

t.test('the result, and one message for every bad field', async (t) => {
  const send = probe(t, (pair) =>
    pair.validate({
      email: 'required|email|max:120',
      age: 'int|min:18',
      note: 'nullable|string',
      constructor: 'string',
    }),
  )
  t.strictSame((await send({ url: '/?age=20&extra=1', payload: { email: 'a@b.co' } })).value, {
    email: 'a@b.co',
    age: '20',
  })
  t.strictSame((await send({ url: '/?age=20', payload: { email: 'a@b.co', age: null, note: null } })).value, {
    email: 'a@b.co',
    note: null,
  })
  t.strictSame((await send({ payload: { age: 3 } })).body.errors, {
    email: 'The field email is required',
    age: 'The field age must be at least 18',
  })
})

t.test('casting', async (t) => {
  const send = probe(t, (pair) => pair.validate({ n: 'int', x: 'numeric', on: 'bool', size: 'in:1,2' }, { cast: true }))
  t.strictSame((await send({ url: '/?n=-07&x=1.50&on=false', payload: { size: 1 } })).value, {
    n: -7,
    x: 1.5,
    on: false,
    size: '1',
  })
  t.strictSame((await send({ url: '/?n=9007199254740993' })).body.errors, { n: 'The field n has too many digits' })
})

t.test('sources', async (t) => {
  const send = probe(t, (pair) => pair.requireFields(['a'], { from: pair.header('from') ?? undefined }), {
    lenientJson: true,
  })
  const both = { url: '/?a=query', payload: { a: 'body' } }
  t.strictSame((await send(both)).value, { a: 'body' })
  t.strictSame((await send({ ...both, headers: { from: 'query' } })).value, { a: 'query' })
  t.equal((await send({ url: '/?a=query', headers: { from: 'body' } })).body.code, 'INVALID_FIELDS')
  t.equal((await send({ url: '/?a=1', payload: '{"a":', headers: JSON_TYPE })).body.code, 'BAD_REQUEST', 'truncated')
  t.strictSame((await send({ url: '/?a=1', payload: '', headers: JSON_TYPE })).value, { a: '1' }, 'empty')
  t.match((await send({ headers: { from: 'params' } })).body.message, /from must be 'body' or 'query'/)
})

t.test("an unknown rule is the programmer's error, whatever the input", async (t) => {
  const send = probe(t, (pair) => pair.validate({ a: pair.query('rules') }))
  for (const rule of ['emial', 'min', 'min:x', 'in:', 'int:5', 'constructor']) {
    const { status, body } = await send({ query: { rules: `string|${rule}` } })
    t.equal(status, 500)
    t.ok(body.message.includes(`Unknown rule "${rule}" for "a"`), body.message)
  }
})

t.test('a path into nested values is an error, and a name with a dot is a name', async (t) => {
  const send = probe(t, (pair) => pair.validate(pair.json('rules')))
  for (const rules of [{ 'lines.*.quantity': 'int|min:1' }, { 'tags[*]': 'string' }, { a: 'required', 'a.b': 'int' }]) {
    t.match(await send({ payload: { rules } }), { status: 500, body: { message: /Standard Schema/ } })
  }
  t.strictSame((await send({ url: '/?hub.mode=x', payload: { rules: { 'hub.mode': 'string' } } })).value, {
    'hub.mode': 'x',
  })
})

t.test('an array is read by its indexes', async (t) => {
  const send = probe(t, (pair) => [pair.all(), pair.validate({ 1: 'int', length: 'int' })])
  t.strictSame((await send({ url: '/?q=1', payload: ['a', 2] })).value, [{ 0: 'a', 1: 2, q: '1' }, { 1: 2 }])
})

t.test('Standard Schema', async (t) => {
  const schemas = [
    z.object({ n: z.string().transform(Number), tags: z.array(z.string()) }),
    v.object({ n: v.pipe(v.string(), v.transform(Number)), tags: v.array(v.string()) }),
  ]
  for (const schema of schemas) {
    const send = probe(t, (pair) => pair.validate(schema))
    t.strictSame((await send({ url: '/?n=5', payload: { tags: ['a'] } })).value, { n: 5, tags: ['a'] })
    const { status, body } = await send({ payload: { tags: ['a', 1] } })
    t.strictSame([status, body.code, Object.keys(body.errors)], [400, 'INVALID_FIELDS', ['n', 'tags.1']])
  }
  const slow = probe(t, (pair) => pair.validate(z.object({}).refine(async () => true)))
  t.match((await slow()).body.message, /synchronous schema/)
})

// With a pattern that backtracks these would take hours; the benchmark measures the growth.
t.test('a field of 1 MB is refused', async (t) => {
  const rules = {
    a: 'email',
    b: 'numeric',
    c: 'int',
    d: 'url',
    e: 'date',
    f: 'uuid',
    g: 'max:10',
    h: 'bool',
    i: 'in:x',
  }
  const send = probe(t, (pair) => pair.validate({ field: rules[pair.query('rule')] }))
  for (const rule of Object.keys(rules)) {
    for (const unit of ['1', 'a.', 'a-']) {
      const field = `${unit.repeat(1_000_000 / unit.length)}!`
      t.equal((await send({ query: { rule }, payload: { field } })).status, 400, `${rules[rule]} on ${unit}…`)
    }
  }
})
