import type { ComparisonSetting, OperationResult } from '@lek/contract';
import { tableOf } from '@lek/domain';
import { rounded } from '../timing/rounded.ts';

export interface Comparison extends ComparisonSetting {
  readonly operations: OperationResult[];
}

export function describeSetting(setting: ComparisonSetting): string[] {
  const { transactions, database, durability, machine, versions } = setting;
  return [
    `${transactions.toLocaleString('en')} transactions on ${database} (${durability})`,
    machine,
    Object.entries(versions)
      .map((entry) => entry.join(' '))
      .join(', '),
  ];
}

export function comparisonTable(operations: readonly OperationResult[]): string {
  const rows = operations.flatMap(({ title, measurements }) => [
    [],
    ...measurements.map(({ subject, medianMs, p95Ms, storeMs, statementCount, peakMb }, index) => [
      index === 0 ? title : '',
      subject,
      ...[medianMs, p95Ms, storeMs].map(rounded),
      (medianMs / (measurements[0]?.medianMs ?? medianMs)).toFixed(2),
      String(statementCount),
      peakMb.toFixed(0),
    ]),
  ]);
  const headings = ['Operation', 'By', 'Median ms', 'p95 ms', 'In store ms', '× driver', 'Statements', 'Peak MB'];
  return tableOf([headings, ...rows], [0, 1]);
}

export function comparisonSql(operations: readonly OperationResult[]): string {
  return operations
    .flatMap(({ title, measurements }) =>
      measurements.flatMap(({ subject, statements }) => [
        `-- ${title}: ${subject}`,
        ...statements.map(({ sql, times }) => `${sql};${times > 1 ? ` -- ${times} times` : ''}`),
      ]),
    )
    .join('\n\n');
}
