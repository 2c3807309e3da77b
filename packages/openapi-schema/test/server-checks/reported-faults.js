import { SchemaGenerator } from '@pair/openapi-schema'
import { openMysql } from '../support/databases.js'

export async function reportedFaults(t, { createDatabase }) {
  const url = await createDatabase(`CREATE TABLE faults (
    comma ENUM('a,b','c') NOT NULL,
    blank ENUM('x','') NOT NULL DEFAULT '',
    a VARCHAR(9) NULL,
    b VARCHAR(9) DEFAULT 'NULL',
    seen DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
  )`)
  const { properties, required } = await new SchemaGenerator({ db: openMysql(t, url).db }).generateCreateSchema(
    'faults',
  )

  t.strictSame(properties.comma.enum, ['a,b', 'c'], 'a comma does not split a member')
  t.strictSame(properties.blank, { type: 'string', enum: ['x', ''], default: '' }, 'the empty string is a member')
  t.strictSame(properties.a, { type: ['string', 'null'], maxLength: 9 }, 'no default is not the text NULL')
  t.equal(properties.b.default, 'NULL', 'the text NULL is a default')
  t.strictSame(
    properties.seen,
    { type: 'string', format: 'date-time' },
    'CURRENT_TIMESTAMP is writable, and no default',
  )
  t.strictSame(required, ['comma'], 'and makes the field optional')
}
