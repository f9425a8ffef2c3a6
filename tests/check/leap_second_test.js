// RFC 3339 allows second 60 only at the end of a month, at the same instant all over the world.

import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";

Deno.test("a leap second is the last second of a month in UTC", () => {
  const accepted = [
    "2016-12-31T23:59:60Z",
    "2015-06-30t23:59:60.999z",
    "1990-12-31T15:59:60-08:00",
    "2017-01-01T05:29:60+05:30",
    "2015-07-01T08:59:60+09:00",
    "2024-02-29T23:59:60Z",
    "2023-02-28T23:59:60-00:00",
    "0000-01-31T23:59:60Z",
    "9999-12-31T23:59:60Z",
  ];
  assertEquals(accepted.filter((text) => !check.isIsoDateTime(text)), []);
});

Deno.test("no other day, minute or offset has one", () => {
  const refused = [
    "2016-12-30T23:59:60Z",
    "2016-06-15T23:59:60Z",
    "2017-01-01T23:59:60Z",
    "2024-02-28T23:59:60Z",
    "2015-06-31T23:59:60Z",
    "2016-12-31T23:58:60Z",
    "2016-12-31T22:59:60Z",
    "2016-12-31T23:59:61Z",
    "2016-12-31T23:59:60+01:00",
    "2016-12-31T23:59:60-01:00",
    "2016-12-31T00:59:60+01:00",
  ];
  assertEquals(refused.filter((text) => check.isIsoDateTime(text)), []);
});
