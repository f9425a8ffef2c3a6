/** The function `bare`, with the members on it. `bare` must be a function that nothing else exports. */
export function group<Bare extends object, Members extends object>(
  bare: Bare,
  members: Members,
): Bare & Members {
  // Getters are faster here than values: V8 knows a getter from the object's layout (its hidden
  // class) alone, but must load and test a value at every call. The symbol gives each group a
  // layout of its own. Without it, V8 turns the group into a dictionary, which is ten times as
  // slow.
  Object.defineProperty(bare, Symbol(), {});
  for (const [name, member] of Object.entries(members)) {
    Object.defineProperty(bare, name, { get: () => member, enumerable: true });
  }
  return bare as Bare & Members;
}
