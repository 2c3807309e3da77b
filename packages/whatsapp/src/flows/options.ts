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

type PrivateKey = string | Buffer | KeyObject

export interface WhatsAppFlowOptions extends Pick<PairWhatsAppOptions, 'appSecret' | 'routeConfig' | 'env'> {
  /** Default: `/api/whatsappFlow`. */
  path?: string | undefined
  /**
   * The RSA key whose public half you gave to Meta, as PEM or a `KeyObject`; or several while you rotate it.
   * Default: `WHATSAPP_CLOUD_FLOW_PRIVATE_KEY`.
   */
  privateKey?: PrivateKey | readonly PrivateKey[] | undefined
  /** For a key that is encrypted. Default: `WHATSAPP_CLOUD_FLOW_PASSPHRASE`. */
  passphrase?: string | undefined
  /** Gives the next screen. It gets neither pings nor error reports. */
  onRequest: FlowHandler
}

export const OWNER = 'whatsAppFlow'
export const DEFAULT_FLOW_PATH = '/api/whatsappFlow'
export const OPTIONS = ['path', 'privateKey', 'passphrase', 'appSecret', 'onRequest', 'routeConfig', 'env'] as const
const PRIVATE_KEY = { env: 'WHATSAPP_CLOUD_FLOW_PRIVATE_KEY', secret: true, credential: true }
const PEM_PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY-----.*?-----END [A-Z ]+-----/gs
const PASSPHRASE = { env: 'WHATSAPP_CLOUD_FLOW_PASSPHRASE', secret: true, credential: true }

/** One text may hold several keys, one after the other. */
function parseKeys(value: unknown): (string | KeyObject)[] | undefined {
  const keys: (string | KeyObject)[] = []
  for (const key of [value].flat()) {
    if (key instanceof KeyObject) keys.push(key)
    else if (typeof key !== 'string' && !Buffer.isBuffer(key)) return undefined
    else {
      // A variable that must fit on one line holds `\n` for each line break.
      const text = key.toString().replace(/(?:\\r)?\\n/g, '\n')
      keys.push(...(text.match(PEM_PRIVATE_KEY) ?? [text]))
    }
  }
  return keys.length > 0 ? keys : undefined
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

export function readPrivateKeys(settings: Settings<WhatsAppFlowOptions>, options: WhatsAppFlowOptions): KeyObject[] {
  const given =
    settings.read('privateKey', 'PEM text, a KeyObject or a list of those', parseKeys, PRIVATE_KEY) ??
    settings.missing('privateKey', PRIVATE_KEY)
  // Settings drops the spaces and quotes around a value, which may really belong to a passphrase.
  const passphrases = [settings.string('passphrase', PASSPHRASE), options.passphrase ?? settings.env[PASSPHRASE.env]]
  const keys = given.map((key) => (typeof key === 'string' ? openPem(key, passphrases) : key))
  if (keys.some((key) => key.type !== 'private' || key.asymmetricKeyType !== 'rsa')) {
    throw new InvalidOptionError(`${OWNER}: privateKey must be a private RSA key`)
  }
  return keys
}
