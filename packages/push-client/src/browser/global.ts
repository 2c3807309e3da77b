import { PairPush } from './index.js'

Object.assign(globalThis, { PairPush })
