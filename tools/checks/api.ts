import { join } from "node:path";
import ts from "typescript";
import { root } from "../install.mjs";
import { type Package, publicEntries } from "../workspace.js";

const printer = ts.createPrinter({ removeComments: true });
const WHOLE =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** One compilation of every public entry. */
export function compileEntries(packages: readonly Package[]): ts.Program {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const sources = packages.flatMap(publicEntries).map((entry) => entry.source);
  return ts.createProgram(sources, options);
}

function formatSignature(checker: ts.TypeChecker, node: ts.SignatureDeclaration): string {
  const print = (part: ts.Node | undefined): string =>
    part ? printer.printNode(ts.EmitHint.Unspecified, part, node.getSourceFile()) : "";
  const parameters = node.parameters.map((parameter) => {
    // A parameter's name is no part of the API.
    const optional = checker.isOptionalParameter(parameter) ? "?" : "";
    return `${print(parameter.dotDotDotToken)}${print(parameter.type)}${optional}`;
  });
  const generics = node.typeParameters ? `<${node.typeParameters.map(print).join(", ")}>` : "";
  return `${generics}(${parameters.join(", ")})${node.type ? `: ${print(node.type)}` : ""};`;
}

function formatDeclaration(checker: ts.TypeChecker, name: string, node: ts.Node): string {
  if (ts.isFunctionDeclaration(node)) return `function ${name}${formatSignature(checker, node)}`;
  if (ts.isConstructorDeclaration(node)) return `constructor${formatSignature(checker, node)}`;
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    const type = checker.typeToString(checker.getTypeAtLocation(node), undefined, WHOLE);
    return `${ts.isVariableDeclaration(node) ? "const " : ""}${name}: ${type};`;
  }
  if (ts.isClassDeclaration(node)) {
    const heritage = node.heritageClauses?.map((clause) => ` ${clause.getText()}`).join("") ?? "";
    const members = node.members.map(
      (member) => `    ${formatDeclaration(checker, member.name?.getText() ?? "", member)}\n`,
    );
    return `class ${name}${heritage} {\n${members.join("")}}`;
  }
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^export /, "");
}

function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The types that a declaration names, apart from those inside a function's body. */
function typesNamedBy(checker: ts.TypeChecker, declaration: ts.Node): ts.Symbol[] {
  const symbols: ts.Symbol[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isBlock(node)) return;
    let name: ts.Node | undefined;
    if (ts.isTypeReferenceNode(node)) name = node.typeName;
    else if (ts.isTypeQueryNode(node)) name = node.exprName;
    else if (ts.isExpressionWithTypeArguments(node)) name = node.expression;
    const symbol = name && checker.getSymbolAtLocation(name);
    if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter)) {
      symbols.push(resolveAlias(checker, symbol));
    }
    ts.forEachChild(node, visit);
  };
  visit(declaration);
  return symbols;
}

/** Each public entry's exports as declarations, then the unexported types that they rest on. */
export function formatApi(program: ts.Program, one: Package): string {
  const checker = program.getTypeChecker();
  const seen = new Set<ts.Symbol>();
  const format = (name: string, symbol: ts.Symbol): string => {
    seen.add(symbol);
    return (symbol.declarations ?? [])
      .map((node) => formatDeclaration(checker, name, node))
      .join("\n");
  };
  const section = (title: string, declarations: string[]): string =>
    `\n## ${title}\n\n\`\`\`ts\n${declarations.join("\n")}\n\`\`\`\n`;

  const sections = publicEntries(one).map(({ specifier, source }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.SourceFile);
    const symbols = checker.getExportsOfModule(module as ts.Symbol);
    symbols.sort((a, b) => (a.name < b.name ? -1 : 1));
    return section(
      specifier,
      symbols.map((symbol) => format(symbol.name, resolveAlias(checker, symbol))),
    );
  });

  const isOwn = (node: ts.Node): boolean =>
    node.getSourceFile().fileName.includes(`/packages/${one.folder}/src/`);
  const unexported: string[] = [];
  // The loop also reaches the symbols that it adds.
  for (const symbol of seen) {
    for (const named of (symbol.declarations ?? []).flatMap((node) =>
      typesNamedBy(checker, node),
    )) {
      if (!seen.has(named) && named.declarations?.some(isOwn))
        unexported.push(format(named.name, named));
    }
  }
  if (unexported.length > 0)
    sections.push(section("Types that are used, but not exported", unexported));
  return sections.join("");
}
