import { errorResponse } from '@pair/core/errors'
import { signatureHeaders } from '../webhook/schemas.js'

const base64 = { type: 'string', description: 'base64' }
const encrypted = (description: string): object => ({
  description,
  content: { 'text/plain': { schema: { ...base64 } } },
})

/** Describes the route to @fastify/swagger. It neither validates nor serializes. */
export const flowSchema = {
  tags: ['WhatsApp'],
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
