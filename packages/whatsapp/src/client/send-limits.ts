import { Settings } from '@pair/core/options'

/** How fast a business number may send. The defaults are Meta's. */
export interface PaceOptions {
  /** Messages in any one second. Default: 80. */
  perSecond?: number | undefined
  /** Messages that one recipient may get in a row without a pause. Default: 45. */
  pairBurst?: number | undefined
  /** After that, the time between two messages to that recipient. Default: 6. */
  pairIntervalSeconds?: number | undefined
}

export type SendLimits = Record<keyof PaceOptions, number>

export function readSendLimits(owner: string, options: PaceOptions): SendLimits {
  const settings = new Settings(owner, options, ['perSecond', 'pairBurst', 'pairIntervalSeconds'])
  return {
    perSecond: settings.integer('perSecond', { min: 1, max: 10_000 }) ?? 80,
    pairBurst: settings.integer('pairBurst', { min: 1 }) ?? 45,
    pairIntervalSeconds: settings.number('pairIntervalSeconds', { max: 3600 }) ?? 6,
  }
}
