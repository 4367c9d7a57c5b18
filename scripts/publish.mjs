// Publishes this version's tarballs from the given folder. Further arguments are npm's, such as --otp or --dry-run.
import { resolve } from 'node:path'
import { FOLDERS, manifestIn, npm } from './packages.mjs'

const [tarballs, ...options] = process.argv.slice(2)

for (const { name, version } of FOLDERS.map(manifestIn)) {
  const tarball = resolve(tarballs, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
  if (npm(['publish', tarball, '--access', 'public', '--loglevel', 'warn', ...options])) continue
  // A run that stopped half-way, as when a one-time password expires, is finished by the next.
  if (!npm(['view', `${name}@${version}`, 'version', ...options], { stdio: 'ignore' })) process.exit(1)
  console.log(`${name}@${version} was published already.`)
}
