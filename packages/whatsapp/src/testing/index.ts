export { startGraphApi } from './graph-api.js'
export type { GraphApi, GraphApiOptions, GraphFailure, RecordedRead, RecordedSend } from './graph-types.js'
export { batchPayload, messagePayload, statusPayload, textPayload } from './payloads.js'
export { handshakeRequest, type SignedRequest, signedRequest } from './requests.js'
