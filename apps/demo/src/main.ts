import type { AddressInfo } from 'node:net'
import closeWithGrace from 'close-with-grace'
import { buildApp } from './app.js'
import { type Config, readConfig, readEnvFile } from './config/config.js'

function welcome(config: Config, port: number): string {
  const host = ['0.0.0.0', '::'].includes(config.host) ? 'localhost' : config.host
  const address = `http://${host.includes(':') ? `[${host}]` : host}:${port}`
  const server = config.dialect === 'postgres' ? 'PostgreSQL' : 'MySQL'
  const database = config.databaseUrl ? `${server} at ${config.databaseUrl.host}` : `SQLite in ${config.dataDir}`
  return `
The demo is running at ${address}

  Sign in:   ${config.tokenIsGenerated ? `${address}/#token=${config.token}` : 'with your DEMO_TOKEN'}
  API docs:  ${address}/docs
  Database:  ${database}
  Queues:    ${config.redisUrl ? `Redis at ${config.redisUrl.host}` : config.dialect === 'postgres' ? server : 'none'}
  WhatsApp:  ${config.simulatesMeta ? 'simulated, as there are no Meta credentials' : 'Cloud API'}
`
}

try {
  const config = readConfig(readEnvFile(), process.env)
  const app = await buildApp(config)
  await app.listen({ host: config.host, port: config.port })
  closeWithGrace({ delay: 30_000 }, async ({ err }) => {
    if (err) app.log.fatal({ err })
    await app.close()
  })
  console.log(welcome(config, (app.server.address() as AddressInfo).port))
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException
  console.error(`The demo cannot start. ${message}${code === 'EADDRINUSE' ? '; set PORT to a free one' : ''}`)
  process.exit(1)
}
