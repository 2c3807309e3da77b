// `npm start` runs this with `exec`, so that a signal sent to npm reaches the demo and not a shell in between.
// Windows has no `exec`, and takes the plain command after it.
import './prepare.js'

await import('../apps/demo/dist/main.js')
