import { CompiledQuery } from 'kysely'

async function rowsReadByMysql(connection, query) {
  async function reads() {
    const { rows } = await connection.executeQuery(CompiledQuery.raw("SHOW SESSION STATUS LIKE 'Handler_read%'"))
    return rows.reduce((sum, { Value }) => sum + Number(Value), 0)
  }
  const [first, second] = [await reads(), await reads()]
  await connection.executeQuery(query)
  // Asking is counted too.
  return (await reads()) - second - (second - first)
}

async function rowsReadByPostgres(connection, { sql, parameters }) {
  const { rows } = await connection.executeQuery(CompiledQuery.raw(`EXPLAIN (ANALYZE, FORMAT JSON) ${sql}`, parameters))
  const read = (plan) =>
    plan.Plans?.reduce((sum, child) => sum + read(child), 0) ??
    (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops']
  return read(rows[0]['QUERY PLAN'][0].Plan)
}

/** How many rows the server reads for these queries. */
export async function rowsRead(name, db, queries) {
  const count = name === 'postgres' ? rowsReadByPostgres : rowsReadByMysql
  let read = 0
  for (const query of queries) read += await db.connection().execute((one) => count(one, query))
  return read
}
