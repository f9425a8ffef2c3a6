import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import { accepts, refuses } from "../support/cases.js";

Deno.test("isIsoDate agrees with Temporal on every day, under each leap rule", () => {
  const two = (n) => `${n}`.padStart(2, "0");
  for (const year of ["0000", "0004", "1900", "2000", "2022", "2023", "2024", "2100", "2200"]) {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        const text = `${year}-${two(month)}-${two(day)}`;
        assertEquals(
          check.isIsoDate(text),
          check.doesNotThrow(() => Temporal.PlainDate.from(text)),
          text,
        );
      }
    }
  }
});

Deno.test("dates compare strictly, bounds are inside, and an invalid limit fails", () => {
  const [early, middle, late, invalid] = [1, 2, 3, NaN].map((time) => new Date(time));
  const dates = [early, middle, late, invalid];
  assertEquals(dates.map((date) => check.isBefore(date, middle)), [true, false, false, false]);
  assertEquals(dates.map((date) => check.isAfter(date, middle)), [false, false, true, false]);
  assertEquals(dates.map((date) => check.isDateInBounds(date, { min: middle, max: middle })), [
    false,
    true,
    false,
    false,
  ]);
  assertEquals([check.isBefore(early, invalid), check.isAfter(early, invalid)], [false, false]);
});

Deno.test("the local formats are what HTML's inputs send", () => {
  accepts(check.isIsoLocalTime, ["00:00", "23:59:59", "09:30:00.125"]);
  refuses(check.isIsoLocalTime, [
    "24:00",
    "9:30",
    "09:60",
    "09:30:60",
    "09:30.5",
    "09:30Z",
    "09:30:00+01:00",
    "09:30\n",
    930,
  ]);
  accepts(check.isIsoLocalDateTime, ["2024-02-29T09:30", "2024-12-31T23:59:59.999"]);
  refuses(check.isIsoLocalDateTime, [
    "2023-02-29T09:30",
    "2024-02-29",
    "2024-02-29T09",
    "2024-02-29T09:30Z",
    "2024-02-29 09:30",
  ]);
});

Deno.test("a local date and time has a capital T, as HTML requires", () => {
  refuses(check.isIsoLocalDateTime, ["2024-02-29t12:00", "2024-02-29 12:00"]);
});

// RFC 3339 allows second 60 only at the end of a month, at the same instant all over the world.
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
