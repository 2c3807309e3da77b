import { once } from 'node:events'
import { Redis } from 'ioredis'
import { unreachable } from './unreachable.js'

export async function openRedis(url: URL): Promise<Redis> {
  const redis = new Redis(url.href)
  // ioredis reconnects by itself, and the plugins report what an outage costs.
  redis.on('error', () => {})
  try {
    await once(redis, 'ready', { signal: AbortSignal.timeout(5000) })
    return redis
  } catch (error) {
    redis.disconnect()
    throw unreachable('REDIS_URL', url, (error as Error).name === 'AbortError' ? new Error('no answer') : error)
  }
}
