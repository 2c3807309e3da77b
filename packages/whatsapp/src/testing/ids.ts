import { randomBytes, randomInt } from 'node:crypto'

export const ACCOUNT_ID = '555000000000001'
export const PHONE_NUMBER_ID = '555000000000101'
export const BUSINESS_NUMBER = '12025550100'

// Random, so that ids stay unique across restarts of an app that stores them.
export function newMessageId(): string {
  return `wamid.TEST${randomBytes(18).toString('hex')}`
}

export function newMediaId(): string {
  return `555${randomInt(1e13, 1e14)}`
}
