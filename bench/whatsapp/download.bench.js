// The memory of a download, each in a new process. Live memory is what a forced collection leaves. Resident memory
// also holds the chunks that wait for the collector, so it depends on when that runs.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { report, reportBar } from '../measure.js'

const MEGABYTE = Buffer.alloc(1024 * 1024, 'x')

// A media id here is the file's size in megabytes.
const server = createServer(({ url }, response) => {
  const [, route, megabytes] = url.split('/')
  if (route === 'file') Readable.from(Array(Number(megabytes)).fill(MEGABYTE)).pipe(response)
  else response.end(JSON.stringify({ url: `${origin}/file/${megabytes}` }))
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${server.address().port}`

function memoryRise(megabytes, mode) {
  return new Promise((resolve, reject) => {
    fork(join(import.meta.dirname, 'download-client.js'), [origin, megabytes, mode], { execArgv: ['--expose-gc'] })
      .on('message', resolve)
      .on('close', (code) => reject(new Error(`The download exited with ${code}`)))
  })
}

// The same bar for both sizes: constant memory.
for (const megabytes of [100, 1000]) {
  const live = await memoryRise(megabytes, 'live')
  reportBar(`${megabytes} MB streamed, rise in live memory`, live, { atMost: 10, unit: 'MB' })
  report(`${megabytes} MB streamed, rise in peak resident memory`, await memoryRise(megabytes, 'resident'), 'MB')
}
report('100 MB read into one Buffer, rise in peak resident memory', await memoryRise(100, 'whole'), 'MB')
server.close()
