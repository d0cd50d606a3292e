import { forward } from "match-args";

// An override of an overloaded method, which passes a union on.

class Store {
  save(row: Date): Date;
  save(rows: Date[]): Date[];
  save(given: Date | Date[]) {
    return given;
  }
}
export class Counting extends Store {
  saved = 0;
  override save(row: Date): Date;
  override save(rows: Date[]): Date[];
  override save(given: Date | Date[]) {
    this.saved++;
    return forward(super.save).call(this, given);
  }
}
const rows = new Counting().save([new Date()]);
//=> Date[]
