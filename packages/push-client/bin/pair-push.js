#!/usr/bin/env node
// Not in dist, because package managers link a command at install time, before a checkout is built.
import '../dist/cli.js'
