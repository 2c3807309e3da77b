import { generateVapidKeys } from './sender/vapid.js'

const USAGE = 'Usage: pair-push keys\n\nPrints a new VAPID key pair as .env lines.'
const command = process.argv.slice(2).join(' ').trim().toLowerCase()

if (command === 'keys') {
  const { publicKey, privateKey } = generateVapidKeys()
  console.log(`PUSH_VAPID_PUBLIC=${publicKey}\nPUSH_VAPID_PRIVATE=${privateKey}`)
} else if (/(?:^| )(?:help|--help|-h)$/.test(command)) {
  console.log(USAGE)
} else {
  console.error(USAGE)
  process.exitCode = 1
}
