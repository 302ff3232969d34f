import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export interface Export {
  name: string;
  isType: boolean;
  documented: boolean;
}

function statementsOf(path: string) {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true).statements;
}

function declared(statement): Export[] {
  if (!(statement.modifiers ?? []).some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  const nodes = statement.declarationList?.declarations ?? [statement];
  return nodes.map(({ name }) => ({ name: name.text, isType, documented: !!statement.jsDoc }));
}

function passedOn(path: string, { exportClause, moduleSpecifier, isTypeOnly }): Export[] {
  if (!exportClause?.elements || !moduleSpecifier?.text.startsWith('.'))
    throw new Error(`${path} must list its exports by name, each from a file of its own package.`);
  const stem = join(dirname(path), moduleSpecifier.text);
  const theirs = exportsOf(existsSync(`${stem}.ts`) ? `${stem}.ts` : join(stem, 'index.ts'));
  return exportClause.elements.map((element) => {
    const found = theirs.find(({ name }) => name === (element.propertyName ?? element.name).text);
    if (!found) throw new Error(`${path} exports ${element.name.text}, which ${moduleSpecifier.text} does not.`);
    return { ...found, name: element.name.text, isType: isTypeOnly || element.isTypeOnly || found.isType };
  });
}

/** What a source file exports. It is read from the syntax alone, so nothing needs building. */
export function exportsOf(path: string): Export[] {
  const all = statementsOf(path).flatMap((statement) =>
    ts.isExportDeclaration(statement) ? passedOn(path, statement) : declared(statement),
  );
  // The first overload stands for its function.
  return all.filter(({ name }, i) => all.findIndex((other) => other.name === name) === i);
}
