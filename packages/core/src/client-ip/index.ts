export { addressOfLimitKey } from './address.js'
export type { ForwardedHeader } from './forwarded-chain.js'
export { type ClientIpOptions, readClientIpSettings } from './options.js'
export { type ClientIpResolver, clientIpOf, setClientIp } from './resolver.js'
