import type { Assets, ServeOptions } from '@bundletags/core'
import type { FileServer } from '@bundletags/core/serve'
import type { RequestHandler } from 'express'

/** The file server is loaded only by apps that serve. The first requests may have to wait for it. */
export function serving(assets: Assets, options: ServeOptions): RequestHandler {
  let files: FileServer | undefined
  const loading = import('@bundletags/core/serve').then(({ createFileServer }) => {
    files = createFileServer(assets, options)
    return files
  })
  // A failure is reported to each request.
  loading.catch(() => {})

  return (request, response, next) => {
    if (files) files.handle(request, response, next)
    else loading.then(({ handle }) => handle(request, response, next)).catch(next)
  }
}
