// For fixtures/awkward.sql: values in the form in which the server keeps them, and that pass its constraints.
import fc from 'fast-check'
import { base64, decimals, doubles, instants, jsonValues, shortDoubles, texts } from './bodies.js'

const position = fc.tuple(doubles(), doubles())
const line = fc.array(position, { minLength: 2, maxLength: 4 })
const ring = fc.array(position, { minLength: 3, maxLength: 4 }).map((points) => [...points, points[0]])
const some = (item) => fc.array(item, { minLength: 1, maxLength: 2 })
const shape = (type, coordinates) => coordinates.map((value) => ({ type, coordinates: value }))
const collection = (member) =>
  fc.array(member, { maxLength: 3 }).map((geometries) => ({ type: 'GeometryCollection', geometries }))
const simpleShape = fc.oneof(
  shape('Point', position),
  shape('LineString', line),
  shape('Polygon', some(ring)),
  shape('MultiPoint', some(position)),
  shape('MultiLineString', some(line)),
  shape('MultiPolygon', some(some(ring))),
)

const chars = (length) => texts(length).map((text) => text.replace(/ +$/, ''))
const timestamps = (digits) => instants(digits, '1970-01-01T00:00:01Z', '2038-01-19T03:14:07Z')
const times = (fraction) =>
  fc.stringMatching(new RegExp(`^-?(?:[0-9][1-9]|[1-7][0-9]{2}):[0-5][0-9]:[0-5][0-9]${fraction}$`))
const sixDigits = fc.tuple(fc.integer({ min: -999999, max: 999999 }), fc.integer({ min: -30, max: 30 }))

export function storableValues(server) {
  // MySQL's JSON parser may change the last of 16 or 17 digits.
  const json = jsonValues(server === 'mysql' ? fc.oneof(fc.maxSafeInteger(), decimals(9999999, 6)) : undefined)
  return {
    Enums: {
      eEmoji: fc.constantFrom('😀', 'ok 👍', 'café', '日本', '?'),
      sPlain: fc.subarray(['read', 'write', 'admin']),
      sDefault: fc.subarray(['read', 'write', 'admin']),
      sNone: fc.subarray(['a', 'b']),
      sAwkward: fc.subarray(["it's", 'back\\slash', '(x)', 'two words', '🎉']),
      sEmpty: fc.subarray(['', 'a']),
    },
    Numbers: {
      price: decimals(99999999.99, 2),
      decUnsigned: decimals(999.99, 2, 0),
      decZerofill: decimals(9999.99, 2, 0),
      decBare: decimals(9999999999, 0),
      decFraction: decimals(0.9999, 4),
      decHuge: fc.oneof(shortDoubles({ min: 1e-13, max: 9.9e34 }), shortDoubles({ min: -9.9e34, max: -1e-13 })),
      flt: sixDigits.map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
      fltScaled: decimals(9999.999, 3),
      dbl: fc.oneof(doubles(), doubles({ min: 1e-17, max: 1e22 }), doubles({ min: -1e22, max: -1e-17 })),
    },
    Times: {
      t: times(''),
      tDuration: times('\\.[0-9]{3}'),
      dtMicro: instants(6),
      tsNull: timestamps(0),
      touched: timestamps(3),
    },
    Defaults: { xUuid: chars(36) },
    Payloads: {
      doc: json,
      docNull: json,
      docArray: json,
      docLiteral: json,
      checkedText: jsonValues(),
      varBin: base64(0, 255),
      binHigh: base64(0, 4),
      tinyBlob: base64(0, 255),
      aBlob: base64(0, 999),
      code: fc.stringMatching(/^[!-~]{0,2}$/),
    },
    Shapes: {
      geom: fc.oneof(simpleShape, collection(simpleShape)),
      pt: fc.oneof(shape('Point', position), fc.constant({ type: 'Point', coordinates: [120.5, 41.9], srid: 4326 })),
      line: shape('LineString', line),
      poly: shape('Polygon', some(ring)),
      many: collection(fc.oneof(simpleShape, collection(simpleShape))),
    },
    Computed: {
      qty: fc.integer({ min: -9999, max: 9999 }),
      unitPrice: decimals(999999.99, 2),
      hiddenTs: timestamps(0),
    },
    Countries: { code: chars(2) },
    OrderLines: {
      countryCode: fc.constant(null),
      qty: fc.integer({ min: 1 }),
      discount: decimals(100, 2, 0),
      state: fc.constantFrom('new', 'paid'),
    },
    UniqueOnly: { token: chars(8) },
    OddNames: { '2faCode': chars(6) },
  }
}
