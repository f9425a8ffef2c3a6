// The issues of any body of 1 MB are listed within the heap that isolated_test.js gives this script.

import strict from "node:assert/strict";
import { shape } from "@surefoot/guards";
import { forkedBodies, SHAPES, wideBodies } from "../support/bodies.ts";

for (const { name, guard, syntax } of SHAPES) {
  for (const body of [...forkedBodies(1e6, syntax), ...wideBodies(1e6, 1, syntax)]) {
    console.log(`${name}: ${body.slice(0, 60)}`);
    const found = shape.issues(JSON.parse(body), guard, { details: true });
    strict(found.length > 0 && found.every(({ code }) => code !== "depth"));
  }
}
console.log("done");
