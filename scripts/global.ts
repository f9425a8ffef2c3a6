// The entry of `deno task bundle`: a classic script that defines the global `surefoot`.

import * as surefoot from "@surefoot/guards";

Object.assign(globalThis, { surefoot });
