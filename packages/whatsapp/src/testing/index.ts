export { type ChangeOptions, changePayload, type PreferenceOptions, preferencePayload } from './change-payloads.js'
export { type EncryptedFlowRequest, type FlowRequestOptions, flowRequest, generateFlowKeys } from './flows.js'
export { startGraphApi } from './graph-api.js'
export type {
  GraphApi,
  GraphApiOptions,
  GraphFailure,
  GraphNumber,
  GraphNumberOptions,
  NumberIds,
  RecordedRead,
  RecordedRefusal,
  RecordedSend,
} from './graph-types.js'
export {
  batchPayload,
  type IncomingOptions,
  messagePayload,
  type StatusOptions,
  statusPayload,
  textPayload,
} from './payloads.js'
export {
  type HandshakeRequestOptions,
  handshakeRequest,
  type SignedRequest,
  type SignedRequestOptions,
  signedRequest,
} from './requests.js'
