import t from 'tap'
import { contract } from './contract/index.js'
import { openSqlite } from './support/databases.js'

await contract(t, { name: 'sqlite', open: openSqlite })
