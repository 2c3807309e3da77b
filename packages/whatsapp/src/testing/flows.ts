import { createPublicKey, generateKeyPairSync, type KeyObject, publicEncrypt, randomBytes } from 'node:crypto'
import { InvalidArgumentError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import { decrypt, encrypt, RSA_OAEP, responseSecret } from '../flows/encryption.js'
import { DEFAULT_FLOW_PATH, type FlowRequest } from '../flows/options.js'
import { readAppSecrets, readPath } from '../webhook/options.js'
import { type SignedRequest, type SignedRequestOptions, signedRequest } from './requests.js'

export interface FlowRequestOptions extends SignedRequestOptions {
  /** The public half of the plugin's `privateKey`. */
  publicKey: string | Buffer | KeyObject
}

export interface EncryptedFlowRequest extends SignedRequest {
  /** Reads the body of the response to this request. */
  decrypt(responseBody: string): Record<string, unknown>
}

/** A new key pair for a Flow, as PEM. */
export function generateFlowKeys(): { privateKey: string; publicKey: string } {
  return generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })
}

/**
 * A request to a Flow's endpoint, encrypted and signed as Meta would do it.
 *
 * @example
 * const request = flowRequest({ action: 'INIT', flow_token: 'order-7' }, { publicKey, appSecret })
 * const response = request.decrypt((await app.inject(request)).body)
 */
export function flowRequest(
  flow: Partial<FlowRequest> & Pick<FlowRequest, 'action'>,
  options: FlowRequestOptions,
): EncryptedFlowRequest {
  const settings = new Settings('flowRequest', options, ['publicKey', 'appSecret', 'path', 'env'])
  const given = options.publicKey ?? settings.missing('publicKey')
  const publicKey = typeof given === 'string' || Buffer.isBuffer(given) ? createPublicKey(given) : given
  const secret = { key: randomBytes(16), vector: randomBytes(16) }
  const body = {
    encrypted_aes_key: publicEncrypt({ key: publicKey, ...RSA_OAEP }, secret.key).toString('base64'),
    encrypted_flow_data: encrypt({ version: '3.0', ...flow }, secret),
    initial_vector: secret.vector.toString('base64'),
  }
  return {
    ...signedRequest(body, { appSecret: readAppSecrets(settings), path: readPath(settings, DEFAULT_FLOW_PATH) }),
    decrypt(responseBody) {
      try {
        return decrypt(responseBody, responseSecret(secret))
      } catch (cause) {
        throw new InvalidArgumentError(`This is not this request's response: ${responseBody.slice(0, 200)}`, { cause })
      }
    },
  }
}
