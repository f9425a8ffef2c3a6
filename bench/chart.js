const [LEFT, UNIT, TOP, ROW] = [400, 180, 64, 24];

/** An SVG with one bar for each ratio, and a tick at its target. */
export function chart(rows) {
  const most = Math.max(...rows.flatMap(({ ratio, target }) => [ratio, target]));
  const [width, height] = [Math.ceil(LEFT + most * UNIT + 70), TOP + rows.length * ROW + 28];
  const x = (ratio) => Math.round(LEFT + ratio * UNIT);
  const bars = rows.map(({ work, fastest, ratio, target }, index) => {
    const y = TOP + index * ROW;
    return `<text x="${LEFT - 10}" y="${
      y + 13
    }" text-anchor="end">${work} <tspan fill="#667">vs ${fastest}</tspan></text>
<rect x="${LEFT}" y="${y}" width="${x(ratio) - LEFT}" height="17" fill="${
      ratio > target ? "#d9822b" : "#2a7f9e"
    }"/>
<rect x="${x(target) - 1}" y="${y - 2}" width="2" height="21" fill="#223"/>
<text x="${width - 14}" y="${y + 13}" text-anchor="end">${ratio.toFixed(2)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="13" fill="#223">
<rect width="100%" height="100%" fill="#fff"/>
<text x="14" y="24" font-size="16" font-weight="bold">Surefoot's time over the fastest other's, on Deno</text>
<text x="14" y="44" fill="#667">Shorter is faster. The tick is the target, and an orange bar misses it.</text>
${bars.join("\n")}
<path d="M${x(1)} ${TOP - 6}V${height - 26}" stroke="#889" stroke-dasharray="3 3"/>
<text x="${x(1)}" y="${height - 10}" text-anchor="middle" fill="#667">as fast</text>
</svg>
`;
}
