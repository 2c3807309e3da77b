import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { FastifyReply } from 'fastify'
import onHeaders from 'on-headers'
import vary from 'vary'

export type Headers = readonly (readonly [name: string, value: string])[]

function withOrigin(current: OutgoingHttpHeaders[string]): string {
  return current === undefined ? 'Origin' : vary.append(String(current), 'Origin')
}

function varyOnOrigin(this: ServerResponse): void {
  this.setHeader('vary', withOrigin(this.getHeader('vary')))
}

/**
 * Sets `headers` on a reply, and finishes the job as its head is written. Only then is a handler's own `Vary` known,
 * and whether the handler has bypassed Fastify, whose headers a write to `reply.raw` leaves out. Setting them on the
 * raw response from the start would put every header of every reply on Node's slower path.
 */
export function addHeaders(reply: FastifyReply, headers: Headers, variesOnOrigin: boolean): void {
  for (const [name, value] of headers) reply.header(name, value)

  const { raw } = reply
  const { writeHead } = raw
  raw.writeHead = function writeCorsHead(this: ServerResponse, ...args: unknown[]): ServerResponse {
    const given = args[1] as OutgoingHttpHeaders | undefined
    if (given && headers.every(([name]) => given[name] !== undefined)) {
      if (variesOnOrigin) given.vary = withOrigin(given.vary ?? this.getHeader('vary'))
      return Reflect.apply(writeHead, this, args)
    }
    for (const [name, value] of headers) if (!this.hasHeader(name)) this.setHeader(name, value)
    this.writeHead = writeHead
    if (variesOnOrigin) onHeaders(this, varyOnOrigin)
    return Reflect.apply(this.writeHead, this, args)
  }
}
