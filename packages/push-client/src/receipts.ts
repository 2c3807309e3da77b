import { createHmac, hkdfSync, timingSafeEqual } from 'node:crypto'

/** What a browser has reported of a push that was sent with `receipt`. */
export interface PushReceipt {
  event: 'shown' | 'clicked'
  /** As it was sent. */
  receipt: string
  /** The button that was clicked, as the browser says. `null` for the notification itself, and for `shown`. */
  action: string | null
  /** `null` for an anonymous subscriber, and for a subscription that is not in the store. */
  userId: string | null
  /** As `listDevices` gives it. `null` for a subscription that is not in the store. */
  deviceId: string | null
}

type Claims = Pick<PushReceipt, 'receipt' | 'userId' | 'deviceId'>

const SIGNATURE_BYTES = 16

function sign(key: Buffer, text: string): Buffer {
  return createHmac('sha256', key).update(text).digest().subarray(0, SIGNATURE_BYTES)
}

/** A token travels inside the encrypted push, so only a browser that got the push can show it. Nothing is stored. */
export class ReceiptTokens {
  readonly #keys: Buffer[]

  /** Every process has the VAPID private keys. The first signs, and tokens of the others are still taken. */
  constructor(privateKeys: readonly string[]) {
    this.#keys = privateKeys.map((key) => Buffer.from(hkdfSync('sha256', key, '', 'pair-push receipt 1', 32)))
  }

  create({ receipt, userId, deviceId }: Claims): string {
    const claims = Buffer.from(JSON.stringify([receipt, userId, deviceId])).toString('base64url')
    return `${claims}.${sign(this.#keys[0] as Buffer, claims).toString('base64url')}`
  }

  read(token: unknown): Claims | undefined {
    const [claims = '', text = ''] = typeof token === 'string' ? token.split('.') : []
    const signature = Buffer.from(text, 'base64url')
    if (signature.length !== SIGNATURE_BYTES) return undefined
    if (!this.#keys.some((key) => timingSafeEqual(sign(key, claims), signature))) return undefined
    const [receipt, userId, deviceId] = JSON.parse(Buffer.from(claims, 'base64url').toString())
    return { receipt, userId, deviceId }
  }
}
