// Peak memory of a download, each in a new process. The rise is garbage that waits for the collector, so it levels
// off: a file ten times as large must need about the same.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { interleave, report, reportBar } from '../measure.js'

const MEGABYTE = Buffer.alloc(1024 * 1024, 'x')

// A media id here is the file's size in megabytes.
const server = createServer(({ url }, response) => {
  const [, route, megabytes] = url.split('/')
  if (route === 'file') Readable.from(Array(Number(megabytes)).fill(MEGABYTE)).pipe(response)
  else response.end(JSON.stringify({ url: `${origin}/file/${megabytes}` }))
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${server.address().port}`

function memoryRise(megabytes, mode = 'stream') {
  return new Promise((resolve, reject) => {
    fork(join(import.meta.dirname, 'download-client.js'), [origin, megabytes, mode])
      .on('message', resolve)
      .on('close', (code) => reject(new Error(`The download exited with ${code}`)))
  })
}

const rise = await interleave(
  { small: () => memoryRise(100), large: () => memoryRise(1000), whole: () => memoryRise(100, 'whole') },
  3,
)
server.close()

report('rise in peak memory, 100 MB streamed', rise.small, 'MB')
report('rise in peak memory, 1,000 MB streamed', rise.large, 'MB')
report('rise in peak memory, 100 MB read into one Buffer', rise.whole, 'MB')
reportBar('1,000 MB streamed against 100 MB', rise.large / rise.small, { atMost: 1.5 })
