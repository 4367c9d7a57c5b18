#!/usr/bin/env node
// Package managers link a command at install time, when a checkout has no dist yet.
import './dist/main.js'
