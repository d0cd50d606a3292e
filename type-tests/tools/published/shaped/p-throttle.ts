import type { Shape, Wrapper } from "match-args";

interface Options {
  limit: number;
  interval: number;
  onDelay?: (...args: any[]) => void;
}
interface Throttled extends Shape {
  output: ((...args: this["args"]) => this["returns"]) & { isEnabled: boolean; readonly queueSize: number };
}
declare function pThrottle(options: Options): Wrapper<Throttled>;
export default pThrottle;
