#!/usr/bin/env node
// Not built, so that package managers can link the command before dist/ exists.
import { runCommand } from '../dist/command/run.js'

process.exitCode = await runCommand(process.argv.slice(2))
