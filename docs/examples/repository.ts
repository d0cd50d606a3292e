import { defineWrapper } from "match-args";

const pipe = <A, B, C>(value: A, first: (a: A) => B, second: (b: B) => C): C => second(first(value));

const retry = defineWrapper(
  (fn) =>
    async function (...args) {
      try {
        return await fn.apply(this, args);
      } catch (error) {
        console.log(`trying again after ${error}`);
        return await fn.apply(this, args);
      }
    },
);

const traced = defineWrapper(
  (fn) =>
    function (...args) {
      console.log(`find(${JSON.stringify(args[0])})`);
      return fn.apply(this, args);
    },
);

/** A store whose first query fails. */
class Table<Row extends { id: number }> {
  #queries = 0;

  constructor(private readonly rows: Row[]) {}

  find(id: number): Row | undefined;
  find(ids: number[]): Row[];
  find(wanted: number | number[]): Row[] | Row | undefined {
    if (this.#queries++ === 0) throw new Error("connection reset");
    const found = this.rows.filter(({ id }) => [wanted].flat().includes(id));
    return Array.isArray(wanted) ? found : found[0];
  }
}

class Repository<Row extends { id: number }> {
  readonly find;

  constructor(table: Table<Row>) {
    this.find = pipe(table.find.bind(table), retry, traced);
  }

  /** Each overload has its own result here too, where `Row` is not known yet. */
  async highestId(ids: number[]): Promise<number> {
    const rows: Row[] = await this.find(ids);
    return Math.max(...rows.map(({ id }) => id));
  }
}

const users = new Repository(
  new Table([
    { id: 1, name: "Ada" },
    { id: 2, name: "Lin" },
  ]),
);
export const user = await users.find(1);
console.log(`found ${user?.name}; the highest id is ${await users.highestId([1, 2, 3])}`);
