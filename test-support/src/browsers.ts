import { once } from 'node:events'
import { createRequire } from 'node:module'
import { type AddressInfo, createServer } from 'node:net'
import type { Browser, LaunchOptions } from 'puppeteer-core'
import { programPath } from './programs.js'

/** Loaded late, as most tests need no browser, and as CommonJS, since tap's loader misreads the ESM build's imports. */
function launch(options: LaunchOptions): Promise<Browser> {
  return createRequire(import.meta.url)('puppeteer-core').launch(options)
}

/** Both browsers call their vendors whatever their flags say, so all but loopback goes to a proxy that refuses. */
async function startRefusingProxy(): Promise<number> {
  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  await once(proxy.unref(), 'listening')
  return (proxy.address() as AddressInfo).port
}

export async function launchChromium(): Promise<Browser> {
  const args = [`--proxy-server=127.0.0.1:${await startRefusingProxy()}`, '--disable-gpu', '--disable-quic']
  // Each window would load two pages for its address bar, at more cost than the page under test.
  args.push('--disable-component-update', '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup')
  if (process.getuid?.() === 0) args.push('--no-sandbox')
  return launch({ executablePath: programPath('chromium'), args, timeout: 90_000 })
}

export async function launchFirefox(preferences: Record<string, unknown> = {}): Promise<Browser> {
  const port = await startRefusingProxy()
  return launch({
    browser: 'firefox',
    executablePath: programPath('firefox'),
    timeout: 90_000,
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
      ...preferences,
    },
  })
}
