import type { FastifyRequest } from 'fastify'

/** `application/json` or `…+json`, with or without parameters. */
export const JSON_MEDIA_TYPE = /^\s*(?:application\/json|[\w.+-]+\/[\w.+-]+\+json)\s*(?:;|$)/i

export function isJsonRequest({ headers }: FastifyRequest): boolean {
  const type = headers['content-type']
  return type === 'application/json' || (type !== undefined && JSON_MEDIA_TYPE.test(type))
}

/** Whether the request may have a body. HTTP/2 needs no header to send one. */
export function announcesBody({ headers, raw }: FastifyRequest): boolean {
  const length = headers['content-length']
  if (length !== undefined) return length !== '0'
  return headers['transfer-encoding'] !== undefined || (raw.httpVersionMajor > 1 && 'content-type' in headers)
}

export function isMultipartRequest({ headers }: FastifyRequest): boolean {
  return /^\s*multipart\//i.test(headers['content-type'] ?? '')
}

export function isPreflight({ method, headers }: FastifyRequest): boolean {
  return method === 'OPTIONS' && headers.origin !== undefined && headers['access-control-request-method'] !== undefined
}
