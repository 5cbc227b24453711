import type { Comparison } from '../compare/report.ts';
import { rounded } from '../timing/rounded.ts';
import { ORM_TITLES } from './pages.ts';

const COLOURS = { driver: '#8a949c', prisma: '#5a67d8', typeorm: '#d9773b', 'mikro-orm': '#168a6e' };
const [WIDTH, LEFT, LONGEST, TOP, BAR, GROUP] = [760, 150, 480, 64, 12, 48];

/** Each ORM's median as a multiple of the baseline's, as an SVG with its own background, so that it reads on any page. */
export function comparisonChart({ operations, transactions, database }: Comparison): string {
  const groups = operations.map(({ title, measurements: [baseline, ...orms] }) => ({
    title,
    bars: orms.map(({ subject, medianMs }) => ({
      subject,
      medianMs,
      ratio: medianMs / (baseline?.medianMs ?? medianMs),
    })),
  }));
  const scale = LONGEST / Math.max(...groups.flatMap(({ bars }) => bars.map(({ ratio }) => ratio)));
  const height = TOP + groups.length * GROUP + 14;
  const heading = `Time against hand-written SQL: ${transactions.toLocaleString('en')} transactions on ${database}`;

  const legend = (groups[0]?.bars ?? []).map(({ subject }, index) => {
    const x = LEFT + index * 100;
    return `<rect x="${x}" y="37" width="11" height="11" fill="${COLOURS[subject]}"/><text x="${x + 16}" y="47">${ORM_TITLES[subject]}</text>`;
  });
  const rows = groups.flatMap(({ title, bars }, row) => [
    `<text x="${LEFT - 10}" y="${TOP + row * GROUP + 23}" text-anchor="end">${title}</text>`,
    ...bars.map(({ subject, medianMs, ratio }, index) => {
      const [y, width] = [TOP + row * GROUP + index * (BAR + 1), Math.round(ratio * scale)];
      const label = `<text x="${LEFT + Math.max(width, Math.round(scale)) + 6}" y="${y + 10}" font-size="11">${ratio.toFixed(1)}× · ${rounded(medianMs)} ms</text>`;
      return `<rect x="${LEFT}" y="${y}" width="${width}" height="${BAR}" fill="${COLOURS[subject]}"/>${label}`;
    }),
  ]);
  const baselineX = LEFT + Math.round(scale);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="system-ui, sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    `<text x="${LEFT}" y="24" font-weight="600">${heading}</text>`,
    ...legend,
    ...rows,
    `<path d="M${baselineX} ${TOP - 6}V${height - 20}" stroke="#222" stroke-dasharray="3 3"/>`,
    `<text x="${baselineX}" y="${height - 7}" text-anchor="middle" font-size="11">the baseline</text>`,
    '</svg>\n',
  ].join('\n');
}
