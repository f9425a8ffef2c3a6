// The classes, enums and interfaces that the swept programs use, as types and as values.

import { Point } from "../../support/samples.js";

export const DECLARATIONS = `
import { assert, asserted, check, shape } from "@surefoot/guards";
declare class Point { x: number; get norm(): number }
declare class NotFound extends Error {}
declare class Timeout extends Error { seconds: number }
enum Level { Low, High }
enum Color { Red = "red", Blue = "blue" }
interface User { x: number; name: string }
interface Options { x?: number | null; name?: string }
interface Cat { kind: "cat"; x: number }
interface Dog { kind: "dog"; name: string }
interface Brand { readonly brand: "id" }
type Chunk = string | Uint8Array;
type AnyKey = Record<PropertyKey, unknown>;
`;

export class NotFound extends Error {}

export class Timeout extends Error {
  seconds = 1;
}

/** The same names at run time. */
export const fixtures = {
  Point,
  NotFound,
  Timeout,
  Level: { Low: 0, High: 1, 0: "Low", 1: "High" },
  Color: { Red: "red", Blue: "blue" },
};
