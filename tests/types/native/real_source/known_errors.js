// The errors in other packages' source that our checks cause and one-line guards do not. The test
// fails on an entry that matches no error. An entry is `{ name, file, source, reason }`: the
// package, the path under its `src`, the text of the line, and why the error cannot be avoided.

export const knownErrors = [];
