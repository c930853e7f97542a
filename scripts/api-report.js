// Compares the built package's public API with api-report.txt, so that no change to it passes unseen. `--write` renews
// the report. It also fails if an export or an option has no doc comment, or if a public type is `any`.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const REPORT = "api-report.txt";

const { name: packageName, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports).filter(([path, { types }]) => types && !path.includes("*"));
const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const faults = [];

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOurs = (node) => node.getSourceFile().fileName.includes("dist/types/");
const isTopLevel = (node) =>
  ts.isSourceFile((ts.isVariableDeclaration(node) ? node.parent.parent : node).parent ?? node);
const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** Every declaration that the exports lead to. A set visits what is added to it during a loop. */
const reached = new Set();

function namesIn(module, prefix = "") {
  return checker
    .getExportsOfModule(module)
    .sort(byName)
    .flatMap((exported) => {
      const symbol = resolved(exported);
      if (symbol.flags & ts.SymbolFlags.Module) return namesIn(symbol, `${exported.name}.`);
      reached.add(symbol);
      const isValue = symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable);
      if (isValue && symbol.getDocumentationComment(checker).length === 0)
        faults.push(`${exported.name} has no doc comment.`);
      const isType =
        !(symbol.flags & ts.SymbolFlags.Value) || exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      return `${isType ? "type " : ""}${prefix}${exported.name}${symbol.name === exported.name ? "" : ` = ${symbol.name}`}`;
    });
}

function visit(node, owner) {
  if (node.kind === ts.SyntaxKind.AnyKeyword) faults.push(`${owner.name} has an any.`);
  const isOption = ts.isPropertySignature(node) && node.questionToken && ts.isInterfaceDeclaration(node.parent);
  if (isOption && !node.jsDoc) faults.push(`${owner.name}.${node.name.getText()} has no doc comment.`);
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (
    symbol &&
    resolved(symbol).declarations?.some((each) => isOurs(each) && isTopLevel(each) && !ts.isSourceFile(each))
  )
    reached.add(resolved(symbol));
  ts.forEachChild(node, (child) => visit(child, owner));
}

const lists = entries.map(([path, { types }]) => {
  const names = namesIn(checker.getSymbolAtLocation(program.getSourceFile(types)));
  return `# ${packageName}${path.slice(1)}\n\n${names.join("\n")}`;
});
for (const symbol of reached) for (const node of symbol.declarations) visit(node, symbol);

const declarations = [...reached]
  .sort(byName)
  .map(({ declarations: nodes }) =>
    nodes
      .map((node) =>
        printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, ""),
      )
      .join("\n"),
  );
const help = execFileSync(process.execPath, ["dist/node/trellis.js", "--help"], { encoding: "utf8" });
const flags = help.match(/(?<=^ {2})(-\w, )?--[\w-]+( [^ a-z]\S*| x\S*)?/gm);
const report = `${[...lists, `# The command's flags\n\n${flags.join("\n")}`, "# Declarations", ...declarations].join("\n\n")}\n`;

if (process.argv.includes("--write")) writeFileSync(REPORT, report);
else if (report !== readFileSync(REPORT, "utf8").replaceAll("\r\n", "\n")) {
  faults.push(
    `The API differs from ${REPORT}. Run "npm run api -- --write", and check that the change breaks no program.`,
  );
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
