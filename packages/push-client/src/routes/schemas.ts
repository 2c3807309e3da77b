import { errorResponse } from '@pair/core/errors'
import { MAX_ENDPOINT_LENGTH } from '../subscription/endpoint-guard.js'

// These describe the routes. Requests are checked in bodies.ts, whichever validator the host has set.

function object(properties: Record<string, object>, required = Object.keys(properties)): object {
  return { type: 'object', properties, required }
}

function text(description: string): object {
  return { type: 'string', description }
}

const tags = ['push']
const endpoint = { ...text('The URL at the push service'), maxLength: MAX_ENDPOINT_LENGTH }
const auth = text('16 bytes, in base64url')
const state = { ...object({ subscribed: { type: 'boolean' } }), description: 'Done' }
const refusals = { 400: errorResponse('A field is invalid'), 401: errorResponse('Nobody is signed in') }

export const publicKeySchema = {
  tags,
  summary: 'The key that browsers subscribe with',
  response: { 200: { ...object({ publicKey: text('In base64url') }), description: 'The VAPID public key' } },
}

export const subscribeSchema = {
  tags,
  summary: "Save a browser's push subscription",
  body: object(
    {
      subscription: object({ endpoint, keys: object({ p256dh: text('A P-256 point, in base64url'), auth }) }),
      replaces: { ...object({ endpoint, auth }), description: "The browser's previous subscription" },
      refresh: { type: 'boolean', description: 'Only update a device that is still subscribed' },
    },
    ['subscription'],
  ),
  response: {
    200: state,
    ...refusals,
    409: errorResponse('The endpoint is subscribed with other keys'),
    410: errorResponse('With refresh: the device was removed'),
    429: errorResponse('The limit of anonymous subscriptions is reached'),
  },
}

export const unsubscribeSchema = {
  tags,
  summary: "Remove a browser's push subscription",
  body: object({ endpoint }),
  response: { 200: state, ...refusals },
}

export const statusSchema = {
  tags,
  summary: 'Whether the caller has an active push subscription',
  querystring: object({ endpoint }, []),
  response: { 200: { ...state, description: 'Subscribed' }, ...refusals, 404: errorResponse('Not subscribed') },
}

export const receiptSchema = {
  tags,
  summary: 'Report that a push was shown or clicked',
  body: object(
    {
      token: text('As it came with the push. It is the only proof that is needed'),
      event: { type: 'string', enum: ['shown', 'clicked'] },
      action: text('The button that was clicked'),
    },
    ['token', 'event'],
  ),
  response: { 204: { type: 'null', description: 'Noted' }, 400: refusals[400] },
}

export function scriptSchema(summary: string): object {
  const content = { 'text/javascript': { schema: { type: 'string' } } }
  return { tags, summary, response: { 200: { description: 'The script', content } } }
}
