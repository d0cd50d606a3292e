import type { IsLiteral, IsLiteralUnion, Widened } from "#parts/literals.js";

type Id = string & { brand: 1 };
interface Declared {
  kind: "a";
}

type Literals = [
  IsLiteral<"a">,
  IsLiteral<true>,
  IsLiteral<null>,
  IsLiteral<1n>,
  IsLiteral<boolean>,
  IsLiteral<string>,
  IsLiteral<`a${string}`>,
  IsLiteral<Date>,
  IsLiteral<undefined>,
];
//=> [true, true, true, true, false, false, false, false, false]
type Choices = [IsLiteralUnion<"a" | 1>, IsLiteralUnion<"a">, IsLiteralUnion<"a" | number>, IsLiteralUnion<boolean>];
//=> [true, false, false, false]
type Inferred = [Widened<1>, Widened<true>, Widened<[1, 2]>, Widened<{ ids: ["a"] }>, Widened<[[[[[1]]]]]>];
//=> [number, boolean, number[], { ids: string[]; }, [1][][][][]]
type AsDeclared = [
  Widened<any>,
  Widened<never>,
  Widened<1 | 2>,
  Widened<[]>,
  Widened<Id>,
  Widened<Declared>,
  Widened<{ at: Date }>,
];
//=> [any, never, 1 | 2, [], Id, Declared, { at: Date; }]

// What widening does not change keeps its name.
type Named = { id: number };
type Kept = [Widened<Named>];
//=> [Named]
