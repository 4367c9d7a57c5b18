// Every public declaration, and all that it refers to. After a deliberate change, run `npm run api`.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import ts from 'typescript5'
import { expect, test } from 'vitest'
import { ROOT } from './support/files.js'

const ENTRIES = {
  '@bundletags/core': 'core/dist/index.d.ts',
  '@bundletags/core/serve': 'core/dist/serve/index.d.ts',
  '@bundletags/core/testing': 'core/dist/testing/index.d.ts',
  '@bundletags/express': 'express/dist/index.d.ts',
  '@bundletags/fastify': 'fastify/dist/index.d.ts',
  '@bundletags/hono': 'hono/dist/index.d.ts',
  '@bundletags/koa': 'koa/dist/index.d.ts',
  '@bundletags/hapi': 'hapi/dist/index.d.ts',
  '@bundletags/templates': 'templates/dist/index.d.ts',
}
const pathOf = (file) => join(ROOT, 'packages', file)

function declarationsReport() {
  const program = ts.createProgram(Object.values(ENTRIES).map(pathOf), { module: ts.ModuleKind.NodeNext, strict: true })
  const checker = program.getTypeChecker()
  const printer = ts.createPrinter({ removeComments: true })
  const printed = new Map()

  function include(node) {
    const source = node.getSourceFile()
    const statement = ts.findAncestor(node, ({ parent }) => parent === source)
    if (!statement || source.fileName.includes('node_modules') || printed.has(statement)) return
    // The names of formats are public. The list that they are taken from is not.
    if (statement.name?.text === 'FormatName') {
      const names = checker.getTypeAtLocation(statement).types.map(({ value }) => `'${value}'`)
      printed.set(statement, `type FormatName =\n    | ${names.sort().join('\n    | ')};`)
      return
    }
    printed.set(
      statement,
      printer.printNode(ts.EmitHint.Unspecified, statement, source).replace(/^(export )?(declare )?/, ''),
    )
    follow(statement)
  }
  function includeSymbol(symbol) {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    for (const declaration of target?.declarations ?? []) include(declaration)
  }
  function follow(node) {
    if (ts.isIdentifier(node)) includeSymbol(checker.getSymbolAtLocation(node))
    ts.forEachChild(node, follow)
  }

  const lists = Object.entries(ENTRIES).map(([name, file]) => {
    const source = program.getSourceFile(pathOf(file))
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source))
    exported.forEach(includeSymbol)
    source.statements.filter(ts.isModuleDeclaration).forEach(include)
    return `# ${name}\n${exported
      .map((symbol) => symbol.name)
      .sort()
      .join('\n')}`
  })
  return [...lists, '# Declarations', ...[...printed.values()].sort()]
}

test('the public API is as reported', async () => {
  const help = (command) =>
    execFileSync(process.execPath, [pathOf('cli/bin.js'), command, '--help'], { encoding: 'utf8' })
  const commands = ['inspect', 'check', 'types', 'archive'].map(
    (command) =>
      `# bundletags ${command}\n${help(command)
        .match(/(?<=^ {2})--\S+( <\w+>)?/gm)
        .join('\n')}`,
  )
  await expect(`${[...commands, ...declarationsReport()].join('\n\n')}\n`).toMatchFileSnapshot('api-report.txt')
})
