import { tableOf } from '@lek/domain';
import { rounded } from '../timing/rounded.ts';
import { meetsTarget, type Figure } from './benchmark.ts';

const HEADINGS = ['Work', 'By', 'Measured', 'Baseline', 'Which is', 'Ratio', 'Target'];

function verdictOf(figure: Figure): string {
  const { target, unit } = figure;
  if (!target) return '';
  const margin = target.orWithin === undefined ? '' : ` or +${target.orWithin} ${unit}`;
  return `${meetsTarget(figure) ? 'met' : 'MISSED'}: ≤ ${Number(target.ratio.toFixed(2))}${margin}`;
}

function figureCells(figure: Figure): string[] {
  const { work, subject, unit, value, baseline } = figure;
  const ratio = (value / baseline.value).toFixed(2);
  const measured = [value, baseline.value].map((each) => `${rounded(each)} ${unit}`);
  return [work, subject, ...measured, baseline.name, ratio, verdictOf(figure)];
}

export function figureTable(figures: readonly Figure[]): string {
  return tableOf([HEADINGS, ...figures.map(figureCells)], [0, 1, 4, 6]);
}
