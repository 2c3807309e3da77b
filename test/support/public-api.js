import { join } from 'node:path'
import ts from 'typescript'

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

/** Each exported interface that has no type parameters, with the names of its properties. */
export function interfacesOf(packages) {
  const program = programOf(packages)
  const checker = program.getTypeChecker()
  return packages.flatMap(entriesOf).flatMap(([entry, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const type = symbol.flags & ts.SymbolFlags.Interface && checker.getDeclaredTypeOfSymbol(symbol)
      if (!type || type.typeParameters?.length) return []
      return { entry, name: exported.name, properties: type.getProperties().map(({ name }) => name) }
    }),
  )
}

/**
 * For each package, as text: what its entries export, and every declaration that those lead to, so that a change to a
 * type that is only mentioned shows up too.
 */
export function describePublicApis(packages) {
  const program = programOf(packages)
  const checker = program.getTypeChecker()

  return packages.map((pkg) => {
    const isOurs = (file) => file.fileName.startsWith(join(pkg.directory, 'dist'))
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
