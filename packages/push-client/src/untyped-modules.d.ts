// The parts that we use of dependencies that ship no types.

declare module 'web-push' {
  export function generateVAPIDKeys(): { publicKey: string; privateKey: string }
  export function getVapidHeaders(
    audience: string,
    subject: string,
    publicKey: string,
    privateKey: string,
    encoding: 'aes128gcm',
    expiresAtSeconds: number,
  ): { Authorization: string }
}

declare module 'http_ece' {
  import type { ECDH } from 'node:crypto'
  export interface KeyPair {
    getPublicKey(): Buffer
    computeSecret(otherKey: Buffer): Buffer
  }
  export function encrypt(
    payload: Buffer,
    keys: { version: 'aes128gcm'; privateKey: KeyPair; salt: Buffer; dh: Buffer; authSecret: Buffer },
  ): Buffer
  export function decrypt(body: Buffer, keys: { version: 'aes128gcm'; privateKey: ECDH; authSecret: string }): Buffer
}

declare module 'asn1.js' {
  export interface Model {
    seq(): Model
    set(): Model
    obj(...fields: Model[]): Model
    key(name: string): Model
    explicit(tag: number): Model
    implicit(tag: number): Model
    int(): Model
    objid(): Model
    octstr(): Model
    bitstr(): Model
    utf8str(): Model
    utctime(): Model
    gentime(): Model
    any(): Model
  }
  const asn1: { define(name: string, body: (this: Model) => void): { encode(value: unknown, as: 'der'): Buffer } }
  export default asn1
}
