// The differences from the last release that are intended. Empty these lists after each release.
//
// An entry is `{ reason, covers }`. `covers` takes a difference, `{ guard, call, was, now }`, and
// should be narrow enough to excuse nothing else. An entry that covers no difference is an error.

export const intended = {
  answers: [],
  types: [],
  times: [],
};
