// Each sweep lists its exceptions as `{ name, reason, covers }`, where `covers` takes a fault.

/** The faults that no exception covers. */
export const unexpected = (faults, exceptions) =>
  faults.filter((fault) => !exceptions.some(({ covers }) => covers(fault)));

/** The names of the exceptions that cover none of the faults. */
export const unneeded = (faults, exceptions) =>
  exceptions.filter(({ covers }) => !faults.some(covers)).map(({ name }) => name);
