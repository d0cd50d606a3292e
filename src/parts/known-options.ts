import type { Phase } from "../core/phase.js";

/**
 * The constraint of a type's options, `Given`: they must fit `Known`, and have no other key. A plain constraint lets
 * `{ deep: true; depe: true }` through. Generic code that passes its own options on is held to `Known` alone.
 */
export type KnownOptions<Given, Known> = Known & { open: unknown; known: NoOtherKeys<Given, Known> }[Phase<Given>];

type NoOtherKeys<Given, Known, Others = Exclude<keyof Given, keyof Known>> = [Others] extends [never]
  ? unknown
  : { [Key in Others & string]?: `There is no option ${Key}. Check its spelling.` };
