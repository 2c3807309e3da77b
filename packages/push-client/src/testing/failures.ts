import type { ServerResponse } from 'node:http'
import { InvalidArgumentError } from '@pair/core/errors'
import { OWNER } from '../errors.js'

const CHUNK = Buffer.alloc(64 * 1024, '.')

function pour(response: ServerResponse): void {
  response.write(CHUNK, (error) => error || response.destroyed || pour(response))
}

const FAULTS = {
  stall(): void {},
  reset: (response: ServerResponse): unknown => response.destroy(),
  'cut-body': (response: ServerResponse): unknown =>
    response.writeHead(201, { 'content-length': 100 }).write('{', () => response.destroy()),
  'endless-body': (response: ServerResponse): void => pour(response.writeHead(201)),
}

/** A status, a whole reply, or a fault of the connection. The two faults of the body come after a 201. */
export type Failure =
  number | { statusCode: number; headers?: Record<string, string>; body?: string } | keyof typeof FAULTS

export function toResponder(failure: Failure): (response: ServerResponse) => void {
  if (typeof failure === 'string' && Object.hasOwn(FAULTS, failure)) return FAULTS[failure]
  const { statusCode, headers, body } = Object(typeof failure === 'number' ? { statusCode: failure } : failure)
  if (Number.isInteger(statusCode) && statusCode >= 200 && statusCode <= 599) {
    return (response) => response.writeHead(statusCode, headers).end(body)
  }
  throw new InvalidArgumentError(
    `${OWNER}: a failure is a status from 200 to 599, or one of ${Object.keys(FAULTS).join(', ')}`,
  )
}
