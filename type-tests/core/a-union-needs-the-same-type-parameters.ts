import type { HasTypeParameters } from "#core/type-parameters.js";

type Two = <A extends 1[], R = 0>(a: A) => R;
type Same = HasTypeParameters<Two, <_ extends 1[], __>() => void>;
//=> true
type Fewer = HasTypeParameters<Two, <_ extends 1[]>() => void>;
//=> false
type Wider = HasTypeParameters<Two, <_ extends unknown[], __>() => void>;
//=> false
