// The gate's rule for telling a slowdown from noise.

/** A build can be this much slower in every round just from where its code lands in memory. */
const MARGIN = 0.05;
/** For the same reason, a difference of about one processor cycle means nothing. */
const MARGIN_NS = 0.3;

export interface Comparison {
  /** The tree's time over the release's, in the median round. */
  ratio: number;
  /** The highest ratio that noise can explain. */
  allowed: number;
}

/**
 * Compares the tree with the release round by round, since a round times both at the same moment.
 * The noise is the distance from the median ratio down to the second lowest. The lowest is left out,
 * so that one hiccup in the release cannot hide a slowdown. So the tree counts as slower if it loses
 * by more than the margin in all rounds but one.
 */
export function compare(tree: number[], release: number[]): Comparison {
  const ratios = tree.map((time, round) => time / release[round]!).sort((a, b) => a - b);
  const ratio = ratios[Math.floor(ratios.length / 2)]!;
  const noise = ratio - ratios[1]!;
  return { ratio, allowed: 1 + noise + Math.max(MARGIN, MARGIN_NS / Math.min(...release)) };
}
