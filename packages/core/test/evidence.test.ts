// What is taken for a manifest, and what is refused.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { errorOf, listsOf, reader } from './support.js'

describe('a flat map is read, however small', () => {
  test.each([
    [{ 'app.js': 'app.js' }, 'app.js'],
    [{ 'App.js': 'App.js' }, 'App.js'],
    [{ 'logo.png': 'logo.png' }, 'logo.png'],
    [{ 'Team photo.png': 'Team photo.png' }, 'Team photo.png'],
    [{ 'body.woff2': '/f/0a1b2c3d.woff2' }, 'body.woff2'],
    [{ 'index.html': 'index-0a1b2c3d.html' }, 'index.html'],
    [{ 'app.js': 'bundle.js', name: 'Shop', version: '1.0.0', git: { sha: 'a' } }, 'app.js'],
    [{ 'app.js': 'https://cdn.test/b/3' }, 'app.js'],
    [{ 'app.js': 'dist/app-ABCDEFGH' }, 'app.js'],
    [{ 'app.ts': 'http://localhost:5173/app.ts' }, 'app.ts'],
    [{ main: 'main.js' }, 'main'],
    [{ main: 'bundle.js' }, 'main'],
    [{ version: '1.0.0', main: '/bundle.js' }, 'main'],
    [{ main: 'bundle.js', logo: 'logo.png', font: 'a.woff2' }, 'main'],
    [{ '/app': '/js/app.js' }, '/app'],
    [{ url: '/url.js' }, 'url'],
    [{ name: 'Shop', version: '1.0.0', app: 'app.js' }, 'app'],
    [{ name: 'Shop', version: '1.0.0', main: '/main.js' }, 'main'],
    [{ name: 'Shop', version: '1.0.0', app: '/0a1b2c3d4e.js' }, 'app'],
    [{ version: '3', js: '/bundle.js', css: '/site.css' }, 'js'],
  ])('%j', (manifest, name) => {
    expect(decodeURI(reader(manifest).assetUrlFor(name))).toBe(manifest[name].replace(/^(?!\/|http)/, '/'))
  })
})

test.each([
  [{ version: 3, file: 'app.js', sources: ['app.ts'], mappings: 'AAAA' }, 'source map'],
  [{ '/': 'pages/index.js', '/about': 'pages/about.js' }, 'route manifest'],
  [{ routes: { root: { module: '/root.js' } }, url: '/manifest.js' }, 'route manifest'],
  [{ name: 'shop', lockfileVersion: 3, packages: {} }, 'lockfile'],
  [{ compilerOptions: {}, files: ['app.js'] }, 'tsconfig.json'],
  [{ id: 7, ok: true, report: 'out.js' }, 'under "report"'],
  [{ type: 'module', main: 'index.cjs', module: 'index.js' }, 'under "main", "module"'],
  [{ url: 'https://cdn.test/widget.js' }, 'under "url"'],
  [{ 'app.js': 'sha384-a/b' }, 'no built file'],
  [{ 'app.js': 'text/javascript' }, 'no built file'],
  [{ '/old.html': '/new.html' }, 'no built file'],
])('%j is refused: %s', (data, reason) => {
  expect(errorOf(() => reader(data).describe())).toMatchObject({
    code: 'MANIFEST_UNRECOGNIZED',
    message: expect.stringContaining(reason),
  })
})

test('the format option stands in for evidence', () => {
  expect(listsOf(reader({ id: 7, ok: true, report: 'out.js' }, { format: 'flat' }), 'report').js).toEqual(['/out.js'])
})

describe('ordinary JSON is refused', () => {
  const oneOf = (words) => fc.constantFrom(...words.split(' '))
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 })
  const mapOf = (key, value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 5, noNullPrototype: true })
  const having = (required, optional) =>
    fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true })
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))

  const word = oneOf('index server helpers widget cart')
  const path = (extensions) => joined(oneOf('src/ lib/ ./ ./dist/'), word, oneOf(extensions))
  const script = path('.js .mjs .css')
  const source = path('.ts .tsx .js .vue .scss')
  const glob = oneOf('src/**/*.ts **/*.js *.css node_modules dist')
  const address = joined(oneOf('https://cdn.test/ /files/'), word, oneOf('.js .css .png .pdf .0a1b2c3d4e.js'))
  const version = oneOf('1.0.0 ^4.2.1 latest')
  const library = oneOf('chart.js normalize.css react @scope/ui highlight.js')
  const sentence = fc.constantFrom(
    'Save',
    'Node.js',
    'Built with Vue.js',
    'Edit src/App.js',
    'Could not load style.css',
    'Yes/No',
    'Télécharger',
  )
  const phrase = oneOf('title files imports entries assets status file js css scripts menu.file error.css export.csv')
  const locked = having(
    { version },
    { resolved: address, integrity: fc.constant('sha512-a/b=='), bin: mapOf(word, script) },
  )
  const item = having(
    { id: fc.nat() },
    { name: sentence, url: address, src: address, file: script, tags: some(sentence) },
  )

  test.each(
    Object.entries({
      lockfiles: fc.oneof(
        having({ lockfileVersion: fc.nat(3) }, { name: word, packages: mapOf(library, locked) }),
        mapOf(library, fc.oneof(locked, version)),
      ),
      packages: having({ name: word, version }, { main: script, module: script, style: script, files: some(script) }),
      tsconfigs: having(
        {},
        {
          compilerOptions: having({}, { outFile: script }),
          extends: path('.json'),
          files: some(source),
          include: some(glob),
          exclude: some(glob),
        },
      ),
      "tools' settings": having(
        {},
        { plugins: some(script), require: some(script), extends: script, spec: glob, entry: source },
      ),
      'source maps': fc.oneof(
        having(
          { version: fc.constant(3), sources: some(source), mappings: fc.constant('AAAA') },
          { file: script, names: some(word) },
        ),
        having({ version: fc.constant(3), file: script, sections: fc.constant([]) }, {}),
      ),
      translations: mapOf(phrase, fc.oneof(sentence, mapOf(phrase, sentence), some(sentence))),
      replies: fc.oneof(
        item,
        some(item),
        some(sentence),
        having(
          { status: oneOf('ok done') },
          {
            data: item,
            files: some(item),
            assets: some(item),
            downloadUrl: address,
            avatar: path('.png'),
            message: sentence,
          },
        ),
        having(
          { remotes: mapOf(oneOf('origin upstream'), having({ url: fc.constant('https://git.test/a.git') }, {})) },
          {},
        ),
        mapOf(word, having({ scripts: some(oneOf('build test')) }, {})),
      ),
    }),
  )('%s', (_, documents) => {
    const isRefused = (data) => expect(errorOf(() => reader(data).describe()).code).toBe('MANIFEST_UNRECOGNIZED')
    fc.assert(
      fc.property(documents, (data) => void isRefused(data)),
      { seed: 16, numRuns: 500 },
    )
  })
})
