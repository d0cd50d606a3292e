import type { AsCalled, IsIntersection } from "#core/unions.js";

type Common = Parameters<AsCalled<((level: 1 | 2) => "a") | ((level: 2 | 3) => "b")>>[0];
//=> 2
type Verdicts = [IsIntersection<(() => 1) & ((a: 1) => 2)>, IsIntersection<{ (): 1; (a: 1): 2 }>];
//=> [true, false]
