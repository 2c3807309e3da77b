import { randomBytes, randomInt } from 'node:crypto'

/** The start of a Graph API route. */
export const VERSION = '/:version(^v\\d+\\.\\d+$)'
export const ACCOUNT_ID = '555000000000001'
export const PHONE_NUMBER_ID = '555000000000101'
/** Like Meta's test numbers, it has the area code 555, so no sample customer has it. */
export const BUSINESS_NUMBER = '15550001000'

// Random, so that ids stay unique across restarts of an app that stores them.
export function newMessageId(): string {
  return `wamid.TEST${randomBytes(18).toString('hex')}`
}

export function newMediaId(): string {
  return `555${randomInt(1e13, 1e14)}`
}

let lastObjectId = Date.now() * 1000

/** Ascending, so that it can serve as a cursor, and small enough for the JSON number that webhooks make of it. */
export function newObjectId(): string {
  return String(++lastObjectId)
}
