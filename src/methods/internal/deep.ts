import type { Extends, OrElse } from "../../core/identical.js";
import type { Read } from "../../core/read.js";
import type { AnyFunction } from "../../core/signature.js";
import type { WithoutThis } from "../../edit/receivers.js";
import type { NeedsReceiver, Receiver } from "../../parts/declared-this.js";
import type { MethodKey } from "../../parts/members.js";
import type { KindOfMember } from "../../parts/namespaces.js";
import type { Join } from "../../rebuild/rungs/2-join.js";

export type ProxyOptions = { deep?: boolean };

/** Whether a proxy with these options goes into the member. A namespace is what `Remote` takes for one. */
export type IsEntered<Member, Options> = Options extends { deep: true }
  ? Extends<KindOfMember<Member>, "namespace">
  : false;

/** The key under which a proxy has a member: none for data. `Rule` is the proxy's mapper or shape. */
export type ProxyKey<Owner, Key extends keyof Owner, Options, Rule = Options> =
  | MethodKey<Owner, Key, Rule>
  | (Options extends { deep: true } ? (IsEntered<Owner[Key], Options> extends true ? Key : never) : never);

/**
 * A deep proxy calls each method on the object that it belongs to, and could not itself be that `this`, since it lacks the
 * data. So a `this` that the owner meets is dropped, as Elasticsearch's methods need. With `Joins` it becomes `any`
 * instead, which keeps type parameters.
 */
export type MethodOn<Owner, Member, Options, Joins = false> = Options extends { deep: true }
  ? Member extends AnyFunction
    ? [NeedsReceiver<Member>, Owner] extends [true, Receiver<Member>]
      ? Joins extends true
        ? OrElse<Join<Member, (this: any) => never, Read<Member>>, WithoutThis<Member>>
        : WithoutThis<Member>
      : Member
    : Member
  : Member;
