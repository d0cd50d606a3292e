import { defineWrapper } from "match-args";

/** Calls a function until it succeeds, at most `attempts` times. */
const retry = defineWrapper(
  (fn, attempts: number) =>
    async function (...args) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await fn.apply(this, args);
        } catch (error) {
          if (attempt >= attempts) throw error;
          console.log(`attempt ${attempt}: ${error}`);
        }
      }
    },
);

/** Gives `null` where the database refuses a query, and leaves any other failure to its caller. */
const orNull = defineWrapper(
  (fn) =>
    async function (...args) {
      try {
        return await fn.apply(this, args);
      } catch (error) {
        if (error instanceof SyntaxError) return null;
        throw error;
      }
    },
);

/** A client with overloads like those of pg. Its first query fails. */
class Database {
  #queries = 0;

  query<Row>(text: string): Promise<{ rows: Row[] }>;
  query<Row>(text: string, done: (rows: Row[]) => void): void;
  query(text: string, done?: (rows: unknown[]) => void): unknown {
    if (this.#queries++ === 0) throw new Error("connection reset");
    if (!text.startsWith("select")) throw new SyntaxError(text);
    const rows = [{ name: "Ada" }];
    return done ? done(rows) : Promise.resolve({ rows });
  }
}

const database = new Database();
const query = retry(orNull(database.query.bind(database)), 3);

export const found = await query<{ name: string }>("select name from users");
console.log(`behind a retry and a try/catch: ${found?.rows[0]?.name}`);
console.log(`a query with a typo gives ${await query("selcet")}`);
