import { rounded, textTable } from '../timing/table.ts';
import { meetsTarget, type Figure } from './benchmark.ts';

export const FIGURE_HEADINGS = ['Work', 'By', 'Measured', 'Baseline', 'Which is', 'Ratio', 'Target'];

function verdictOf(figure: Figure): string {
  const { target, unit } = figure;
  if (!target) return '';
  const margin = target.orWithin === undefined ? '' : ` or +${target.orWithin} ${unit}`;
  return `${meetsTarget(figure) ? 'met' : 'MISSED'}: ≤ ${Number(target.ratio.toFixed(2))}${margin}`;
}

export function figureCells(figure: Figure): string[] {
  const { work, subject, unit, value, baseline } = figure;
  const ratio = (value / baseline.value).toFixed(2);
  return [
    work,
    subject,
    `${rounded(value)} ${unit}`,
    `${rounded(baseline.value)} ${unit}`,
    baseline.name,
    ratio,
    verdictOf(figure),
  ];
}

export function figureTable(figures: readonly Figure[]): string {
  return textTable([FIGURE_HEADINGS, ...figures.map(figureCells)]);
}
