export type { ServeOptions } from '../options/serve.js'
export type { FileAnswer } from './answer.js'
export { type ArchiveOptions, type ArchiveSummary, archiveBuild } from './archive-build.js'
export { createFileServer, type FileServer, type Served } from './file-server.js'
