// Every test and benchmark process loads this, so that not even a broken guard could reach a real push service.
import tls from 'node:tls'

/** `host:port` of each TLS connection that was asked for, allowed or not. Look-ups only happen after this point. */
export const tlsConnections = []

const { connect } = tls
tls.connect = (options, ...rest) => {
  tlsConnections.push(`${options.host}:${options.port}`)
  if (options.host === '127.0.0.1') return connect(options, ...rest)
  process.exitCode = 1
  throw new Error(`Tests may only connect to 127.0.0.1, not to ${options.host}`)
}
