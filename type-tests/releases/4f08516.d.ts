import type * as m from "match-args";
import { type Keyed, type Listed, type One, type Service, type Two } from "./prelude.js";
/** make<m.Mapper<Date>>() */
export declare function use0<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mapper<Date>;
/** make<m.Mismatch<"a", Date>>() */
export declare function use1<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mismatch<"a", Date>;
/** make<m.Driver<Service<Date>>>() */
export declare function use2<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Driver<Service<Date>>;
/** make<m.Mismatches<Date, Date>>() */
export declare function use3<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mismatches<Date, Date>;
/** make<m.Dispatch<Service<Date>>>() */
export declare function use4<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Dispatch<Service<Date>>;
/** make<m.AsyncMethods<Service<Date>>>() */
export declare function use5<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.AsyncMethods<Service<Date>>;
/** make<m.MirrorMethods<Service<Date>>>() */
export declare function use6<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MirrorMethods<Service<Date>>;
/** make<m.MatchArgsError<Date & string>>() */
export declare function use7<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsError<Date & string>;
/** make<m.MapMethods<Service<Date>, Listed>>() */
export declare function use8<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MapMethods<Service<Date>, Listed>;
/** make<m.Param<{ accepts: Date; becomes: Date[] }>>() */
export declare function use9<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Param<{
    accepts: Date;
    becomes: Date[];
}>;
/** make<m.Compatible<Two<Date>, One<Date>>>() */
export declare function use10<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mismatch<"overload 2, parameter 1 is too narrow", [expected: 1, actual: Date]>;
/** make<m.Returns<Keyed, [Date, { key: Date }]>>() */
export declare function use11<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.MatchArgsError<"No overload takes these arguments. Pass a tuple that one of Args<F> accepts.">;
/** make<m.Mates<{ one: Keyed; other: One<Date> }>>() */
export declare function use12<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed): m.Mismatches<"one" | "other", m.Mismatch<"one against other, parameter 1 differs", [expected: Date, actual: unknown]> | m.Mismatch<"other against one, overload 1, parameter 1 differs", [expected: unknown, actual: Date]>>;
