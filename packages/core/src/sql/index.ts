export { Database, type Row, readDatabase, type TransactionOptions } from './database.js'
export { type Dialect, type DialectName, dialectOf, isLockConflict, isUniqueViolation } from './dialect.js'
export { placeholders } from './execute.js'
export { type Migration, migrationOf, purgeExpired, startPurging, type Table, TableSet } from './tables.js'
