import { meetsTarget, type Figure } from '../bench/benchmark.ts';
import { describeSetting, type Comparison } from '../compare/report.ts';
import { rounded } from '../timing/rounded.ts';
import { ORM_TITLES } from './pages.ts';

function markdownTable([headings = [], ...rows]: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function titleOf(subject: string): string {
  return Object.entries(ORM_TITLES).find(([name]) => name === subject)?.[1] ?? subject;
}

function amount(value: number, unit: Figure['unit']): string {
  return unit === 'ms' && value >= 2000 ? `${rounded(value / 1000)} s` : `${rounded(value)} ${unit}`;
}

/** A row for each piece of work, and a column for each ORM. */
export function benchTable(figures: readonly Figure[]): string {
  const subjects = [...new Set(figures.map(({ subject }) => subject))];
  const rows = [...Map.groupBy(figures, ({ work, unit }) => `${work} ${unit}`).values()].flatMap((row) => {
    const [first] = row;
    if (!first) return [];
    const { work, unit, baseline, target } = first;
    const shared = row.every((figure) => figure.baseline.value === baseline.value);
    const cell = (figure: Figure | undefined): string => {
      if (!figure) return '';
      const against = shared ? '' : ` of ${amount(figure.baseline.value, unit)}`;
      const text = `${amount(figure.value, unit)} (${(figure.value / figure.baseline.value).toFixed(2)}×${against})`;
      return meetsTarget(figure) === false ? `**${text}, missed**` : text;
    };
    const goal = target
      ? `${Number(target.ratio.toFixed(2))}×${target.orWithin ? ` or +${target.orWithin} ${unit}` : ''}`
      : '';
    const cells = subjects.map((subject) => cell(row.find((figure) => figure.subject === subject)));
    return [[work, shared ? `${baseline.name}: ${amount(baseline.value, unit)}` : baseline.name, goal, ...cells]];
  });
  return markdownTable([['Work', 'Baseline', 'At most', ...subjects.map(titleOf)], ...rows]);
}

export function comparisonPage(comparison: Comparison): string {
  const subjects = comparison.operations[0]?.measurements.map(({ subject }) => titleOf(subject)) ?? [];
  const rows = comparison.operations.map(({ title, measurements }) => [
    title,
    ...measurements.map(({ medianMs, p95Ms }) => `${rounded(medianMs)} (${rounded(p95Ms)})`),
    measurements.map(({ statementCount }) => statementCount).join(' / '),
    measurements.map(({ peakMb }) => peakMb.toFixed(0)).join(' / '),
  ]);
  return `${describeSetting(comparison).join('. ')}.\n\n${markdownTable([['Median ms (p95)', ...subjects, 'Statements', 'Peak MB'], ...rows])}`;
}
