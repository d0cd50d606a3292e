import type { CallsOnly, Extend, MatchArgs, WithReturn } from "match-args";

type Named = { id: 1 };

// A type that users implement never asks for the properties of its source.
type Implemented = keyof MatchArgs<{ (): 1; size: 1 }, 1>;
//=> never

// An edit that changes nothing drops the properties too, where that loses no type parameter.
type PlainCalls = keyof WithReturn<{ (): 1; id: 1 }, 1>;
//=> never
type GenericCalls = keyof Extend<(<T>(value: T) => T) & Named, []>;
//=> never

// Hidden properties do not make a function a constructor.
type Constructs = CallsOnly<{ (): 1; id: 1 }> extends abstract new (...args: never) => unknown ? true : false;
//=> false
