import { errorResponse } from '@pair/core/errors'

// These describe the routes to @fastify/swagger. They neither validate nor serialize: see signed-scope.ts.
const tags = ['WhatsApp']

const signatureHeaders = {
  type: 'object',
  required: ['x-hub-signature-256'],
  properties: {
    'x-hub-signature-256': { type: 'string', description: '`sha256=` and the HMAC of the body, in hex' },
  },
}

export const handshakeSchema = {
  tags,
  summary: "Answer Meta's verification of the webhook",
  security: [],
  querystring: {
    type: 'object',
    required: ['hub.mode', 'hub.verify_token', 'hub.challenge'],
    properties: {
      'hub.mode': { type: 'string', enum: ['subscribe'] },
      'hub.verify_token': { type: 'string' },
      'hub.challenge': { type: 'string' },
    },
  },
  response: {
    200: { description: 'The challenge', content: { 'text/plain': { schema: { type: 'string' } } } },
    403: errorResponse('The mode or the token is wrong'),
  },
}

export const deliverySchema = {
  tags,
  summary: 'Receive WhatsApp events from Meta',
  security: [],
  headers: signatureHeaders,
  body: {
    type: 'object',
    properties: { object: { type: 'string' }, entry: { type: 'array', items: { type: 'object' } } },
  },
  response: {
    200: {
      description: 'Every event has been handled or queued',
      type: 'object',
      properties: { received: { type: 'boolean' }, events: { type: 'integer' } },
    },
    400: errorResponse('The body is not a JSON object'),
    403: errorResponse('The signature is missing or wrong'),
    409: errorResponse('An earlier delivery of an event is still being handled'),
    413: errorResponse('The body is over 4 MB'),
    500: errorResponse('Handling an event failed'),
    503: errorResponse('The database or Redis cannot be reached'),
  },
}

const base64 = { type: 'string', description: 'base64' }
const encrypted = (description: string): object => ({
  description,
  content: { 'text/plain': { schema: { ...base64 } } },
})

export const flowSchema = {
  tags,
  summary: 'Exchange data with a WhatsApp Flow',
  security: [],
  headers: signatureHeaders,
  body: {
    type: 'object',
    required: ['encrypted_aes_key', 'encrypted_flow_data', 'initial_vector'],
    properties: { encrypted_aes_key: { ...base64 }, encrypted_flow_data: { ...base64 }, initial_vector: { ...base64 } },
  },
  response: {
    200: encrypted('The encrypted response'),
    400: errorResponse('The body is not a JSON object'),
    421: errorResponse('The request cannot be decrypted'),
    427: encrypted('The flow token is no longer valid'),
    432: errorResponse('The signature is missing or wrong'),
    500: errorResponse('Handling the request failed'),
  },
}
