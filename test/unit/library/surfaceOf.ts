import ts from 'typescript';

/**
 * What a package's declarations export, each with its own members; and what else they export or
 * name in a signature. The types of `SequenceEvents` are named by key, so they are listed by key.
 */
export function surfaceOf(entry) {
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] };
  const program = ts.createProgram([entry], { ...options, strict: true });
  const checker = program.getTypeChecker();
  const target = (one) => (one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one);
  const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file));
  const isOurs = (file) => !program.isSourceFileDefaultLibrary(file);
  const exported = exportsOf(program.getSourceFile(entry)).map(target);
  const reached = new Set(program.getSourceFiles().filter(isOurs).flatMap(exportsOf).map(target));
  const members = {};

  const visit = (node) => {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (
      named &&
      target(named).declarations?.some(({ parent }) => ts.isSourceFile(parent) && isOurs(parent))
    ) {
      reached.add(target(named));
    }
    ts.forEachChild(node, visit);
  };

  for (const {
    name,
    declarations: [declaration],
  } of exported) {
    const own = (declaration.members ?? []).filter(
      (one) => one.name && !ts.isPrivateIdentifier(one.name),
    );
    members[name] = ts.isTypeAliasDeclaration(declaration)
      ? ''
      : sorted(own.map((one) => one.name.getText()));
    if (name !== 'SequenceEvents') visit(declaration);
    else
      for (const event of own)
        members[`on ${event.name.getText()}`] = fieldsOf(checker.getTypeAtLocation(event));
  }
  const unnameable = [...reached].filter((one) => !exported.includes(one)).map(({ name }) => name);
  return { members, unnameable };
}

function fieldsOf(type) {
  const objects = (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
  );
  return sorted(objects.flatMap((one) => one.getProperties().map(({ name }) => name)));
}

function sorted(names) {
  return [...new Set(names)].sort().join(' ');
}
