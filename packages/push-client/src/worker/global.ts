import { installPush } from './index.js'

installPush()
