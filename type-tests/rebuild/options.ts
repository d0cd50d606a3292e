import type { Asyncify, FromSignatures, MatchArgs, Same, WithThis } from "match-args";

// So that an editor completes an options object, one overload gives up the labels up to that parameter.
interface Put {
  key: string;
}
type First = Asyncify<{ (id: 1, put?: Put, tag?: 1): 1; (id: 2, put: Put): 2 }>;
//=> { (arg0: 1, arg1?: Put | undefined, tag?: 1 | undefined): Promise<1>; (id: 2, put: Put): Promise<2>; }
type Last = MatchArgs<{ (): 0; (id: 1, size: 1, put: Put, ...tags: 1[]): 1 }, true>;
//=> { (): true; (arg0: 1, arg1: 1, arg2: Put, ...rest: 1[]): true; }
type Method = WithThis<{ (put: Put): 1; (): 2 }, Date>;
//=> { (this: Date, arg0: Put): 1; (this: Date): 2; }

// An overload in the middle, and a parameter after the third, give the same type under a name.
type Middle = { (): Promise<0>; (id: 1, put: Put): Promise<1>; (id: 2): Promise<2> };
type InTheMiddle = Same<Middle, Asyncify<{ (): 0; (id: 1, put: Put): 1; (id: 2): 2 }>>;
//=> true
type Fourth = Same<
  { (a: 1, b: 1, c: 1, put: Put): 0; (): 0 },
  MatchArgs<{ (a: 1, b: 1, c: 1, put: Put): 1; (): 2 }, 0>
>;
//=> true

// Every label stays where no completion is at stake.
type OneSignature = Asyncify<(put: Put) => 1>;
//=> (put: Put) => Promise<1>
type AllOptional = Asyncify<{ (put: Partial<Put>): 1; (id: 1): 2 }>;
//=> { (put: Partial<Put>): Promise<1>; (id: 1): Promise<2>; }
declare class Task {
  run(input: string): void;
}
type NoOptions = Asyncify<{ (at: Date, task: Task): 1; (ids: 1[], done: () => void): 2 }>;
//=> { (at: Date, task: Task): Promise<1>; (ids: 1[], done: () => void): Promise<2>; }

// A rest that is a union of lists cannot be written out, so the next overload is.
type OfUnion = FromSignatures<[{ args: [a: 1] | [b: 2, c: 2]; returns: 1 }, { args: [put: Put]; returns: 2 }]>;
//=> { (...args: [a: 1] | [b: 2, c: 2]): 1; (arg0: Put): 2; }

// Generic code can still call the overloads.
export const inGenericCode = <T>(later: Asyncify<{ (id: 1, value: T): 1; (id: 2): 2 }>): Promise<2> => later(2);
