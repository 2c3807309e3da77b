import t from 'tap'
import { testOnDatabase } from '../sql-suite.js'

await testOnDatabase(t, 'mysql')
