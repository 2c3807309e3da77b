import mapper from '@platformatic/sql-mapper'
import openapi from '@platformatic/sql-openapi'

export async function registerPlatformatic(app, connectionString) {
  await app.register(mapper.plugin, { connectionString })
  await app.register(openapi)
}
