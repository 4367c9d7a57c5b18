// Starts both servers in one terminal. They can as well run apart, and start in any order.
import { createServer } from 'vite'

const vite = await createServer({ root: import.meta.dirname })
await vite.listen()

process.env.DEV_SERVER = new URL(vite.resolvedUrls.local[0]).origin
await import('./server.js')
