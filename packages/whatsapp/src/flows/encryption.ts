import { constants, createCipheriv, createDecipheriv, type KeyObject, privateDecrypt } from 'node:crypto'
import { UnreadableDataError } from '@pair/core/errors'
import { type JsonObject, parseObject } from '../json.js'

/** The AES key and vector of one direction of an exchange. */
export interface Secret {
  key: Buffer
  vector: Buffer
}

/** How the AES key is encrypted. */
export const RSA_OAEP = { padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256' }
const CIPHER = 'aes-128-gcm'
const TAG_BYTES = 16

/** The response has the request's key, and its vector with every bit flipped. */
export function responseSecret({ key, vector }: Secret): Secret {
  return { key, vector: Buffer.from(vector.map((byte) => ~byte)) }
}

/** Gives base64, with the tag last. */
export function encrypt(data: object, { key, vector }: Secret): string {
  const cipher = createCipheriv(CIPHER, key, vector, { authTagLength: TAG_BYTES })
  return Buffer.concat([cipher.update(JSON.stringify(data)), cipher.final(), cipher.getAuthTag()]).toString('base64')
}

export function decrypt(base64: string, { key, vector }: Secret): JsonObject {
  const bytes = Buffer.from(base64, 'base64')
  const decipher = createDecipheriv(CIPHER, key, vector, { authTagLength: TAG_BYTES }).setAuthTag(
    bytes.subarray(-TAG_BYTES),
  )
  const data = parseObject(Buffer.concat([decipher.update(bytes.subarray(0, -TAG_BYTES)), decipher.final()]).toString())
  if (!data) throw new UnreadableDataError('The decrypted data is not a JSON object')
  return data
}

/** Throws unless `body` was encrypted for `privateKey`. */
export function decryptRequest(body: JsonObject, privateKey: KeyObject): { data: JsonObject; secret: Secret } {
  function field(name: string): string {
    const value = body[name]
    if (typeof value !== 'string') throw new UnreadableDataError(`The body has no ${name}`)
    return value
  }
  const key = privateDecrypt({ key: privateKey, ...RSA_OAEP }, Buffer.from(field('encrypted_aes_key'), 'base64'))
  const secret = { key, vector: Buffer.from(field('initial_vector'), 'base64') }
  return { data: decrypt(field('encrypted_flow_data'), secret), secret }
}
