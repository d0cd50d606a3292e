import fc from "fast-check";

/** Types, each with an expression of that type. */
const VALUES: Record<string, string> = {
  string: '"text"',
  '"a"': '"a"',
  number: "1",
  "string | number": "either",
  "string | undefined": "undefined",
  "{ k: 1 }": "bag",
  "{ k: 1; m?: 2 }": "wideBag",
  "() => void": "callback",
  unknown: "mystery",
  any: "true",
  void: "undefined",
  never: "impossible",
  this: "impossible",
  "this[]": "[]",
  Ping: "ping",
};

/** What `VALUES` names. `Ping` and `Pong` refer to each other. */
export const DECLARATIONS: string = `interface Ping { (next: Pong): Pong }
interface Pong { (next: Ping): this }
declare const either: string | number, bag: { k: 1 }, wideBag: { k: 1; m?: 2 };
declare const callback: () => void, mystery: unknown, impossible: never, ping: Ping;`;

/** A rest is followed by `trailing` only if there is no optional parameter. */
export type Overload = {
  receiver: boolean;
  required: string[];
  optional: string[];
  rest: string | undefined;
  trailing: string[];
  result: string;
};

const type = fc.constantFrom(...Object.keys(VALUES));
const types = (maxLength: number): fc.Arbitrary<string[]> => fc.array(type, { maxLength });

const overload: fc.Arbitrary<Overload> = fc
  .record({
    receiver: fc.constantFrom(false, false, false, true),
    required: types(3),
    optional: fc.oneof(types(0), types(2)),
    rest: fc.option(type, { nil: undefined, freq: 2 }),
    trailing: types(2),
    result: type,
  })
  .map((each) => ({ ...each, trailing: each.rest && each.optional.length === 0 ? each.trailing : [] }));

/** Overloads drawn from a small pool, so that repeats are common. */
const overloads: fc.Arbitrary<Overload[]> = fc
  .array(overload, { minLength: 1, maxLength: 4 })
  .chain((pool) =>
    fc.oneof(
      fc.constant(pool.slice(0, 1)),
      fc.constant(pool),
      fc.array(fc.constantFrom(...pool), { minLength: 2, maxLength: 14, size: "max" }),
    ),
  );

function variants(base: Overload): fc.Arbitrary<Overload> {
  const retyped = (list: string[]): fc.Arbitrary<string[]> =>
    fc.tuple(...list.map((old) => fc.oneof(fc.constantFrom(old, "unknown"), type)));
  return fc.oneof(
    fc.constant(base),
    retyped(base.required).map((required) => ({ ...base, required })),
    retyped(base.optional).map((optional) => ({ ...base, optional })),
    retyped(base.trailing).map((trailing) => ({ ...base, trailing })),
    fc.constant<Overload>({ ...base, required: base.required.slice(0, -1) }),
    fc.constant<Overload>({ ...base, required: [...base.required, ...base.optional], optional: [] }),
    fc.constant<Overload>({ ...base, required: [], optional: [...base.required, ...base.optional], trailing: [] }),
    fc.constant<Overload>({ ...base, receiver: !base.receiver }),
    fc
      .record({ rest: type, required: types(1), trailing: types(2) })
      .map((shape) => ({ ...base, ...shape, optional: [] })),
  );
}

/** Argument lists: mostly shaped after an overload, some at random. */
function call(list: Overload[]): fc.Arbitrary<string> {
  const fitting = fc.tuple(fc.constantFrom(...list), fc.nat(2), fc.nat(2)).map(([each, optionals, repeats]) => {
    const rest = each.rest && optionals >= each.optional.length ? Array<string>(repeats).fill(each.rest) : [];
    return [...each.required, ...each.optional.slice(0, optionals), ...rest, ...each.trailing];
  });
  const near = fitting.map((list) => list.slice(0, -1));
  return fc.oneof(fitting, fitting, near, types(4)).map((args) => args.map((each) => VALUES[each]).join(", "));
}

/** One overload with a fixed list of parameters, and several that may take its calls, each with a result of its own. */
export function contests(count: number, seed: number): { base: Overload; candidate: Overload[] }[] {
  const exact = fc.constantFrom("string", '"a"', "number", "string | number", "{ k: 1 }", "unknown");
  const result = fc.constantFrom("string", "string", '"a"', "number");
  const contest = fc.array(exact, { minLength: 1, maxLength: 2 }).chain((required) => {
    const base: Overload = { receiver: false, required, optional: [], rest: undefined, trailing: [], result: "string" };
    const rival = fc.tuple(fc.tuple(...required.map((old) => fc.oneof(fc.constant(old), exact))), fc.nat(3), result);
    const candidate = rival.map(([list, length, own]) => ({
      ...base,
      required: list.slice(0, length || undefined),
      result: own,
    }));
    return fc.record({ base: fc.constant(base), candidate: fc.array(candidate, { minLength: 2, maxLength: 4 }) });
  });
  return fc.sample(contest, { numRuns: count, seed });
}

/** How many argument lists a sample has. */
export const CALLS = 8;

export type Sample = { base: Overload[]; candidate: Overload[]; calls: string[]; index: number };

/** `index` is a place that every overload has, and that no optional parameter comes before. */
export function samples(count: number, seed: number): Sample[] {
  const sample = overloads.chain((base) =>
    fc.record({
      base: fc.constant(base),
      candidate: fc.tuple(...base.map(variants)),
      calls: fc.array(call(base), { minLength: CALLS, maxLength: CALLS }),
      index: fc.nat(Math.min(...base.map(({ required }) => required.findLastIndex((each) => each !== "void") + 1))),
    }),
  );
  return fc.sample(sample, { numRuns: count, seed });
}

/** The overloads as the body of an interface. */
export function render(list: Overload[], prefix: string): string {
  const signatures = list.map(({ receiver, required, optional, rest, trailing, result }) => {
    const parameters = [
      ...required.map((each, n) => `${prefix}${n}: ${each}`),
      ...optional.map((each, n) => `${prefix}Maybe${n}?: ${each}`),
      ...(rest ? [`...${prefix}Rest: (${rest})[]`] : []),
      ...trailing.map((each, n) => `${prefix}Last${n}: ${each}`),
    ];
    const spelled = trailing.length > 0 ? [`...args: [${parameters.join(", ")}]`] : parameters;
    return `(${[...(receiver ? ["this: Date"] : []), ...spelled].join(", ")}): ${result}`;
  });
  return `{ ${signatures.join("; ")} }`;
}
