import t from 'tap'
import { contract } from './contract/index.js'
import { sqlite } from './support/databases.js'

t.setTimeout(120_000)
await contract(t, sqlite)
