import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from './packages.js'

// Its types are public only where another package shows them.
const CORE = join(ROOT, 'packages/core')
const printer = ts.createPrinter({ removeComments: true })

function entriesOf({ name, directory, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => [join(name, subpath), join(directory, target.types)])
}

function programOf(packages) {
  const roots = packages.flatMap(entriesOf).map(([, file]) => file)
  return ts.createProgram(roots, { module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true })
}

/**
 * For each package, as text: what its entries export, and every declaration that those lead to, so that a change to a
 * type that is only mentioned shows up too.
 */
export function describePublicApis(packages) {
  const program = programOf(packages)
  const checker = program.getTypeChecker()

  return packages.map((pkg) => {
    const isOurs = (file) => [pkg.directory, CORE].some((folder) => file.fileName.startsWith(join(folder, 'dist')))
    const reached = new Set()

    function follow(symbol) {
      const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      for (const declaration of target?.declarations ?? []) {
        reach(ts.findAncestor(declaration, (node) => node.parent !== undefined && ts.isSourceFile(node.parent)))
      }
    }
    function scan(node) {
      if (ts.isIdentifier(node)) follow(checker.getSymbolAtLocation(node))
      ts.forEachChild(node, scan)
    }
    function reach(statement) {
      if (!statement || reached.has(statement) || !isOurs(statement.getSourceFile())) return
      reached.add(statement)
      scan(statement)
    }

    const headings = entriesOf(pkg).map(([specifier, file]) => {
      const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      exported.forEach(follow)
      return [`// ${specifier}`, ...exported.map(({ name }) => `//   ${name}`).sort()].join('\n')
    })
    const commands = Object.keys(pkg.manifest.bin ?? {}).map((command) => `// command: ${command}`)
    // What the package adds to Fastify's own types.
    for (const file of program.getSourceFiles()) file.statements.filter(ts.isModuleDeclaration).forEach(reach)

    const declarations = [...reached].map((node) =>
      printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
    )
    const tidied = declarations.map((text) => text.replace(/^(?:export )?(?:declare )?/, '').replaceAll('    ', '  '))
    return `${[...headings, ...commands, ...tidied.sort()].join('\n\n')}\n`
  })
}
