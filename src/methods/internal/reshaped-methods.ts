import type { HoldsNow } from "../../core/assignable.js";
import type { OnlyInferring } from "../../core/call-forms.js";
import type { ComparedByMember } from "../../core/compared-by-member.js";
import type { Extends } from "../../core/identical.js";
import type { FrontAndBack, WithFront } from "../../core/joined-overloads.js";
import type { Read } from "../../core/read.js";
import type { AnyFunction, SignatureList } from "../../core/signature.js";
import type { WithTwinKeys } from "../../core/twin-keys.js";
import type { WithoutApart } from "../../core/unpaired.js";
import type { Flat } from "../../parts/objects.js";
import type { Fit, Fits } from "../../rebuild/shapes/fit.js";
import type { Reshaped } from "../../rebuild/shapes/reshaped.js";
import type { HasShape, IsBlank, Shape } from "../../rebuild/shapes/shape.js";
import type { WrappedOverloads } from "../../rebuild/shapes/wrapped.js";
import type { IsEntered, MethodOn, ProxyKey } from "./deep.js";

/** The methods of `Target` under `Rule`, a shape or a wrapper. */
export type ReshapedObject<Target, Rule, Options> = [Rule, Options] extends [AnyFunction, { others: "keep" }]
  ? WithHidden<Target, Rule, Options>
  : Layer<Target, Rule, Options>;

/** The wrapped methods, and what a mapped type drops of the client: its private members and its own signatures. */
type WithHidden<Target, Rule, Options> = Target extends object
  ? IsBlank<ShapeIn<Rule>> extends true
    ? Target
    : Flat<ClientBehind<Target>> extends ClientBehind<Target>
      ? Layer<Target, Rule, Options>
      : WithFront<Layer<Target, Rule, Options>, Extract<ClientBehind<Target>, object>>
  : never;

type Layer<Target, Rule, Options> =
  HoldsNow<Options, unknown extends ClientOfLayer<Target> ? false : true> extends true
    ? ReshapedAgain<Target, Rule, Options, ClientOfLayer<Target>>
    : ReshapedMethods<Target, Rule, Options>;

export type ReshapedMethods<Target, Rule, Options> = {
  [Key in keyof KeysToReshape<Target, Rule & Options> as Options extends { others: "keep" }
    ? Key
    : ProxyKey<Target, Key, Options, Rule>]: ReshapedAt<Target, Key, Rule, Options>;
};

/** `ComparedByMember` adds no key here. It would go unseen in a branch of the `as` clause, and cost for each key beside it. */
type KeysToReshape<Target, Rule> = WithTwinKeys<Target> & Record<never, ComparedByMember<Target & Rule, "reshaped">>;

/**
 * A layer on top of another. To ask that one for the kind of a member, or to give it twin keys, would work out every one of its methods.
 * So this asks the `Client` at the bottom, whose keys have twins already.
 */
type ReshapedAgain<Target, Rule, Options, Client> = {
  [Key in keyof Target as Options extends { others: "keep" }
    ? Key & ComparedByMember<Rule & Options & Target, "again">
    : Key extends keyof Client
      ? ProxyKey<Client, Key, Options, Rule>
      : never]: ReshapedAt<Target, Key, Rule, Options>;
};

/** The client at the bottom, if `Target` is a layer of `ReshapeMethods`; otherwise `unknown`. With `any` for a `{}`, inference would visit each member. */
type ClientOfLayer<Target> =
  WithoutApart<Target> extends
    | OnlyInferring<infer _>
    | AnyLayer<infer Client>
    | FrontAndBack<AnyLayer<infer Client>, {}>
    ? Client
    : never;

type AnyLayer<Client> = ReshapedMethods<Client, any, any> | ReshapedAgain<{}, any, any, Client>;

type ClientBehind<Target> = unknown extends ClientOfLayer<Target> ? Target : ClientOfLayer<Target>;

type ReshapedAt<Target, Key extends keyof Target, Rule, Options> =
  IsEntered<Target[Key], Options> extends true
    ? ReshapedObject<Extract<Target[Key], object>, Rule, Options> | Exclude<Target[Key], object>
    : Rule extends Shape
      ? ReshapedMember<MethodOn<Target, Target[Key], Options>, Rule, Key, Options>
      : WrappedMember<Target, Target[Key], ShapeIn<Rule>, Options>;

type ShapeIn<Rule> = Rule extends Shape ? Rule : Rule extends HasShape<infer S extends Shape, any> ? S : never;

type ReshapedMember<Member, S extends Shape, Key, Options> = Member extends unknown
  ? IsLeft<Member, S, Key, Options> extends true
    ? Member
    : Reshaped<Member, S, Key>
  : never;

type WrappedMember<Owner, Member, S extends Shape, Options> = Member extends unknown
  ? MethodOn<
      Owner,
      IsLeft<Member, S, PropertyKey, Options> extends true ? Member : WrappedOverloads<Member, S>,
      Options,
      true
    >
  : never;

/** Whether a member stays as it is: what is no function does, and under `others: "keep"` so does a method that does not fit. */
type IsLeft<Member, S extends Shape, Key, Options> = unknown extends Member
  ? Extends<Options, { others: "keep" }>
  : Member extends AnyFunction
    ? Extends<Options extends { others: "keep" } ? SomeFits<Read<Member>, S, Key> : false, []>
    : true;

/** Like `Fits`, but it stops if the first overload fits, as it mostly does. A message passes through. */
type SomeFits<List, S extends Shape, Key> = List extends SignatureList
  ? Fit<List[0], S, Key> extends []
    ? Fits<List, S, Key>
    : [unknown]
  : List;
