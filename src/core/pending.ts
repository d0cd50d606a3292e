/**
 * How generic code sees arguments that cannot be spelled before `Anchor` is known. It can take them as `(...args)`,
 * and cannot pass any of its own making.
 */
export type PendingArgs<Anchor> = [Anchor] extends [never] ? never : unknown[];
