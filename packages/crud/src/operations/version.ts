import { ApiError } from '@pair/core/errors'
import { refuseFields } from '../errors.js'
import type { Values } from '../options.js'
import type { Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'

/** For `If-Match` and for a version in the body, the versions that each accepts. */
export type Preconditions = string[][]

// A proxy that compresses a reply marks its ETag as weak, or adds the encoding. The version in it is as exact as before.
const TAG = /^(?:W\/)?("?)(-?\d+)(?:-(?:gzip|br|zstd|deflate))*\1$/

function versionOf(version: Property, row: Values): string {
  return String(row[version.name] ?? 0)
}

export function etagOf(version: Property, row: Values): string {
  return `"${versionOf(version, row)}"`
}

export function withNextVersion({ version }: Resource, row: Values, values: Values): Values {
  return version ? { ...values, [version.name]: BigInt(versionOf(version, row)) + 1n } : values
}

export function readPreconditions(
  { version, settings }: Resource,
  ifMatch: string | undefined,
  body: Values,
): Preconditions {
  const isInBody = version !== undefined && body[version.name] !== undefined
  if (settings.requireIfMatch && ifMatch === undefined && !isInBody) throw new ApiError('PRECONDITION_REQUIRED')
  const preconditions: Preconditions = []
  if (ifMatch !== undefined && ifMatch.trim() !== '*') {
    preconditions.push(ifMatch.split(',').flatMap((tag) => TAG.exec(tag.trim())?.[2] ?? []))
  }
  if (isInBody) {
    const sent = typeof (body[version.name] ?? 0) === 'object' ? '' : versionOf(version, body)
    if (!/^-?\d+$/.test(sent)) refuseFields([[version.name, 'must be the version that was read']])
    preconditions.push([sent])
  }
  return preconditions
}

/** Without `version` a row has no ETag, so none matches. */
export function checkPreconditions({ version }: Resource, row: Values, preconditions: Preconditions): void {
  const holds = (accepted: string[]): boolean => version !== undefined && accepted.includes(versionOf(version, row))
  if (!preconditions.every(holds)) throw new ApiError('PRECONDITION_FAILED')
}
