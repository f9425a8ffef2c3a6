/** One object's share of a recursion. It yields each object whose result it needs. */
export type Visit<R> = (node: object) => Generator<object, R, R>;

/**
 * Recursion over a graph, without the call stack. Each object is visited once and its result kept
 * in `results`. One that is met again while it is still open gives `cyclic`.
 */
export function fold<R>(
  root: object,
  visit: Visit<R>,
  cyclic: R,
  results = new Map<object, R>(),
): R {
  const open: [object, ReturnType<Visit<R>>][] = [];
  const enter = (node: object): R => {
    if (!results.has(node)) {
      results.set(node, cyclic);
      open.push([node, visit(node)]);
    }
    return results.get(node) as R;
  };
  let result = enter(root);
  while (open.length) {
    const [node, visitor] = open.at(-1)!;
    const step = visitor.next(result);
    if (step.done) {
      open.pop();
      results.set(node, result = step.value);
    } else {
      result = enter(step.value);
    }
  }
  return result;
}
