import { ApiError } from '@pair/core/errors'
import type { Values } from '../options.js'
import type { Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'

export function etagOf(version: Property, row: Values): string {
  return `"${row[version.name] ?? 0}"`
}

export function nextVersion(version: Property, row: Values): bigint {
  return BigInt((row[version.name] ?? 0) as number | string) + 1n
}

/** Without `version` a row has no ETag, so only `*` matches. */
export function checkIfMatch({ version }: Resource, row: Values, header: string | undefined): void {
  if (header === undefined || header.trim() === '*') return
  // A proxy that compresses a reply marks its ETag as weak, but the version in it is as exact as before.
  const tags = header.split(',').map((tag) =>
    tag
      .trim()
      .replace(/^W\//, '')
      .replace(/^-?\d+$/, '"$&"'),
  )
  if (!version || !tags.includes(etagOf(version, row))) throw new ApiError('PRECONDITION_FAILED')
}
