import { SchemaGenerator, strictValidatorCompiler } from '@pair/openapi-schema'
import fc from 'fast-check'
import t from 'tap'
import { openSqlite } from './support/databases.js'
import { USERS } from './support/users-table.js'

const generator = new SchemaGenerator({ db: openSqlite(t, USERS).db })
const create = (rules) => generator.generateCreateSchema('users', rules)

function compile(schema) {
  // Strict mode turns each of Ajv's warnings into an error.
  return strictValidatorCompiler(
    { getSchemas: () => ({}) },
    { customOptions: { strict: true } },
  )({ schema, httpPart: 'body' })
}

// Property, rules, values that pass, values that do not.
const CASES = [
  ['email', 'required|email', ['a@example.com'], [undefined, '', 'a', null]],
  ['email', ' Required | STRING | max: 3 ', ['abc', '😀😀😀'], ['abcd', '']],
  ['email', 'max:500', ['x'.repeat(120), undefined], ['x'.repeat(121)]],
  ['email', 'nullable', [''], [null]],
  ['email', 'min:1.5|max:2.5', ['ab'], ['a', 'abc']],
  ['nickName', 'min:3', ['abc', undefined], ['ab']],
  ['nickName', 'required', ['a'], [undefined, '']],
  ['nickName', 'email', [undefined], ['']],
  ['nickName', `in:a,${'b'.repeat(21)}`, ['a', undefined], ['b'.repeat(21), 'c']],
  ['bio', 'string', [null, ''], [1]],
  ['bio', 'required|nullable', ['a'], [null]],
  ['bio', 'url', ['HTTPS://example.com/a'], ['javascript:alert(1)', 'https://a b']],
  ['bio', 'uuid', ['123e4567-e89b-12d3-a456-426614174000'], ['urn:uuid:123e4567-e89b-12d3-a456-426614174000']],
  ['bio', 'date', ['2024-02-29'], ['2023-02-29']],
  ['bio', 'int', ['-12'], ['1.5', 12]],
  ['bio', 'numeric', ['1.5'], ['0x1f', '']],
  ['age', 'int|min:18|max:130', [18, 130, null], [17, 131, 20.5]],
  ['age', 'in:1,2,x,2.5', [1, 2, null], [3, '1', 2.5]],
  ['age', 'bool', [0, 1], [2]],
  ['score', 'numeric|min:-5000|max:5', [-999.9, 5], [-1000, 5.1]],
  ['score', 'int', [2, undefined], [1.5]],
  ['role', 'in:editor,owner,guest', ['editor', undefined], ['user', 'guest']],
  ['isAdmin', 'required|bool', [false], [undefined, 0]],
  ['isAdmin', 'in:true', [true, undefined], [false]],
  ['settings', 'array|max:1', [[], [{ a: 1 }], null], [{}, [1, 2]]],
  ['settings', 'required', [0, false, {}], [undefined, null, '']],
  ['createdAt', 'date', ['2024-01-02T03:04:05Z'], ['soon']],
]

t.test('rules tighten a property, and never loosen its column', async (t) => {
  for (const [name, rules, good, bad] of CASES) {
    const validate = compile(await create({ [name]: rules }))
    const passes = (value) => validate(value === undefined ? {} : { [name]: value })
    t.strictSame([good.filter((value) => !passes(value)), bad.filter(passes)], [[], []], `${name}: ${rules}`)
  }
})

t.test('min and max bound the number, also where it travels as a string', async (t) => {
  const strings = new SchemaGenerator({
    db: openSqlite(t, 'CREATE TABLE a (n DECIMAL(8, 3) DEFAULT 5, big BIGINT)').db,
    decimal: 'string',
    bigint: 'string',
  })
  const validator = async (rules) => compile(await strings.generateCreateSchema('a', rules))
  for (const rules of ['min:1|max:100', 'numeric|min:1|max:100']) {
    const validate = await validator({ n: rules, big: rules })
    const passing = ['-5.00', '0.999', '1', '005', '100.000', '100.001', '1000'].filter((n) => validate({ n }))
    t.strictSame(passing, ['1', '005', '100.000'])
    t.strictSame(
      ['-5', '0', '100', '101'].filter((big) => validate({ big })),
      ['100'],
    )
  }
  const defaultUnder = async (n) => (await strings.generateCreateSchema('a', { n })).properties.n.default
  t.strictSame([await defaultUnder('min:1'), await defaultUnder('min:6')], ['5.000', undefined])

  const thousandths = fc.tuple(fc.integer({ min: -120, max: 120 }), fc.constantFrom(1, 10, 1000)).map(([a, b]) => a * b)
  const property = fc.asyncProperty(thousandths, thousandths, fc.array(thousandths), async (a, b, others) => {
    const [min, max] = [Math.min(a, b), Math.max(a, b)]
    const validate = await validator({ n: `min:${min / 1000}|max:${max / 1000}` })
    return [min - 1, min, max, max + 1, 0, ...others].every((n) =>
      [String(n / 1000), (n / 1000).toFixed(3)].every((text) => validate({ n: text }) === (n >= min && n <= max)),
    )
  })
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 100 }))
})

t.test('without rules, create has what is writable and not an audit column', async (t) => {
  const schema = await create()
  const writable = ['email', 'nickName', 'bio', 'age', 'score', 'role', 'isAdmin', 'settings', 'passwordHash']
  t.strictSame(Object.keys(schema.properties), writable)
  t.strictSame(schema.required, ['email'])
})

t.test('with rules, only the listed properties are allowed', async (t) => {
  const rules = { email: 'email', role: 'in:user,editor', bio: 'required' }
  const email = { type: 'string', maxLength: 120, format: 'email' }
  const [role, bio] = [
    { type: 'string', enum: ['user', 'editor'] },
    { type: 'string', minLength: 1 },
  ]
  t.strictSame(await create(rules), {
    type: 'object',
    properties: { email, role: { ...role, default: 'user' }, bio },
    required: ['bio'],
    additionalProperties: false,
  })
  t.strictSame(await generator.generateUpdateSchema('users', rules), {
    type: 'object',
    properties: { email, role, bio },
    additionalProperties: false,
  })
  t.strictSame((await create({})).properties, {})
})

t.test("a model's rules are the defaults", async (t) => {
  const names = async (schema) => Object.keys((await schema).properties)
  const model = { table: 'users', createRules: { email: 'required' } }
  t.strictSame(await names(generator.generateCreateSchema(model)), ['email'])
  t.strictSame(await names(generator.generateUpdateSchema(model)), ['email'], 'isAdmin stays out of an update too')
  t.strictSame(await names(generator.generateUpdateSchema({ ...model, updateRules: { bio: '' } })), ['bio'])
  t.strictSame(await names(generator.generateCreateSchema(model, { age: 'int' })), ['age'])
})

t.test('a rule that cannot hold is an error that names it', async (t) => {
  await t.rejects(create({ email: 'requird' }), /Unknown rule "requird" for "email"/)
  await t.rejects(create({ nick_name: 'string' }), /unknown property "nick_name".*nickName/)
  await t.rejects(create({ id: 'int' }), /"id" of "users" is read-only/)
  await t.rejects(create({ age: 'email' }), /"age" of "users" cannot be email/)
  await t.rejects(create({ createdAt: 'uuid' }), /cannot be uuid, since its format is date-time/)
  await t.rejects(create({ nickName: 'min:21' }), /at least 21 and at most 20/)
  await t.rejects(create({ role: 'in:guest' }), /can hold none of guest/)
  await t.rejects(create({ bio: 'int|min:1' }), /cannot bound the number/)
  await t.rejects(create({ settings: 'max:1' }), /takes min and max only as/)
  await t.rejects(create({ email: ['required'] }), /rules for "email" must be a string/)
  for (const rules of ['required', null]) await t.rejects(create(rules), /rules must be an object/)
})
