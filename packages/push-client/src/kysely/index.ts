export { type Migration, migrate, migrations } from './migrate.js'
export { createKyselyStore } from './store.js'
