import { posix, relative, sep } from "node:path";
import ts from "typescript";

/** The declarations that the entry points reach, without members marked `@internal`. */
export function buildTypes(entries) {
  const sources = entries.map(({ source }) => source);
  const declarations = emitDeclarations(sources);

  // A set visits what is added to it during the loop, so this walks the whole graph of imports.
  const reached = new Set(sources);
  for (const source of reached) {
    for (const specifier of importsOf(declarations.get(source))) {
      if (!specifier.startsWith("."))
        throw new Error(`The public types of ${source} need "${specifier}", which users lack.`);
      reached.add(posix.join(posix.dirname(source), specifier).replace(/\.js$/, ".ts"));
    }
  }
  return [...reached].map((source) => ({
    path: `dist/types/${source.replace(/\.ts$/, ".d.ts")}`,
    text: declarations.get(source),
  }));
}

/** Maps each source's path to its declarations. Checking is left to `npm run typecheck`, to keep installs quick. */
function emitDeclarations(sources) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const emit = {
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    noCheck: true,
    newLine: ts.NewLineKind.LineFeed,
  };

  const declarations = new Map();
  const { diagnostics } = ts.createProgram(sources, { ...options, ...emit }).emit(undefined, (path, text) => {
    declarations.set(
      relative(".", path)
        .replaceAll(sep, "/")
        .replace(/\.d\.ts$/, ".ts"),
      text.replace(/("\.\.?\/[^"]+)\.ts"/g, '$1.js"'),
    );
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return declarations;
}

/** What a declaration file imports from, whether by `import`, by `export … from` or in a type. */
function importsOf(text) {
  const specifiers = [];
  const visit = (node) => {
    if (node.moduleSpecifier) specifiers.push(node.moduleSpecifier.text);
    if (ts.isImportTypeNode(node)) specifiers.push(node.argument.literal.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("module.d.ts", text, ts.ScriptTarget.Latest));
  return specifiers;
}
