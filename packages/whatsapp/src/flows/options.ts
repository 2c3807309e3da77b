import { createPrivateKey, KeyObject } from 'node:crypto'
import { InvalidOptionError } from '@pair/core/errors'
import type { Settings } from '@pair/core/options'
import type { FastifyRequest } from 'fastify'
import type { PairWhatsAppOptions } from '../webhook/options.js'

/** A decrypted request, as Meta documents it. */
export interface FlowRequest {
  version: string
  /** `INIT` opens the Flow, `data_exchange` submits a screen, and `BACK` returns to one. */
  action: 'INIT' | 'data_exchange' | 'BACK' | (string & {})
  /** The screen that the customer is on. */
  screen?: string
  /** What the screen submitted. It comes from the customer's phone, so validate it. */
  data?: Record<string, unknown>
  /** The token that you sent in the Flow's message. It is all that says who the customer is. */
  flow_token: string
  flow_token_signature?: string
}

export interface FlowResponse {
  /** The screen to show next. `SUCCESS` closes the Flow. */
  screen: string
  data?: Record<string, unknown>
}

export type FlowHandler = (flow: FlowRequest, request: FastifyRequest) => FlowResponse | Promise<FlowResponse>

export interface WhatsAppFlowOptions extends Pick<PairWhatsAppOptions, 'appSecret' | 'routeConfig' | 'env'> {
  /** Default: `/api/whatsappFlow`. */
  path?: string | undefined
  /** The RSA key whose public half you gave to Meta, as PEM or a `KeyObject`. Default: `WHATSAPP_CLOUD_FLOW_PRIVATE_KEY`. */
  privateKey?: string | Buffer | KeyObject | undefined
  /** For a key that is encrypted. Default: `WHATSAPP_CLOUD_FLOW_PASSPHRASE`. */
  passphrase?: string | undefined
  /** Gives the next screen. It gets neither pings nor error reports. */
  onRequest: FlowHandler
}

export const OWNER = 'whatsAppFlow'
export const DEFAULT_FLOW_PATH = '/api/whatsappFlow'
export const OPTIONS = ['path', 'privateKey', 'passphrase', 'appSecret', 'onRequest', 'routeConfig', 'env'] as const
const PRIVATE_KEY = { env: 'WHATSAPP_CLOUD_FLOW_PRIVATE_KEY', secret: true, credential: true }
const PASSPHRASE = { env: 'WHATSAPP_CLOUD_FLOW_PASSPHRASE', secret: true, credential: true }

function parseKey(value: unknown): string | KeyObject | undefined {
  if (value instanceof KeyObject) return value
  if (typeof value !== 'string' && !Buffer.isBuffer(value)) return undefined
  // A variable that must fit on one line holds `\n` for each line break.
  return value.toString().replace(/(?:\\r)?\\n/g, '\n')
}

function openPem(key: string, passphrases: (string | undefined)[]): KeyObject {
  let cause: unknown
  for (const passphrase of new Set(passphrases)) {
    try {
      return createPrivateKey({ key, passphrase: passphrase ?? '' })
    } catch (error) {
      cause = error
    }
  }
  const problem = key.includes('ENCRYPTED')
    ? 'is encrypted, and passphrase is missing or wrong'
    : 'must be a private key in PEM form'
  throw new InvalidOptionError(`${OWNER}: privateKey ${problem}`, { cause })
}

export function readPrivateKey(settings: Settings<WhatsAppFlowOptions>, options: WhatsAppFlowOptions): KeyObject {
  const given =
    settings.read('privateKey', 'PEM text or a KeyObject', parseKey, PRIVATE_KEY) ??
    settings.missing('privateKey', PRIVATE_KEY)
  // Settings drops the spaces and quotes around a value, which may really belong to a passphrase.
  const passphrases = [settings.string('passphrase', PASSPHRASE), options.passphrase ?? settings.env[PASSPHRASE.env]]
  const key = typeof given === 'string' ? openPem(given, passphrases) : given
  if (key.type !== 'private' || key.asymmetricKeyType !== 'rsa') {
    throw new InvalidOptionError(`${OWNER}: privateKey must be a private RSA key`)
  }
  return key
}
