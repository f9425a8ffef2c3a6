/** Text in a form that is the same whatever its case and its Unicode composition. */
export function caseless(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text.toUpperCase();
  return text
    // Normalising a run of marks takes quadratic time, so one longer than any script's is split.
    .replace(/\p{M}{1,256}/gu, (marks) => marks.length < 256 ? marks : `${marks}\u034f`)
    .normalize()
    // Both directions, so that ẞ, ß and SS meet. Not for the dotless ı, which would meet i.
    .toLowerCase()
    .replace(/[^\u0131]+/g, (run) => run.toUpperCase())
    .normalize();
}
