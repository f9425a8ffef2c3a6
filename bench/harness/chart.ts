import type { Result } from "./results.ts";

// In pixels: where the bars start, the length of a ratio of 1, and the height of a row.
const LEFT = 440;
const TOP = 64;
const UNIT = 150;
const ROW = 24;

/** An SVG with one bar for each ratio, and a tick at its target. */
export function chart(rows: Result[]): string {
  const most = Math.max(...rows.flatMap(({ ratio, limit }) => [ratio, limit]));
  const [width, height] = [Math.ceil(LEFT + most * UNIT + 70), TOP + rows.length * ROW + 28];
  const x = (ratio: number) => Math.round(LEFT + ratio * UNIT);
  const bars = rows.map(({ work, other, ratio, limit, isMet }, index) => {
    const y = TOP + index * ROW;
    return `<text x="${LEFT - 10}" y="${
      y + 13
    }" text-anchor="end">${work} <tspan fill="#667">vs ${other}</tspan></text>
<rect x="${LEFT}" y="${y}" width="${x(ratio) - LEFT}" height="17" fill="${
      isMet ? "#2a7f9e" : "#d9822b"
    }"/>
<rect x="${x(limit) - 1}" y="${y - 2}" width="2" height="21" fill="#223"/>
<text x="${width - 14}" y="${y + 13}" text-anchor="end">${ratio.toFixed(2)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="13" fill="#223">
<rect width="100%" height="100%" fill="#fff"/>
<text x="14" y="24" font-size="16" font-weight="bold">Surefoot's time over the other's, on Deno</text>
<text x="14" y="44" fill="#667">Shorter is faster. The tick is the target, and an orange bar misses it.</text>
${bars.join("\n")}
<path d="M${x(1)} ${TOP - 6}V${height - 26}" stroke="#889" stroke-dasharray="3 3"/>
<text x="${x(1)}" y="${height - 10}" text-anchor="middle" fill="#667">as fast</text>
</svg>
`;
}
