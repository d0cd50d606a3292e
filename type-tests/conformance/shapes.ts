import ts from "typescript-5.9";

// The judge: signatures as the checker reports them, with no help from the package under test.

export type Slot = { label: string | undefined; kind: "required" | "optional" | "rest"; type: ts.Type };

export type Shape = { slots: Slot[]; receiver: ts.Type | undefined; result: ts.Type };

function elementOf(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  return checker.isArrayType(type) ? (checker.getTypeArguments(type as ts.TypeReference)[0] ?? type) : type;
}

/** The parameters that a rest parameter of this type stands for. */
export function slotsOfList(checker: ts.TypeChecker, list: ts.Type, label?: string): Slot[] {
  if (!checker.isTupleType(list)) return [{ label, kind: "rest", type: elementOf(checker, list) }];
  const { elementFlags, labeledElementDeclarations } = (list as ts.TupleTypeReference).target;
  const types = checker.getTypeArguments(list as ts.TypeReference);
  return elementFlags.map((flags, index) => ({
    label: labeledElementDeclarations?.[index]?.name.getText(),
    kind: flags & ts.ElementFlags.Variable ? "rest" : flags & ts.ElementFlags.Optional ? "optional" : "required",
    type: types[index] ?? checker.getNeverType(),
  }));
}

function shapeOf(checker: ts.TypeChecker, declared: ts.Signature): Shape {
  // The checker keeps a generic signature's form with constraints here, once something has inferred from it.
  const signature = (declared as { baseSignatureCache?: ts.Signature }).baseSignatureCache ?? declared;
  const slots = signature.parameters.flatMap((symbol): Slot[] => {
    const node = symbol.valueDeclaration as ts.ParameterDeclaration;
    const type = checker.getTypeOfSymbol(symbol);
    const label = ts.isIdentifier(node.name) ? node.name.text : undefined;
    if (node.dotDotDotToken) return slotsOfList(checker, type, label);
    return [{ label, kind: checker.isOptionalParameter(node) ? "optional" : "required", type }];
  });
  const receiver = signature.thisParameter && checker.getTypeOfSymbol(signature.thisParameter);
  return { slots, receiver, result: signature.getReturnType() };
}

export function shapesOf(checker: ts.TypeChecker, type: ts.Type): Shape[] {
  return type.getCallSignatures().map((signature) => shapeOf(checker, signature));
}

export function sameType(checker: ts.TypeChecker, one: ts.Type, other: ts.Type): boolean {
  if (one === other) return true;
  if ((one.flags | other.flags) & ts.TypeFlags.Any) return (one.flags & other.flags & ts.TypeFlags.Any) !== 0;
  return checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one);
}

/** A call may leave out trailing `void` parameters, so they count as optional. */
function asCalled(slots: Slot[]): Slot[] {
  const isVoid = ({ type }: Slot): boolean =>
    (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.Void);
  const omittable = (slot: Slot): boolean => slot.kind !== "required" || isVoid(slot);
  return slots.map((slot, index) => {
    const afterRest = slots.slice(0, index).some(({ kind }) => kind === "rest");
    return slot.kind === "required" && !afterRest && slots.slice(index).every(omittable)
      ? { ...slot, kind: "optional" }
      : slot;
  });
}

/** A rest parameter with no neighbour reaches inference as a bare array, so no type can see its name. */
export function isLoneRest(slots: Slot[]): boolean {
  return slots.length === 1 && slots[0]?.kind === "rest";
}

/** How the two parameter lists differ, if they do. */
export function slotsDiffer(checker: ts.TypeChecker, own: Slot[], derived: Slot[]): string | undefined {
  if (own.length !== derived.length) return `${derived.length} parameters, not ${own.length}`;
  const others = asCalled(derived);
  for (const [index, slot] of asCalled(own).entries()) {
    const other = others[index];
    if (slot.kind !== other?.kind) return `parameter ${index + 1} is ${other?.kind}`;
    if (slot.label !== other.label && !isLoneRest(own)) return `parameter ${index + 1} is named ${other.label}`;
    if (!sameType(checker, slot.type, other.type))
      return `parameter ${index + 1} is ${checker.typeToString(other.type)}`;
  }
  return undefined;
}

/** What a derived function must keep besides its parameters. */
export type Keeps = { receiver: boolean; result: "same" | "promised" | "any" };

function shapeDiffers(checker: ts.TypeChecker, own: Shape, derived: Shape, keeps: Keeps): string | undefined {
  const unknown = checker.getUnknownType();
  if (keeps.receiver && !sameType(checker, own.receiver ?? unknown, derived.receiver ?? unknown)) return "another this";
  const awaited = (type: ts.Type): ts.Type => checker.getAwaitedType(type) ?? type;
  const resultFits = {
    same: () => sameType(checker, own.result, derived.result),
    promised: () =>
      derived.result.symbol?.name === "Promise" && sameType(checker, awaited(own.result), awaited(derived.result)),
    any: () => true,
  }[keeps.result]();
  return resultFits
    ? slotsDiffer(checker, own.slots, derived.slots)
    : `returns ${checker.typeToString(derived.result)}`;
}

/** How `derived` differs from `source`, overload by overload, if it does. */
export function functionsDiffer(
  checker: ts.TypeChecker,
  source: ts.Type,
  derived: ts.Type,
  keeps: Keeps,
): string | undefined {
  const others = shapesOf(checker, derived);
  const own = shapesOf(checker, source);
  if (own.length !== others.length) return `${others.length} overloads, not ${own.length}`;
  for (const [index, shape] of own.entries()) {
    const difference = shapeDiffers(checker, shape, others[index] ?? shape, keeps);
    if (difference) return `overload ${index + 1}: ${difference}`;
  }
  return undefined;
}

/** The types of a file's type aliases, by name. Each is worked out when it is first asked for. */
export function aliasesOf(checker: ts.TypeChecker, source: ts.SourceFile): (name: string) => ts.Type {
  const nodes = new Map(source.statements.filter(ts.isTypeAliasDeclaration).map(({ name }) => [name.text, name]));
  return (name) => {
    const node = nodes.get(name);
    if (!node) throw new Error(`no type ${name}`);
    return checker.getTypeAtLocation(node);
  };
}
