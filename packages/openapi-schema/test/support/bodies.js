import fc from 'fast-check'

// Adding 0 turns -0, which JSON does not have, into 0.
export const doubles = (limits) => fc.double({ noNaN: true, noDefaultInfinity: true, ...limits }).map((n) => n + 0)

/** A decimal that travels as a number has at most 15 significant digits. */
export const shortDoubles = (limits) =>
  doubles({ min: -1e308, max: 1e308, ...limits }).map((n) => Number(n.toPrecision(15)))

const unit = fc.oneof(
  fc.constantFrom(...`'"\\?%_,\0\n\r\t\x1a é😀`),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
)
export const texts = (maxLength) => fc.string({ unit, maxLength })

export function decimals(maximum, scale, minimum = -maximum) {
  const steps = { min: Math.round(minimum * 10 ** scale), max: Math.round(maximum * 10 ** scale) }
  return fc.integer(steps).map((count) => Number(`${count}e-${scale}`))
}

export function instants(digits, min = '0001-01-01T00:00:00Z', max = '9999-12-31T23:59:59Z') {
  const date = fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true })
  const fraction = digits ? fc.stringMatching(new RegExp(`^\\.[0-9]{${digits}}$`)) : fc.constant('')
  return fc.tuple(date, fraction).map(([time, part]) => `${time.toISOString().slice(0, 19)}${part}Z`)
}

export function base64(minLength, maxLength) {
  return fc.uint8Array({ minLength, maxLength }).map((bytes) => Buffer.from(bytes).toString('base64'))
}

export function jsonValues(numbers = doubles()) {
  const lookalikes = fc.constantFrom('1', 'null', '"a"', '{"a_b":1}', '')
  const keys = fc.oneof(fc.constantFrom('snake_case', 'toJSON', '$ref'), texts(8))
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constant(null), fc.boolean(), numbers, texts(20), lookalikes),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(keys, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
  }))
  // Fastify refuses a body with such a key.
  return value.filter((json) => !JSON.stringify(json).includes('"__proto__"'))
}

function strings(schema) {
  if (schema.format === 'date') return instants(0).map((text) => text.slice(0, 10))
  if (schema.format === 'date-time') return instants(0)
  // fast-check builds surrogate pairs by halves, so it gets the emoji by name.
  const pattern = schema.pattern?.replaceAll(String.raw`[^\u0000-\u003E\u0040-\uFFFF]`, '(?:\\?|😀|🎉)')
  return pattern ? fc.stringMatching(new RegExp(pattern, 'u')) : texts(Math.min(schema.maxLength ?? 60, 60))
}

/** Any value that `schema` allows. */
function values(schema) {
  if (schema.enum) return fc.constantFrom(...schema.enum)
  const [type] = [schema.type].flat()
  if (type === 'boolean') return fc.boolean()
  if (type === 'integer') return fc.bigInt(BigInt(schema.minimum ?? 0), BigInt(schema.maximum ?? 9)).map(Number)
  if (type === 'number') {
    const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema
    const [min = -Number.MAX_VALUE, max = Number.MAX_VALUE] = [minimum ?? exclusiveMinimum, maximum ?? exclusiveMaximum]
    return doubles({ min, max, minExcluded: min === exclusiveMinimum, maxExcluded: max === exclusiveMaximum })
  }
  if (type === 'string') return strings(schema)
  if (type === 'object') return bodies(schema)
  if (type !== 'array') return jsonValues()
  const size = { minLength: schema.minItems ?? 0, maxLength: schema.maxItems ?? 5 }
  return schema.uniqueItems ? fc.uniqueArray(values(schema.items), size) : fc.array(values(schema.items), size)
}

/** Bodies for an object's schema. `narrower` gives, by property, values for which a schema has no words. */
export function bodies(schema, narrower = {}) {
  const patterns = Object.entries(schema.patternProperties ?? {}).map(([pattern, each]) => [pattern.slice(1, -1), each])
  const properties = [...Object.entries(schema.properties), ...patterns].map(([name, property]) => {
    const present = Object.hasOwn(narrower, name) ? narrower[name] : values(property)
    return [name, [property.type].flat().includes('null') ? fc.option(present) : present]
  })
  return fc.record(Object.fromEntries(properties), { requiredKeys: schema.required ?? [], noNullPrototype: true })
}
