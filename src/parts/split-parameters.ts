import type { Fill } from "./objects.js";
import type { StartsFixed, Tail } from "./tuple.js";

/**
 * One parameter. Labels live only in tuples, so `slot` is a tuple that holds it: `[id: string]` or `[id?: string]`.
 * A rest's slot is `[...ids: string[], unknown]`, because a rest on its own turns into a plain array.
 */
export type Parameter<Kind = "required" | "optional" | "rest", Type = unknown, Slot = unknown[]> = {
  kind: Kind;
  type: Type;
  slot: Slot;
};

/** A parameter list as a tuple of `Parameter`. */
export type Split<List> = List extends readonly unknown[]
  ? SplitLeading<List, number extends List["length"] ? [...List, unknown] : [], []>
  : never;

// `WithSpare` ends in a spare element, which keeps the rest's label alive while its neighbours are taken away.
// Without a rest it is empty.
type SplitLeading<List, WithSpare, Found extends Parameter[]> = List extends readonly []
  ? Found
  : StartsFixed<List> extends true
    ? SplitLeading<Tail<List>, Tail<WithSpare>, [...Found, Leading<List>]>
    : [...Found, ...SplitTrailing<List, WithSpare, []>];

type Leading<List> = List extends readonly [...infer Slot extends [unknown?], ...unknown[]]
  ? { kind: [] extends Slot ? "optional" : "required"; type: Slot[0]; slot: Slot }
  : never;

type SplitTrailing<List, WithSpare, Found extends Parameter[]> = List extends readonly [
  ...unknown[],
  ...infer Slot extends [unknown],
]
  ? SplitTrailing<Pop<List>, Pop<WithSpare>, [{ kind: "required"; type: Slot[0]; slot: Slot }, ...Found]>
  : List extends readonly (infer Type)[]
    ? [{ kind: "rest"; type: Type; slot: Extract<WithSpare, unknown[]> }, ...Found]
    : never;

export type Pop<List> = List extends readonly [...infer Init, unknown] ? Init : [];

/** The parameter with another type. */
export type Retype<Each extends Parameter, Type> = Parameter<Each["kind"], Type, Fill<Each["slot"], Type>>;

/** The parameter, no longer optional; it still takes `undefined`. */
export type AsRequired<Each extends Parameter> = Parameter<"required", Each["type"], Pop<[...Each["slot"], unknown]>>;

export type AsOptional<Each extends Parameter> = Parameter<
  "optional",
  Each["type"],
  Extract<Partial<Each["slot"]>, unknown[]>
>;

export type HasKind<List extends Parameter[], Kind> = Kind extends List[number]["kind"] ? true : false;

/** Whether a parameter follows the rest. */
export type HasTrailing<List extends Parameter[]> = List extends [...infer Init extends Parameter[], unknown]
  ? HasKind<Init, "rest">
  : false;
