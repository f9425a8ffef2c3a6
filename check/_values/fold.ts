/**
 * Computes the result for one object. Where it would recurse, it yields the inner object instead.
 */
export type Visit<R> = (node: object) => Generator<object, R, R>;

/**
 * Recursion over a graph of objects, without using the call stack. Each object is visited once, and
 * its result is kept in `results`. One that is met again during its own visit gives `cyclic`.
 */
export function fold<R>(
  root: object,
  visit: Visit<R>,
  cyclic: R,
  results: Map<object, R> = new Map(),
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
