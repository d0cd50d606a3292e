import type { MirrorMethods } from "match-args";

// A method loses its properties, and an optional one stays optional.
declare const mirrored: MirrorMethods<{ find: { (id: 1): 1; cache: 2 }; close?(): 1 }>;
const members = [mirrored.find, mirrored.close] as const;
//=> readonly [(id: 1) => 1, (() => 1) | undefined]

// A deep proxy calls a method on its owner, so it drops a `this` that the owner meets, and no other.
interface Client {
  url: string;
  own(this: { url: string }, id: 1): 1;
  other(this: Date, id: 1): 1;
  bare(this: void): 1;
  maybe?(this: { url: string }): 1;
}
declare const deep: MirrorMethods<Client, { deep: true }>, flat: MirrorMethods<Client>;
type Receivers = [
  ThisParameterType<typeof deep.own>,
  ThisParameterType<typeof deep.other>,
  ThisParameterType<typeof deep.bare>,
];
//=> [unknown, Date, void]
const optional = deep.maybe;
//=> (() => 1) | undefined
type FlatReceiver = ThisParameterType<typeof flat.own>;
//=> { url: string; }
