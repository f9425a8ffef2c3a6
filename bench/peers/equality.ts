import { dequal } from "dequal";
import fastDeepEqual from "fast-deep-equal/es6/index.js";
import { deepEqual } from "fast-equals";
import { equalityEntries } from "../contenders/entries.ts";

export const dequalEntries = equalityEntries(dequal);
export const fastEqualsEntries = equalityEntries(deepEqual);
export const fastDeepEqualEntries = equalityEntries(fastDeepEqual);
