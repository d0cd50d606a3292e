import { defineWrapper, type Shape } from "match-args";

// A wrapper that supplies one key of the options.

export interface InRegion extends Shape {
  args: [options: { region: string }];
  output: (options: Omit<this["args"][0], "region">) => this["returns"];
}
export const inRegion = defineWrapper<InRegion, [region: string]>(
  (fn, region) =>
    function (options) {
      return fn.apply(this, [{ ...options, region }] as never);
    },
);

const url = inRegion((at: { region: string; id: number }) => `${at.region}/${at.id}`, "eu")({ id: 1 });
//=> string
