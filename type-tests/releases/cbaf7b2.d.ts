import type * as m from "match-args";
import { type Async, type Caught, type Keyed, type Later, type Listed, type One, type Service, type Two } from "./prelude.js";
/** make<m.Shape>() */
export declare function use0<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Shape;
/** make<m.Args<F>>() */
export declare function use1<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Args<F>;
/** make<m.Mirror<F>>() */
export declare function use2<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mirror<F>;
/** make<m.Remote<O>>() */
export declare function use3<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Remote<O>;
/** make<m.Driver<O>>() */
export declare function use4<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Driver<O>;
/** make<m.Mapper<T>>() */
export declare function use5<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mapper<T>;
/** make<m.Remote<F>>() */
export declare function use6<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Remote<F>;
/** mirror(fn, make<never>()) */
export declare function use7<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mirror<F>;
/** make<m.Returns<F>>() */
export declare function use8<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Returns<F>;
/** make<m.Asyncify<F>>() */
export declare function use9<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Asyncify<F>;
/** make<m.Routed<[F]>>() */
export declare function use10<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Routed<[F]>;
/** make<m.BodyView<F>>() */
export declare function use11<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.BodyView<F>;
/** make<m.Dispatch<O>>() */
export declare function use12<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Dispatch<O>;
/** make<m.AnyFunction>() */
export declare function use13<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.AnyFunction;
/** make<m.ArgToThis<F>>() */
export declare function use14<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.ArgToThis<F>;
/** make<m.CallsOnly<F>>() */
export declare function use15<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.CallsOnly<F>;
/** make<m.Promisify<F>>() */
export declare function use16<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Promisify<F>;
/** make<m.CallerView<F>>() */
export declare function use17<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.CallerView<F>;
/** make<m.Signatures<F>>() */
export declare function use18<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Signatures<F>;
/** make<m.FromObject<O>>() */
export declare function use19<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.FromObject<O>;
/** make<m.WithThis<F, T>>() */
export declare function use20<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithThis<F, T>;
/** make<m.WithoutThis<F>>() */
export declare function use21<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithoutThis<F>;
/** make<m.Callbackify<F>>() */
export declare function use22<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Callbackify<F>;
/** make<m.MatchArgs<F, T>>() */
export declare function use23<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgs<F, T>;
/** make<m.ThisToArg<F, T>>() */
export declare function use24<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.ThisToArg<F, T>;
/** make<m.RemoveArg<F, 0>>() */
export declare function use25<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.RemoveArg<F, 0>;
/** make<m.Same<F, One<T>>>() */
export declare function use26<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Same<F, One<T>>;
/** matchArgsFF(fn, () => make<T>()) */
export declare function use27<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgs<F, T>;
/** make<m.Overload<F, [T]>>() */
export declare function use28<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Overload<F, [T]>;
/** make<m.Asyncify<One<T>>>() */
export declare function use29<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Asyncify<One<T>>;
/** make<m.WithReturn<F, T>>() */
export declare function use30<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithReturn<F, T>;
/** make<m.Routed<[One<T>]>>() */
export declare function use31<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Routed<[One<T>]>;
/** make<m.BodyView<Two<T>>>() */
export declare function use32<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.BodyView<Two<T>>;
/** make<m.CallsOnly<Keyed>>() */
export declare function use33<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.CallsOnly<Keyed>;
/** make<m.Extend<F, [], T>>() */
export declare function use34<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Extend<F, [], T>;
/** make<m.Mismatch<"a", T>>() */
export declare function use35<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mismatch<"a", T>;
/** make<m.Mismatches<T, T>>() */
export declare function use36<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mismatches<T, T>;
/** make<m.ArgToThis<One<T>>>() */
export declare function use37<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.ArgToThis<One<T>>;
/** make<m.Reshape<F, Later>>() */
export declare function use38<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Reshape<F, Later>;
/** make<m.Reshape<F, Async>>() */
export declare function use39<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Reshape<F, Async>;
/** make<m.SetArg<F, 0, T[]>>() */
export declare function use40<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.SetArg<F, 0, T[]>;
/** call(make<m.Mirror<F>>()) */
export declare function use41<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Returns<F, never>;
/** make<m.WithThis<Keyed, T>>() */
export declare function use42<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithThis<Keyed, T>;
/** make<m.CallerView<Two<T>>>() */
export declare function use43<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.CallerView<Two<T>>;
/** make<m.WithoutThis<Two<T>>>() */
export declare function use44<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithoutThis<Two<T>>;
/** make<m.Callbackify<Two<T>>>() */
export declare function use45<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Callbackify<Two<T>>;
/** make<m.Same<Keyed, One<T>>>() */
export declare function use46<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Same<Keyed, One<T>>;
/** make<m.RemoteGeneric<F, O>>() */
export declare function use47<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.RemoteGeneric<F, O>;
/** make<m.AsyncMethods<O>>() */
export declare function use48<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.AsyncMethods<O, {}>;
/** make<m.RemoteObject<O>>() */
export declare function use49<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.RemoteObject<O, {}>;
/** make<m.Overload<Keyed, [T]>>() */
export declare function use50<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Overload<Keyed, [T]>;
/** make<m.MapReturn<F, Listed>>() */
export declare function use51<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MapReturn<F, Listed>;
/** make<m.ThisToArg<Two<T>, T>>() */
export declare function use52<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.ThisToArg<Two<T>, T>;
/** make<m.RemoveArg<Two<T>, 0>>() */
export declare function use53<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.RemoveArg<Two<T>, 0>;
/** make<m.Passes<m.Same<F, F>>>() */
export declare function use54<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Passes<m.Same<F, F>>;
/** make<m.Extend<Keyed, [], T>>() */
export declare function use55<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Extend<Keyed, [], T>;
/** make<m.MirrorMethods<O>>() */
export declare function use56<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MirrorMethods<O, {}>;
/** make<m.Dispatch<Service<T>>>() */
export declare function use57<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Dispatch<Service<T>>;
/** make<m.WithReturn<Two<T>, T>>() */
export declare function use58<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithReturn<Two<T>, T>;
/** make<m.OmitOptions<F, "key">>() */
export declare function use59<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.OmitOptions<F, "key">;
/** make<m.Compatible<F, One<T>>>() */
export declare function use60<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Compatible<F, One<T>>;
/** make<m.AppendArgs<F, [id: T]>>() */
export declare function use61<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.AppendArgs<F, [id: T]>;
/** make<m.SetArg<Two<T>, 0, T[]>>() */
export declare function use62<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.SetArg<Two<T>, 0, T[]>;
/** make<m.FromObject<Service<T>>>() */
export declare function use63<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.FromObject<Service<T>>;
/** make<m.MatchArgsFF<F, () => T>>() */
export declare function use64<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsFF<F, () => T>;
/** make<m.MatchArgsFM<F, () => T>>() */
export declare function use65<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsFM<F, () => T>;
/** make<m.MatchArgsMF<F, () => T>>() */
export declare function use66<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsMF<F, () => T>;
/** make<m.MatchArgsMM<F, () => T>>() */
export declare function use67<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsMM<F, () => T>;
/** make<m.PrependArgs<F, [id: T]>>() */
export declare function use68<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.PrependArgs<F, [id: T]>;
/** make<m.RemoteGeneric<Keyed, O>>() */
export declare function use69<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.RemoteGeneric<Keyed, O>;
/** make<m.Wrapper<Later, [ms: T]>>() */
export declare function use70<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Wrapper<Later, [ms: T]>;
/** make<m.MapReturn<Two<T>, Listed>>() */
export declare function use71<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MapReturn<Two<T>, Listed>;
/** make<m.InsertArgs<F, 1, [id: T]>>() */
export declare function use72<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.InsertArgs<F, 1, [id: T]>;
/** make<m.Compatible<Keyed, One<T>>>() */
export declare function use73<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Compatible<Keyed, One<T>>;
/** make<m.MapMethods<O, Listed>>() */
export declare function use74<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MapMethods<O, Listed, {}>;
/** make<m.Implements<O, Service<T>>>() */
export declare function use75<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Implements<O, Service<T>>;
/** make<m.OmitOptions<One<T>, "key">>() */
export declare function use76<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.OmitOptions<One<T>, "key">;
/** make<m.MatchArgsError<T & string>>() */
export declare function use77<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsError<T & string>;
/** make<m.AppendArgs<Two<T>, [id: T]>>() */
export declare function use78<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.AppendArgs<Two<T>, [id: T]>;
/** make<m.MatchArgsFF<Two<T>, () => T>>() */
export declare function use79<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsFF<Two<T>, () => T>;
/** make<m.MatchArgsFM<Two<T>, () => T>>() */
export declare function use80<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsFM<Two<T>, () => T>;
/** make<m.MatchArgsMF<Two<T>, () => T>>() */
export declare function use81<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsMF<Two<T>, () => T>;
/** make<m.MatchArgsMM<Two<T>, () => T>>() */
export declare function use82<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsMM<Two<T>, () => T>;
/** make<m.PrependArgs<Two<T>, [id: T]>>() */
export declare function use83<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.PrependArgs<Two<T>, [id: T]>;
/** make<m.Remote<Service<T>>>() */
export declare function use84<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.RemoteObject<Service<T>, {}>;
/** make<m.AsyncMethods<Service<T>>>() */
export declare function use85<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.AsyncMethods<Service<T>, {}>;
/** make<m.ReshapeMethods<O, Later>>() */
export declare function use86<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.ReshapeMethods<O, Later, {}>;
/** make<m.MirrorMethods<Service<T>>>() */
export declare function use87<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MirrorMethods<Service<T>, {}>;
/** make<m.InsertArgs<Two<T>, 1, [id: T]>>() */
export declare function use88<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.InsertArgs<Two<T>, 1, [id: T]>;
/** make<m.WithOptions<F, { more: T }>>() */
export declare function use89<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithOptions<F, {
    more: T;
}>;
/** make<m.MapMethods<Service<T>, Listed>>() */
export declare function use90<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MapMethods<Service<T>, Listed, {}>;
/** make<m.Implements<Service<T>, Service<T>>>() */
export declare function use91<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Implements<Service<T>, Service<T>>;
/** make<m.WithOptions<One<T>, { more: T }>>() */
export declare function use92<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.WithOptions<One<T>, {
    more: T;
}>;
/** make<m.ReshapeMethods<Service<T>, Later>>() */
export declare function use93<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.ReshapeMethods<Service<T>, Later, {}>;
/** make<m.Driver<{ get: T }>>().get */
export declare function use94<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Strict<T>;
/** mirror<typeof fn>() */
export declare function use95<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Mirrorer<F>;
/** forward(fn) */
export declare function use96<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Forwarded<F>;
/** make<m.Mates<{ one: F; other: One<T> }>>() */
export declare function use97<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mates<{
    one: F;
    other: One<T>;
}>;
/** matchArgsFF(fn) */
export declare function use98<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Curried<F, "F">;
/** matchArgsFM(fn) */
export declare function use99<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Curried<F, "M">;
/** mirror<typeof keyed>() */
export declare function use100<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Mirrorer<Keyed>;
/** make<m.Param<{ accepts: T; becomes: T[] }>>() */
export declare function use101<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Param<{
    accepts: T;
    becomes: T[];
}>;
/** conform(fn) */
export declare function use102<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Conformer<F, {}>;
/** conform<typeof fn>() */
export declare function use103<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Conformer<F, {}>;
/** make<m.Mates<{ one: Keyed; other: One<T> }>>() */
export declare function use104<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mates<{
    one: Keyed;
    other: One<T>;
}>;
/** make<m.Merge<[F, (options: { more: T }) => void]>>() */
export declare function use105<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Merge<[F, (options: {
    more: T;
}) => void]>;
/** make<m.Combine<[F, (options: { more: T }) => void]>>() */
export declare function use106<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Combine<[F, (options: {
    more: T;
}) => void]>;
/** make<m.Merge<[One<T>, (options: { more: T }) => void]>>() */
export declare function use107<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Merge<[One<T>, (options: {
    more: T;
}) => void]>;
/** make<m.MatchArgs<Two<T>, T>>() */
export declare function use108<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchOverloads<Two<T>, T>;
/** make<m.Combine<[Keyed, (options: { more: T }) => void]>>() */
export declare function use109<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Combine<[Keyed, (options: {
    more: T;
}) => void]>;
/** make<m.Driver<Service<T>>>() */
export declare function use110<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").StrictMembers<Service<T>>;
/** matchArgsFF(two, () => make<T>()) */
export declare function use111<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchOverloads<Two<T>, T>;
/** forward(one) */
export declare function use112<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): One<T> & import("match-args/internal").TakesUnion<One<T>>;
/** matchArgsFF */
export declare function use113<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_Matcher<"F", "F">;
/** make<m.Remote<Service<T>>>().get() */
export declare function use114<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Reply<T, Service<T>, {}, "get">;
/** make<m.Remote<Service<T>>>().get */
export declare function use115<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): () => import("match-args/internal").Reply<T, Service<T>, {}, "get">;
/** make<m.Remote<Service<T>>>().value */
export declare function use116<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").RemoteMember<T, Service<T>, {}, "value">;
/** make<m.Extend<Keyed, [{ more?: T }], null>>() */
export declare function use117<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Joined<Keyed, (id: {
    more?: T;
}) => null>;
/** make<m.Wrapper<Async>>()(fn) */
export declare function use118<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").WrappedInGenericCode<F, Async, any[], unknown>;
/** make<m.Wrapper<Later>>()(fn) */
export declare function use119<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").WrappedInGenericCode<F, Later, any[], Promise<unknown>>;
/** defineWrapper((fn) => fn)(fn) */
export declare function use120<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").WrappedInGenericCode<F, m.Shape, any[], Promise<unknown>>;
/** make<m.Merge<[Two<T>, (options: { more: T }) => void]>>() */
export declare function use121<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsError<"Source 1 is overloaded or a union. Pick one signature, for example with Overload.">;
/** make<m.CallerView<(value: m.Param<{ accepts: T; becomes: T[] }>) => T>>() */
export declare function use122<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): (value: T) => import("match-args/internal").Convert<T, "becomes", import("match-args/internal").Levels>;
/** defineWrapper(make<<A extends unknown[]>(fn: (...args: A) => T) => F>()) */
export declare function use123<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_AsWritten<<A extends unknown[]>(fn: (...args: A) => T) => F, []>;
/** forward(class { constructor(_value: T) {} }) */
export declare function use124<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    new (_value: T): {};
} & (new (...args: import("match-args/internal").Spreadable<[_value: T]>) => {});
/** call(make<m.CallerView<F>>()) */
export declare function use125<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Convert<m.Returns<F, never>, "becomes", import("match-args/internal").Levels>;
/** make<m.Callbackify<One<T>>>() */
export declare function use126<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): (value: T, options: {
    key: T;
}, callback: import("match-args/internal").CallbackFor<Awaited<T>>) => void;
/** make<m.ThisToArg<One<T>, T>>() */
export declare function use127<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): (self: import("match-args/internal").MatchArgs_Or<T, unknown>, value: T, options: {
    key: T;
}) => Promise<T>;
/** make<m.Driver<Service<T>>>().pick */
export declare function use128<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").FittingBoth<Keyed, {
    (from: unknown, key: never): unknown;
    (id: 1): unknown;
}>;
/** make<m.Args<m.Extend<{ <U>(items: U[]): U; (id: 1): 1 }, [], null>>>() */
export declare function use129<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): [1 & import("match-args/internal").MatchArgs_NoSubtype] | [unknown[] & import("match-args/internal").MatchArgs_NoSubtype];
/** make<m.Driver<Service<T>>>().first */
export declare function use130<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").FittingBoth<<U>(items: U[]) => T | U, {
    (items: unknown[]): unknown;
    (items: unknown[]): unknown;
}>;
/** make<m.Wrapper<Caught>>()(fn, () => make<T>()) */
export declare function use131<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").WrappedInGenericCode<F, import("match-args/internal").Concat<{
    inferred: T;
}, Caught>, any[], Promise<unknown>>;
/** defineWrapper(<A extends unknown[], R, E>(fn: (...args: A) => R, other: E) => (...args: A) => fn(...args) ?? other) */
export declare function use132<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_OwnType<<A extends unknown[], R, E>(fn: (...args: A) => R, other: E) => (...args: A) => E | NonNullable<R>>;
/** make<m.Returns<Keyed, [T, { key: T }]>>() */
export declare function use133<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_ByChance<Keyed, {
    args: [from: unknown, key: unknown];
    returns: Promise<unknown>;
}, [T, {
    key: T;
}]>;
/** make<m.Wrapper<Caught>>()(two, () => make<T>()) */
export declare function use134<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").WrappedInGenericCode<Two<T>, import("match-args/internal").Concat<{
    inferred: T;
}, Caught>, [id: 1, all: unknown[]], T[]>;
/** forward(keyed) */
export declare function use135<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): <First extends import("match-args/internal").ArgList>(...args: import("match-args/internal").UnlessNotSpread<First, [id: 1] | [from: unknown, key: never]>) => Promise<unknown> | Promise<1>;
/** make<m.ThisToArg<Keyed, T>>() */
export declare function use136<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    (self: import("match-args/internal").MatchArgs_Or<T, unknown>, from: unknown, key: never): Promise<unknown>;
    (self: import("match-args/internal").MatchArgs_Or<T, unknown>, id: 1): Promise<1>;
};
/** defineWrapper((fn) => (...args) => new WeakRef([fn(...args)])) */
export declare function use137<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_OwnType<<SourceArguments extends unknown[], SourceResult>(fn: (...args: SourceArguments) => SourceResult) => (this: unknown, ...args: SourceArguments) => WeakRef<SourceResult[]>>;
/** make<m.Extend<{ <U>(items: U[]): U; (id: 1): 1 }, [], null>>() */
export declare function use138<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Joined<{
    <U>(items: U[]): U;
    (id: 1): 1;
}, import("match-args/internal").MatchArgs_Barred<{
    <U>(items: U[]): U;
    (id: 1): 1;
}, () => null, import("match-args/internal").MatchArgs_SubtypeBar>>;
/** forward(two) */
export declare function use139<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): <First extends import("match-args/internal").ArgList>(...args: import("match-args/internal").UnlessNotSpread<First, import("match-args/internal").MatchArgs_Spread<import("match-args/internal").MatchArgs_WithUnions<Two<T>>>>) => T[] | Promise<T>;
/** matchArgsFF<typeof fn>() */
export declare function use140<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    open: import("match-args/internal").Curried<F, "F">;
    known: import("match-args/internal").Unless<import("match-args/internal").SourceProblem<F, "F">, import("match-args/internal").Curried<F, "F">>;
}[import("match-args/internal").Phase<F, never>];
/** matchArgsFM<typeof fn>() */
export declare function use141<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    open: import("match-args/internal").Curried<F, "M">;
    known: import("match-args/internal").Unless<import("match-args/internal").SourceProblem<F, "F">, import("match-args/internal").Curried<F, "M">>;
}[import("match-args/internal").Phase<F, never>];
/** make<m.MatchArgs<Keyed, T>>() */
export declare function use142<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    (from: unknown, key: never): T;
    (id: 1): T;
} & import("match-args/internal").SecondChance<Keyed, {
    args: [from: unknown, key: unknown];
    returns: T;
}, [id: 1] | [from: unknown, key: never], {
    this: unknown;
    args: [id: 1];
    returns: T;
}, []>;
/** make<m.WithReturn<Keyed, T>>() */
export declare function use143<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    (from: unknown, key: never): T;
    (id: 1): T;
} & import("match-args/internal").SecondChance<Keyed, {
    args: [from: unknown, key: unknown];
    returns: T;
}, [id: 1] | [from: unknown, key: never], {
    this: unknown;
    args: [id: 1];
    returns: T;
}, []>;
/** make<m.Remote<{ send: { (): 0; <U>(job: U[]): Promise<U>; <U>(job: U[], done: () => void): void } }>>().send */
export declare function use144<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): (() => Promise<0>) & import("match-args/internal").MatchArgs_OnlyReturning<import("match-args/internal").MatchArgs_OnlyGeneric<{
    (): 0;
    <U>(job: U[]): Promise<U>;
    <U>(job: U[], done: () => void): void;
}>, Promise<never>> & ((job: unknown[], done: () => void) => Promise<void>);
/** defineWrapper(<A extends unknown[], R>(_name: string, fn: (...args: A) => R) => (...args: A) => [fn(...args)]) */
export declare function use145<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_WithSourceSecond<string, (fn: (...args: import("match-args/internal").MatchArgs_AnyArgument[]) => import("match-args/internal").MatchArgs_AnyResult) => (...args: import("match-args/internal").MatchArgs_AnyArgument[]) => import("match-args/internal").MatchArgs_AnyResult[]>;
/** make<m.Asyncify<{ (): 0; (id: 1, options: { key: 1 }): 1; (id: 2): 2 }>>() */
export declare function use146<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_WithCompletions<{
    (): Promise<0>;
    (id: 1, options: {
        key: 1;
    }): Promise<1>;
    (id: 2): Promise<2>;
}, import("match-args/internal").Concat<() => Promise<0>, import("match-args/internal").Concat<(arg0: 1, arg1: {
    key: 1;
}) => Promise<1>, (id: 2) => Promise<2>>>>;
/** defineWrapper(<A extends unknown[], R>(fn: (id: 1, ...args: A) => R) => (...args: A) => fn(1, ...args)) */
export declare function use147<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Wrapper<import("match-args/internal").MatchArgs_ShapeOf<(fn: (id: 1, ...args: import("match-args/internal").MatchArgs_AnyArgument[]) => import("match-args/internal").MatchArgs_AnyResult) => (...args: import("match-args/internal").MatchArgs_AnyArgument[]) => import("match-args/internal").MatchArgs_AnyResult, unknown, unknown>, []>;
/** defineWrapper((fn, _label: T) => fn) */
export declare function use148<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Wrapper<import("match-args/internal").MatchArgs_ShapeOf<(fn: (...args: import("match-args/internal").MatchArgs_AnyArgument[]) => import("match-args/internal").MatchArgs_AnyResult) => (...args: import("match-args/internal").MatchArgs_AnyArgument[]) => import("match-args/internal").MatchArgs_AnyResult, unknown, unknown>, [_label: T]>;
/** defineWrapper((fn, { tries = 3 } = {}, _more = {}) => (...args) => new WeakRef([tries, fn(...args)])) */
export declare function use149<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_OwnType<<SourceArguments extends unknown[], SourceResult>(fn: (...args: SourceArguments) => SourceResult, { tries }?: {
    tries?: number | undefined;
}, _more?: import("match-args/internal").MatchArgs_NoContextFor<SourceResult>) => (this: unknown, ...args: SourceArguments) => WeakRef<(number | SourceResult)[]>>;
/** make<m.ReshapeMethods<Service<T>, Later>>().open */
export declare function use150<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").ReshapedList<Two<T>, import("match-args/internal").WithOpenCallbacks<Two<T>, import("match-args/internal").RankedSeveral<Two<T>, [{
    this: unknown;
    args: [value: T, options: {
        key: T;
    }];
    returns: Promise<T>;
}, {
    this: unknown;
    args: [id: 1, all: unknown[]];
    returns: T[];
}]>>, Later, "open", true>;
/** make<m.ReshapeMethods<Service<T>, Async, { others: "keep" }>>().open */
export declare function use151<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").ReshapedList<Two<T>, import("match-args/internal").WithOpenCallbacks<Two<T>, import("match-args/internal").RankedSeveral<Two<T>, [{
    this: unknown;
    args: [value: T, options: {
        key: T;
    }];
    returns: Promise<T>;
}, {
    this: unknown;
    args: [id: 1, all: unknown[]];
    returns: T[];
}]>>, Async, "open", true>;
/** make<m.Returns<Two<T>, [T, { key: T }]>>() */
export declare function use152<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").ResultOfCall<Two<T>, import("match-args/internal").WithOpenCallbacks<Two<T>, import("match-args/internal").RankedSeveral<Two<T>, [{
    this: unknown;
    args: [value: T, options: {
        key: T;
    }];
    returns: Promise<T>;
}, {
    this: unknown;
    args: [id: 1, all: unknown[]];
    returns: T[];
}]>>, [T, {
    key: T;
}]>;
/** make<m.MapMethods<Service<T>, Listed>>().open */
export declare function use153<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_RebuildList<Two<T>, import("match-args/internal").WithOpenCallbacks<Two<T>, import("match-args/internal").RankedSeveral<Two<T>, [{
    this: unknown;
    args: [value: T, options: {
        key: T;
    }];
    returns: Promise<T>;
}, {
    this: unknown;
    args: [id: 1, all: unknown[]];
    returns: T[];
}]>>, import("match-args/internal").MatchArgs_Mapping<Listed, "open">>;
/** make<m.ReshapeMethods<Service<T>, Later>>().pick */
export declare function use154<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    (from: unknown, key: never): Promise<Promise<unknown>>;
    (id: 1): Promise<Promise<1>>;
} & import("match-args/internal").SecondChance<Keyed, import("match-args/internal").Output<{
    this: unknown;
    args: [from: unknown, key: unknown];
    returns: Promise<unknown>;
}, Later, "pick">, [id: 1] | [from: unknown, key: never], {
    this: unknown;
    args: [id: 1];
    returns: Promise<Promise<1>>;
}, []>;
/** make<m.Reshape<Keyed, Later>>() */
export declare function use155<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): {
    (from: unknown, key: never): Promise<Promise<unknown>>;
    (id: 1): Promise<Promise<1>>;
} & import("match-args/internal").SecondChance<Keyed, import("match-args/internal").Output<{
    this: unknown;
    args: [from: unknown, key: unknown];
    returns: Promise<unknown>;
}, Later, PropertyKey>, [id: 1] | [from: unknown, key: never], {
    this: unknown;
    args: [id: 1];
    returns: Promise<Promise<1>>;
}, []>;
/** make<m.Remote<Service<T>>>().first([make<T>()]) */
export declare function use156<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Reply<import("match-args/internal").AlsoFor<<U>(items: U[]) => T | U, [[T]], import("match-args/internal").BestGuess<import("match-args/internal").ResultOf<<U>(items: U[]) => T | U, [import("match-args/internal").Widened<T, [0, 0, 0]>[]], []>, unknown, import("match-args/internal").Widened<T, [0, 0, 0]>[] | import("match-args/internal").Known<import("match-args/internal").Widened<T, [0, 0, 0]>>>>, Service<T>, {}, "first">;
/** make<m.Remote<Service<T>, { values: Listed }>>().first([make<T>()]) */
export declare function use157<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").Reply<import("match-args/internal").AlsoFor<<U>(items: U[]) => T | U, [[T]], import("match-args/internal").BestGuess<import("match-args/internal").ResultOf<<U>(items: U[]) => T | U, [import("match-args/internal").Widened<T, [0, 0, 0]>[]], []>, unknown, import("match-args/internal").Widened<T, [0, 0, 0]>[] | import("match-args/internal").Known<import("match-args/internal").Widened<T, [0, 0, 0]>>>>, Service<T>, {
    values: Listed;
}, "first">;
/** defineWrapper((fn, _label: T) => async (...args) => ({ args, now: fn(...args), later: await fn(...args) })) */
export declare function use158<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Wrapper<import("match-args/internal").MatchArgs_ShapeOf<(fn: (...args: import("match-args/internal").MatchArgs_AnyArgument[]) => import("match-args/internal").MatchArgs_AnyResult) => (this: unknown, ...args: import("match-args/internal").MatchArgs_AnyArgument[]) => Promise<{
    args: import("match-args/internal").MatchArgs_AnyArgument[];
    now: import("match-args/internal").MatchArgs_AnyResult;
    later: import("match-args/internal").MatchArgs_AwaitedResult;
}>, unknown, unknown>, [_label: T]>;
/** make<m.Remote<{ get<U extends T>(value: U): U }>>().get */
export declare function use159<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").RemoteOverloads<<U extends T>(value: U) => U, {
    get<U extends T>(value: U): U;
}, {}, "get", [import("match-args/internal").MatchArgs_PartsOfEdit<import("match-args/internal").Concat<import("match-args/internal").OpenOverload<<U extends T>(value: U) => U, {
    this: unknown;
    args: [value: T];
    returns: T;
}, [{
    this: unknown;
    args: [value: T];
    returns: T;
}]>, import("match-args/internal").MatchArgs_Replies<{
    get<U extends T>(value: U): U;
}, {}, "get">>, "newThis", "args", "newResult">]>;
/** make<m.Remote<Service<T>>>().open */
export declare function use160<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_Or<import("match-args/internal").MatchArgs_RemoteInPart<Two<T>, import("match-args/internal").MatchArgs_Replies<Service<T>, {}, "open">>, import("match-args/internal").MatchArgs_BuildEdited<Two<T>, import("match-args/internal").WithOpenCallbacks<Two<T>, import("match-args/internal").RankedSeveral<Two<T>, [{
    this: unknown;
    args: [value: T, options: {
        key: T;
    }];
    returns: Promise<T>;
}, {
    this: unknown;
    args: [id: 1, all: unknown[]];
    returns: T[];
}]>>, import("match-args/internal").MatchArgs_Replies<Service<T>, {}, "open">>>;
/** make<m.Remote<Service<T>, { values: Listed }>>().open */
export declare function use161<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_Or<import("match-args/internal").MatchArgs_RemoteInPart<Two<T>, import("match-args/internal").MatchArgs_Replies<Service<T>, {
    values: Listed;
}, "open"> & {
    recursive: true;
}>, import("match-args/internal").MatchArgs_BuildEdited<Two<T>, import("match-args/internal").WithOpenCallbacks<Two<T>, import("match-args/internal").RankedSeveral<Two<T>, [{
    this: unknown;
    args: [value: T, options: {
        key: T;
    }];
    returns: Promise<T>;
}, {
    this: unknown;
    args: [id: 1, all: unknown[]];
    returns: T[];
}]>>, import("match-args/internal").MatchArgs_Replies<Service<T>, {
    values: Listed;
}, "open">>>;
/** make<m.Wrapper<Async>>()(make<{ <U>(id: U[]): Promise<U>; (done: () => void): void }>()) */
export declare function use162<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").WithUnfitInFront<{
    <U>(id: U[]): Promise<U>;
    (done: () => void): void;
}, [import("match-args/internal").OpenOverload<{
    <U>(id: U[]): Promise<U>;
    (done: () => void): void;
}, {
    this: unknown;
    args: [id: unknown[]];
    returns: Promise<unknown>;
}, [{
    this: unknown;
    args: [id: unknown[]];
    returns: Promise<unknown>;
}, {
    this: unknown;
    args: [done: () => void];
    returns: void;
}]>, import("match-args/internal").OpenOverload<{
    <U>(id: U[]): Promise<U>;
    (done: () => void): void;
}, {
    this: unknown;
    args: [done: () => void];
    returns: void;
}, [{
    this: unknown;
    args: [id: unknown[]];
    returns: Promise<unknown>;
}, {
    this: unknown;
    args: [done: () => void];
    returns: void;
}]>], Async>;
/** make<m.ReshapeMethods<Service<T>, Async, { others: "keep" }>>().get */
export declare function use163<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): (import("match-args/internal").Fit<{
    this: unknown;
    args: [];
    returns: T;
}, Async, "get"> extends infer T_1 ? T_1 extends import("match-args/internal").Fit<{
    this: unknown;
    args: [];
    returns: T;
}, Async, "get"> ? T_1 extends unknown[] ? [...T_1] : T_1 : never : never) extends [] ? () => T : (import("match-args/internal").Fit<{
    this: unknown;
    args: [];
    returns: T;
}, Async, "get"> extends infer T_2 ? T_2 extends import("match-args/internal").Fit<{
    this: unknown;
    args: [];
    returns: T;
}, Async, "get"> ? T_2 extends unknown[] ? [...T_2] : T_2 : never : never) extends infer Found extends import("match-args/internal").SignatureList ? Found extends [] ? m.MatchArgsError<"No overload of get fits the shape's input. Change the source, or widen the input."> : import("match-args/internal").MatchArgs_BuildList<import("match-args/internal").Outputs<import("match-args/internal").MatchArgs_WithUnfitInPlace<[{
    this: unknown;
    args: [];
    returns: T;
}], Found, Async, "get", true>, Async, "get">, never> : never;
/** make<m.Wrapper<Caught>>()(keyed, () => make<T>()) */
export declare function use164<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): [import("match-args/internal").MatchArgs_OnlyAdds<import("match-args/internal").Concat<{
    inferred: T;
}, Caught>, Exclude<T, import("match-args/internal").MatchArgs_Opaque>>, false] extends [true, false] ? import("match-args/internal").MatchArgs_WithResultAdded<Keyed, Exclude<T, import("match-args/internal").MatchArgs_Opaque>> : ([import("match-args/internal").MatchArgs_Unerased<Keyed, import("match-args/internal").Concat<{
    inferred: T;
}, Caught>>] extends [never] ? {
    (from: unknown, key: never): T | Promise<unknown>;
    (id: 1): T | Promise<1>;
} & import("match-args/internal").SecondChance<Keyed, import("match-args/internal").Output<{
    this: unknown;
    args: [from: unknown, key: unknown];
    returns: Promise<unknown>;
}, import("match-args/internal").Concat<{
    inferred: T;
}, Caught>, PropertyKey>, [id: 1] | [from: unknown, key: never], {
    this: unknown;
    args: [id: 1];
    returns: T | Promise<1>;
}, []> : import("match-args/internal").MatchArgs_Unerased<Keyed, import("match-args/internal").Concat<{
    inferred: T;
}, Caught>>) extends infer Calls | import("match-args/internal").MatchArgs_Seal<import("match-args/internal").Concat<{
    inferred: T;
}, Caught> | Keyed> ? Calls : never;
/** make<m.Remote<{ get: { (this: T, ...args: Parameters<F>): ReturnType<F>; (): 2 } }>>().get */
export declare function use165<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").RemoteOverloads<{
    (this: T, ...args: Parameters<F>): ReturnType<F>;
    (): 2;
}, {
    get: {
        (this: T, ...args: Parameters<F>): ReturnType<F>;
        (): 2;
    };
}, {}, "get", import("match-args/internal").MatchArgs_EditEach<(import("match-args/internal").MatchArgs_HaveSameSignatures<{
    (this: T, ...args: Parameters<F>): ReturnType<F>;
    (): 2;
}, import("match-args/internal").Assemble<[{
    this: T;
    args: Parameters<F>;
    returns: ReturnType<F>;
}, {
    this: unknown;
    args: [];
    returns: 2;
}], never>> extends true ? true : false) extends true ? import("match-args/internal").RankedSeveral<{
    (this: T, ...args: Parameters<F>): ReturnType<F>;
    (): 2;
}, [{
    this: T;
    args: Parameters<F>;
    returns: ReturnType<F>;
}, {
    this: unknown;
    args: [];
    returns: 2;
}]> : import("match-args/internal").WithOpenCallbacks<{
    (this: T, ...args: Parameters<F>): ReturnType<F>;
    (): 2;
}, import("match-args/internal").RankedSeveral<{
    (this: T, ...args: Parameters<F>): ReturnType<F>;
    (): 2;
}, [{
    this: T;
    args: Parameters<F>;
    returns: ReturnType<F>;
}, {
    this: unknown;
    args: [];
    returns: 2;
}]>>, import("match-args/internal").MatchArgs_Replies<{
    get: {
        (this: T, ...args: Parameters<F>): ReturnType<F>;
        (): 2;
    };
}, {}, "get">>>;
/** defineWrapper((fn) => (...args) => (args.length ? fn(...args) : undefined))(make<{ <U>(id: U, use: (id: U) => T): T; (id: T): 2 }>()) */
export declare function use166<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): import("match-args/internal").MatchArgs_WithFallback<{
    (id: unknown, use: (id: unknown) => T): T | undefined;
    (...args: import("match-args/internal").MatchArgs_NeedsOpening<{
        <U>(id: U, use: (id: U) => T): T;
        (id: T): 2;
    }, {
        this: unknown;
        args: [id: T];
        returns: 2;
    }, [{
        this: unknown;
        args: [id: unknown, use: (id: unknown) => T];
        returns: T;
    }, {
        this: unknown;
        args: [id: T];
        returns: 2;
    }]> extends true ? [id: import("match-args/internal").MatchArgs_OpenCallback<T>] : [id: T]): 2 | undefined;
}, {
    <U>(id: U, use: (id: U) => T): T;
    (id: T): 2;
}, ((import("match-args/internal").MatchArgs_Not<import("match-args/internal").MatchArgs_Every<false | import("match-args/internal").MatchArgs_Extends<T, void | boolean>>> extends true ? false : false) extends true ? {
    args: [id: unknown, use: m.AnyFunction];
    returns: T | undefined;
} : never) | (import("match-args/internal").MatchArgs_Not<import("match-args/internal").MatchArgs_Every<true | import("match-args/internal").MatchArgs_IsNever<import("match-args/internal").MatchArgs_Risks<import("match-args/internal").MatchArgs_NeedsOpening<{
    <U>(id: U, use: (id: U) => T): T;
    (id: T): 2;
}, {
    this: unknown;
    args: [id: T];
    returns: 2;
}, [{
    this: unknown;
    args: [id: unknown, use: (id: unknown) => T];
    returns: T;
}, {
    this: unknown;
    args: [id: T];
    returns: 2;
}]> extends true ? [id: import("match-args/internal").MatchArgs_OpenCallback<T>] : [id: T]>>>> extends true ? {
    args: import("match-args/internal").MatchArgs_Rough<import("match-args/internal").MatchArgs_NeedsOpening<{
        <U>(id: U, use: (id: U) => T): T;
        (id: T): 2;
    }, {
        this: unknown;
        args: [id: T];
        returns: 2;
    }, [{
        this: unknown;
        args: [id: unknown, use: (id: unknown) => T];
        returns: T;
    }, {
        this: unknown;
        args: [id: T];
        returns: 2;
    }]> extends true ? [id: import("match-args/internal").MatchArgs_OpenCallback<T>] : [id: T]>;
    returns: 2 | undefined;
} : never), [import("match-args/internal").MatchArgs_PartsOfEdit<import("match-args/internal").Concat<import("match-args/internal").OpenOverload<{
    <U>(id: U, use: (id: U) => T): T;
    (id: T): 2;
}, {
    this: unknown;
    args: [id: unknown, use: (id: unknown) => T];
    returns: T;
}, [{
    this: unknown;
    args: [id: unknown, use: (id: unknown) => T];
    returns: T;
}, {
    this: unknown;
    args: [id: T];
    returns: 2;
}]>, import("match-args/internal").MatchArgs_AddResult<undefined>>, "this", "args", "newResult">, import("match-args/internal").MatchArgs_PartsOfEdit<import("match-args/internal").Concat<import("match-args/internal").OpenOverload<{
    <U>(id: U, use: (id: U) => T): T;
    (id: T): 2;
}, {
    this: unknown;
    args: [id: T];
    returns: 2;
}, [{
    this: unknown;
    args: [id: unknown, use: (id: unknown) => T];
    returns: T;
}, {
    this: unknown;
    args: [id: T];
    returns: 2;
}]>, import("match-args/internal").MatchArgs_AddResult<undefined>>, "this", "args", "newResult">], [], never>;
