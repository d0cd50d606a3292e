import ts from "typescript-5.9";

// The judge: signatures as the checker reports them, with no help from the package under test.

export type Slot = { label: string | undefined; kind: "required" | "optional" | "rest"; type: ts.Type };

export type Shape = {
  slots: Slot[];
  receiver: ts.Type | undefined;
  result: ts.Type;
  isGeneric: boolean;
  mayLackLabels?: true;
};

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
  return { slots, receiver, result: signature.getReturnType(), isGeneric: !!declared.typeParameters };
}

export function shapesOf(checker: ts.TypeChecker, type: ts.Type): Shape[] {
  return type.getCallSignatures().map((signature) => shapeOf(checker, signature));
}

export function sameType(checker: ts.TypeChecker, one: ts.Type, other: ts.Type): boolean {
  if (one === other) return true;
  if ((one.flags | other.flags) & ts.TypeFlags.Any) return (one.flags & other.flags & ts.TypeFlags.Any) !== 0;
  return checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one);
}

function isOmittable({ kind, type }: Slot): boolean {
  return kind !== "required" || (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.Void);
}

/** A call may leave out trailing `void` parameters, so they count as optional. */
function asCalled(slots: Slot[]): Slot[] {
  return slots.map((slot, index) => {
    const afterRest = slots.slice(0, index).some(({ kind }) => kind === "rest");
    return slot.kind === "required" && !afterRest && slots.slice(index).every(isOmittable)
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
export type Keeps = {
  receiver: boolean;
  result: "same" | "promised" | "any";
  order: "declared" | "declared or called" | "any";
  /** How many edits lie between the two functions; 1 if it is left out. */
  edits?: number;
};

/** The result of a generic overload may be wider than its reading, which need not hold what every call returns. */
function isWidened(checker: ts.TypeChecker, own: Shape, result: ts.Type): boolean {
  const read = checker.getAwaitedType(own.result) ?? own.result;
  return own.isGeneric && !(result.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(read, result);
}

function keepsResult(checker: ts.TypeChecker, own: Shape, result: ts.Type, how: Keeps["result"]): boolean {
  if (how !== "promised") return how === "any" || sameType(checker, own.result, result);
  const awaited = checker.getAwaitedType(result) ?? result;
  return (
    result.symbol?.name === "Promise" &&
    (sameType(checker, checker.getAwaitedType(own.result) ?? own.result, awaited) || isWidened(checker, own, awaited))
  );
}

function shapeDiffers(checker: ts.TypeChecker, own: Shape, derived: Shape, keeps: Keeps): string | undefined {
  const unknown = checker.getUnknownType();
  if (keeps.receiver && !sameType(checker, own.receiver ?? unknown, derived.receiver ?? unknown)) return "another this";
  if (!keepsResult(checker, own, derived.result, keeps.result))
    return `returns ${checker.typeToString(derived.result)}`;
  return derived.mayLackLabels
    ? slotsDiffer(checker, unlabelled(own), unlabelled(derived))
    : slotsDiffer(checker, own.slots, derived.slots);
}

/** A generic overload that has gone before another takes `{} | null | undefined` for `any`. This puts the `any` back. */
function asBeforeMove(checker: ts.TypeChecker, moved: Shape): Shape {
  const restored = (slot: Slot): Slot =>
    checker.typeToString(slot.type) === "{} | null | undefined" ? { ...slot, type: checker.getAnyType() } : slot;
  return { ...moved, slots: moved.slots.map(restored) };
}

function unlabelled(shape: Shape | undefined): Slot[] {
  return shape?.slots.map((slot) => ({ ...slot, label: undefined })) ?? [];
}

/** Whether some parameter may be an object that has a required key, and is no function or list. */
function hasOptions(checker: ts.TypeChecker, overloads: Shape[]): boolean {
  const types = overloads.flatMap(({ slots }) => slots.flatMap(({ type }) => (type.isUnion() ? type.types : [type])));
  return types.some(
    (type) =>
      type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
      type.getCallSignatures().length === 0 &&
      !checker.isArrayLikeType(type) &&
      type.getProperties().some(({ flags }) => !(flags & ts.SymbolFlags.Optional)),
  );
}

/** The indexes of a type's signatures in the order in which a call tries them, by the compiler's own rule. */
function callOrder(type: ts.Type): number[] {
  const signatures = type.getCallSignatures().map(({ declaration }, index) => ({ declaration, index }));
  const hasLiteral = ({ declaration }: (typeof signatures)[number]): boolean =>
    !!declaration?.parameters.some((each) => ts.isParameter(each) && each.type && ts.isLiteralTypeNode(each.type));
  const nameOf = (node: ts.Declaration | undefined): string | undefined =>
    node && (ts.getNameOfDeclaration(node)?.getText() ?? "");
  const runs: number[][] = [];
  let runsBefore = 0;
  for (const each of signatures) {
    const before = signatures[each.index - 1]?.declaration;
    const sameFunction = nameOf(before) === nameOf(each.declaration) && !type.isIntersection();
    if (!sameFunction) runsBefore = runs.length;
    if (!sameFunction || before?.parent !== each.declaration?.parent) runs.splice(runsBefore, 0, []);
    if (!hasLiteral(each)) runs[runsBefore]?.push(each.index);
  }
  return [...signatures.filter(hasLiteral).map(({ index }) => index), ...runs.flat()];
}

/** How `derived` differs from `source`, overload by overload, if it does. */
export function functionsDiffer(
  checker: ts.TypeChecker,
  source: ts.Type,
  derived: ts.Type,
  keeps: Keeps,
): string | undefined {
  const own = shapesOf(checker, source);
  // A generic overload of a derived function either is the source's own, or is the one for calls that erasure refuses.
  const isFallback = (index: number): boolean =>
    derived.getCallSignatures()[index]?.typeParameters?.[1]?.symbol.name === "Given";
  const others = shapesOf(checker, derived).filter((_, index) => !isFallback(index));
  // In each edit one overload may give up its labels, if that lets an editor complete an options object.
  const written = others.filter(({ slots }) => /^arg\d/.test(slots[0]?.label ?? ""));
  if (own.length > 1 && hasOptions(checker, own)) {
    for (const each of written.slice(0, keeps.edits ?? 1)) each.mayLackLabels = true;
  }
  // An intersection lists identical signatures once, which changes no call.
  const isRepeat = (shape: Shape, at: number): boolean =>
    own.slice(0, at).some((earlier) => !shapeDiffers(checker, earlier, shape, keeps));
  const fewest = own.length - (keeps.order === "any" ? own.filter(isRepeat).length : 0);
  if (others.length < fewest || others.length > own.length) return `${others.length} overloads, not ${own.length}`;

  const order: number[] = [];
  for (const [place, other] of others.entries()) {
    const matches = (shape: Shape, at: number): boolean =>
      !shapeDiffers(checker, shape, other, keeps) ||
      (shape.isGeneric && at > place && !shapeDiffers(checker, shape, asBeforeMove(checker, other), keeps));
    const free = own.findIndex((shape, at) => !order.includes(at) && matches(shape, at));
    // An overload also stands in the place of one with the same parameters that it outranks.
    const index = free >= 0 ? free : own.findIndex(matches);
    if (index < 0) return `overload ${place + 1}: ${shapeDiffers(checker, own[place] ?? other, other, keeps)}`;
    order.push(index);
  }
  const rank = keeps.order === "declared" ? own.map((_, index) => index) : callOrder(source);
  const outranks = (one: number, other: number): boolean =>
    keeps.order === "any" || rank.indexOf(one) < rank.indexOf(other);
  const isTwin = (one: number, other: number): boolean =>
    !slotsDiffer(checker, unlabelled(own[one]), unlabelled(own[other]));
  const lost = own.findIndex(
    (_, at) => !order.includes(at) && !order.some((index) => isTwin(index, at) && outranks(index, at)),
  );
  if (lost >= 0) return `overload ${lost + 1} has given way to one that it outranks`;
  if (keeps.order === "any") return undefined;
  const jumped = order.find((index, place) =>
    order
      .slice(place)
      .some((passed) => passed < index && outranks(passed, index) && own[passed]?.result !== own[index]?.result),
  );
  return jumped === undefined
    ? undefined
    : `overload ${jumped + 1} has moved before one with another result that outranks it`;
}

/** The types of the aliases in a file or a namespace, by name. Each is worked out when it is first asked for. */
export function aliasesOf(checker: ts.TypeChecker, scope: ts.SourceFile | ts.ModuleBlock): (name: string) => ts.Type {
  const nodes = new Map(scope.statements.filter(ts.isTypeAliasDeclaration).map(({ name }) => [name.text, name]));
  return (name) => {
    const node = nodes.get(name);
    if (!node) throw new Error(`no type ${name}`);
    return checker.getTypeAtLocation(node);
  };
}
