import { Readable } from 'node:stream'
import type { Assets, ServeOptions } from '@bundletags/core'
import type { FileAnswer, FoundFile } from '@bundletags/core/serve'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { rootOf } from './contexts.js'
import { addFileRoute } from './file-route.js'

function send({ status, headers, body }: FileAnswer, reply: FastifyReply): FastifyReply {
  // Fastify would send its error page with the file's headers, and a cache would keep that for a year.
  if (body instanceof Readable) body.once('error', () => reply.raw.headersSent || reply.raw.destroy())
  // A cache would take a type that the app has set for the file's.
  if (status === 304) reply.removeHeader('content-type')
  return reply.code(status).headers(headers).send(body)
}

function answer(file: FoundFile, reply: FastifyReply): Promise<FastifyReply> | undefined {
  const answered = file.answer(reply)
  if (answered instanceof Promise) return answered.then((ready) => send(ready, reply))
  send(answered, reply)
  return undefined
}

/** The file server is loaded only by apps that serve. */
export async function serveFiles(fastify: FastifyInstance, assets: Assets, options: ServeOptions): Promise<void> {
  const { createFileServer } = await import('@bundletags/core/serve')
  const files = createFileServer(assets, options)
  addFileRoute(fastify, files, answer)
  // On the root, whose hooks also run for a request that has no route.
  rootOf(fastify).addHook('onSend', (request, reply, _payload, done) => {
    if (reply.statusCode === 404) files.notFound(request.raw)
    done()
  })
}
