import { installPush } from './install.js'

installPush()
