import type { Args } from "match-args";

// A mixin that adds a constructor parameter.

export function withId<Base extends new (...args: any[]) => object>(base: Base) {
  const Parent: new (...args: any[]) => object = base;
  class WithId extends Parent {
    constructor(
      readonly id: string,
      ...args: unknown[]
    ) {
      super(...args);
    }
  }
  return WithId as new (
    id: string,
    ...args: Args<Base>
  ) => WithId & InstanceType<Base>;
}

const NamedUrl = withId(URL);
const results = [new NamedUrl("docs", "docs", "file:///").id, new NamedUrl("root", "file:///").pathname] as const;
//=> readonly [string, string]
