// Downloads one file to a consumer that is slower than the network, and reports how far this process's memory rose.
import { Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { createWhatsAppClient } from '@pair/whatsapp'

const [baseUrl, megabytes, mode] = process.argv.slice(2)
const MB = 1024 * 1024
const client = createWhatsAppClient({ baseUrl, accessToken: 'token', phoneNumberId: '1', env: {} })

async function stream(id) {
  let length = 0
  function write(chunk, _encoding, done) {
    const pause = Math.floor((length + chunk.length) / MB) > Math.floor(length / MB)
    length += chunk.length
    if (pause) setTimeout(done, 10)
    else done()
  }
  await pipeline(await client.downloadMedia(id), new Writable({ write }))
  return length
}

// Loads `fetch`, whose own memory is not the download's.
await stream('1')
const before = process.memoryUsage.rss()
const length = mode === 'whole' ? (await buffer(await client.downloadMedia(megabytes))).length : await stream(megabytes)
if (length !== megabytes * MB) throw new Error(`Got ${length} bytes`)
process.send((process.resourceUsage().maxRSS * 1024 - before) / MB, () => process.exit())
