// Makes the calls that it is told of, so that a test can race two processes.
import { createPushQueue } from '@pair/push-client/bullmq'

const queue = createPushQueue({ ...JSON.parse(process.argv[2]), timeoutMs: 20_000 })
process.on('message', async ({ id, key, title, at }) => {
  await (title ? queue.sendToUser('ann', { title }, { key, at: new Date(at) }) : queue.cancel({ key }))
  process.send(id)
})
await queue.counts()
console.log('ready')
