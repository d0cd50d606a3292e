import { type Args, matchArgsFF, matchArgsFM, matchArgsMM } from "match-args";

// This file is also compiled with `experimentalDecorators`.

declare function score(a: number, b: number, tag?: string): number;
declare function open(fd: number): "fd";
declare function open(path: string): "path";

export class Meter {
  read(channel: number | string, unit?: string): number {
    return 0;
  }

  @matchArgsMM<Meter["read"]>()
  show(...args: Args<Meter["read"]>): string {
    return String(this.read(...args));
  }

  @matchArgsFM(score)
  static rate(a: number, b: unknown, tag?: string, extra?: boolean): void {}

  @matchArgsFM(open)
  either(what: number | string): void {}

  both(fd: number): 1;
  both(path: string): 2;
  @matchArgsFM(open)
  both(what: unknown): number {
    return 1;
  }

  // @ts-expect-error MatchArgsError<"narrowed does not take its source's arguments
  @matchArgsMM<Meter["read"]>()
  narrowed(channel: string, unit?: string): void {}

  // @ts-expect-error MatchArgsError<"dropped does not take its source's arguments
  @matchArgsMM<Meter["read"]>()
  dropped(channel: number | string): void {}

  // @ts-expect-error MatchArgsError<"required does not take its source's arguments
  @matchArgsFM(score)
  required(a: number, b: number, tag: string): void {}

  // @ts-expect-error MatchArgsError<"lastOnly does not take its source's arguments
  @matchArgsFM(open)
  lastOnly(path: string): void {}

  // @ts-expect-error MatchArgsError<"A decorated method is an M. Use matchArgsFM or matchArgsMM.">
  @matchArgsFF(score)
  wrongForm(a: number, b: number, tag?: string): number {
    return a;
  }
}

// A method whose key is a symbol has no name for the message.
declare const run: unique symbol;
export class Job {
  // @ts-expect-error The method does not take its source's arguments
  @matchArgsMM<(id: number) => void>()
  [run](id: string) {}
}
