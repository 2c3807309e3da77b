// Downloads one file to a consumer that is slower than the network, and reports how far this process's memory rose.
import { Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { createWhatsAppClient } from '@pair/whatsapp'

const [baseUrl, megabytes, mode] = process.argv.slice(2)
const MB = 1024 * 1024
const client = createWhatsAppClient({ baseUrl, accessToken: 'token', phoneNumberId: '1', env: {} })

/** What cannot be collected. The first collection only queues the freeing of buffers. */
function liveBytes() {
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

/** Pauses ten times in a file, for long enough that a client without back-pressure would run far ahead. */
async function stream(size, onPause = () => {}) {
  const step = (size * MB) / 10
  let length = 0
  function write(chunk, _encoding, done) {
    const pause = Math.floor((length + chunk.length) / step) > Math.floor(length / step)
    length += chunk.length
    if (!pause) return done()
    setTimeout(() => {
      onPause()
      done()
    }, 100)
  }
  await pipeline(await client.downloadMedia(size), new Writable({ write }))
  if (length !== size * MB) throw new Error(`Got ${length} bytes`)
}

async function peakResident(download) {
  const before = process.memoryUsage.rss()
  await download()
  return process.resourceUsage().maxRSS * 1024 - before
}

const MEASURES = {
  async live() {
    const before = liveBytes()
    const samples = []
    await stream(megabytes, () => samples.push(liveBytes()))
    return Math.max(...samples) - before
  },
  resident: () => peakResident(() => stream(megabytes)),
  whole: () => peakResident(async () => buffer(await client.downloadMedia(megabytes))),
}

// Loads `fetch`, whose own memory is not the download's.
await buffer(await client.downloadMedia('1'))
process.send((await MEASURES[mode]()) / MB, () => process.exit())
