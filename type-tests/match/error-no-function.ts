import { defineWrapper } from "match-args";

// A body that gives no function is refused.

// @ts-expect-error Declare a Shape
defineWrapper((fn) => [fn]);
