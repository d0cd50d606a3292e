import type { Narrowest, ResultOf } from "#core/confirm.js";

type Get = <K extends "zoom" | "title">(key: K) => { zoom: number; title: string }[K];
type Zoom = Narrowest<ResultOf<Get, ["zoom"], []>, number | string | null>;
//=> number
