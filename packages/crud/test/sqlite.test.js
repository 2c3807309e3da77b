import t from 'tap'
import { contract } from './contract/index.js'
import { sqlite } from './support/databases.js'

await contract(t, sqlite)
