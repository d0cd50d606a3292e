import type * as m from "match-args";

// Inside generic code, a method of `Repo<T>` keeps all its overloads through every edit, wrapper and proxy.

interface Repo<T> {
  find(id: number): Promise<T>;
  find(ids: number[]): Promise<T[]>;
  save(row: T): T;
  save(rows: T[], together: true): T[];
  by(kind: string, like: T): T | undefined;
  by(kind: "all", like: T): T[];
  each(visit: (error: Error | null, row: T) => void): void;
  each(limit: number, visit: (error: Error | null, rows: T[]) => void): void;
  pick<K extends keyof T>(key: K): Pick<T, K>;
  where<K extends keyof T>(key: K, value: T[K]): T[];
  peek(): T;
}
interface Listed extends m.Shape {
  output: (...args: this["args"]) => this["returns"][];
}
interface OrNull extends m.Shape {
  output: (...args: this["args"]) => this["returns"] | null;
}
interface Listing extends m.Mapper {
  output: this["input"][];
}
declare const listed: m.Wrapper<Listed>, orNull: m.Wrapper<OrNull>;
declare function make<Type>(): Type;

export async function edits<T extends { id: number }>(repo: Repo<T>, row: T) {
  type Save = Repo<T>["save"];
  const results = [
    make<m.Asyncify<Save>>()([row], true),
    make<m.WithReturn<Save, 1>>()(row),
    make<m.MapReturn<Save, Listing>>()(row),
    make<m.Reshape<Save, Listed>>()(row),
    make<m.Extend<Save, [], null>>()(row),
    make<m.WithoutThis<Save>>()(row),
    make<m.ThisToArg<Save, Date>>()(new Date(), row),
    make<m.PrependArgs<Save, [id: 1]>>()(1, row),
    make<m.AppendArgs<Save, [id: 1]>>()(row, 1),
    make<m.InsertArgs<Save, 0, [id: 1]>>()(1, row),
    make<m.RemoveArg<Save, 1>>()(row),
    make<m.SetArg<Save, 1, false>>()([row], false),
    make<m.Promisify<Repo<T>["each"]>>()(1),
    make<m.Callbackify<Repo<T>["find"]>>()(1, (_error, _row: T) => {}),
    make<m.MatchArgs<Save, 1>>()(row),
    make<m.Overload<Repo<T>["find"], [number]>>()(1),
    make<m.WithOptions<Repo<T>["find"], { ms?: 1 }>>()(1, { ms: 1 }),
    make<m.Asyncify<Repo<T>["by"]>>()("all", row),
    listed(repo.save)(row),
    orNull(listed(repo.find))([1]),
    make<m.Remote<Repo<T>>>().find([1]),
    make<m.MapMethods<Repo<T>, Listing>>().save(row),
    make<m.ReshapeMethods<Repo<T>, Listed>>().save(row),
    make<m.Asyncify<Repo<T>["where"]>>()("id", make<T[keyof T]>()),
  ] as const;
  //=> readonly [Promise<T[]>, 1, T[], T[], T | null, T, T, T, T, T, T, T[], Promise<T[]>, void, 1, Promise<T>, Promise<T>, Promise<T[]>, T[], Promise<T[]>[] | null, Promise<T[]>, T[], T[], Promise<T[]>]
  // The compiler leaves the equality of an open `Extract` undecided, so this one is assigned both ways.
  const peeked = make<m.Remote<Repo<T>>>().peek();
  type Peeked = Promise<Awaited<T>> | Extract<T, AsyncIterable<unknown>>;
  make<[typeof peeked, Peeked]>() satisfies [Peeked, typeof peeked];
  // @ts-expect-error Property 'then' does not exist
  peeked.then(String);
  // @ts-expect-error is not assignable to type 'T'
  const _whole: T = await make<m.Asyncify<Repo<T>["pick"]>>()("id");
  // @ts-expect-error is not assignable to parameter of type
  listed(repo.find)("a");
}

// Callers of generic code get the type for their own `T`.
type Row = { id: number; name: string };
const through = <T>(repo: Repo<T>) =>
  [listed(repo.find), make<m.Asyncify<Repo<T>["pick"]>>(), listed(listed(repo.save))] as const;
const [find, pick, save] = through(make<Repo<Row>>());
const outside = [find([1]), pick("id"), save(make<Row>())] as const;
//=> readonly [Promise<Row[]>[], Promise<{ id?: number; name?: string; }>, Row[][]]
