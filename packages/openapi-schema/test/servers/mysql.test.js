import t from 'tap'
import { checkServer } from '../server-checks/index.js'

await checkServer(t, 'mysql')
