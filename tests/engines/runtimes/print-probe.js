import { probe } from './probe.js'

// The shells of Hermes and JavaScriptCore have `print` and no console.
const write = typeof console === 'undefined' ? globalThis.print : console.log
probe().then(write, (error) => write(`${error}\n${error.stack}`))
