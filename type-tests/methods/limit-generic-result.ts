import type { AsyncMethods, Remote } from "match-args";

// In generic code `Remote` leaves a result `T` unresolved, and `AsyncMethods` does not.

export async function read<T>(remote: Remote<{ get(): T }>, methods: AsyncMethods<{ get(): T }>): Promise<T[]> {
  // @ts-expect-error is not assignable to type 'T'
  const lost: T = await remote.get();
  const kept: T = await methods.get();
  return [lost, kept];
}
