import type { Holds, MembersOf } from "#parts/contents.js";

type Members = [MembersOf<[1, unknown, 2?]>, MembersOf<1[]>];
//=> [1 | 2, 1]
type OfObjects = MembersOf<{ a: 1; b: any; c?: 2 } | { d: 3 }>;
//=> 1 | 2 | 3

interface Data {
  day: Date;
}
type Literal = { day: Date; format(style: string): string };
type Finds<Type> = true extends Holds<Type, Date, [0, 0]> ? true : false;

type ByDepth = [Finds<Date | 1>, Finds<Promise<Date[]>>, Finds<Date[][][]>, Finds<[unknown, Date]>, Finds<any>];
//=> [true, true, false, true, false]
type ByObject = [Finds<Data>, Finds<Literal>];
//=> [true, false]
