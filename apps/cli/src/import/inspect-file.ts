import { decimalsOf, formatDecimal, tableOf, totalOf, type Corrections, type Money } from '@lek/domain';
import { readStatement, type Statement } from '@lek/formats/statements';
import { inputFile } from '../input-file.ts';
import { counted } from '../progress.ts';
import { bytesOf, correctionsIn, namingOptions } from '../reading-options.ts';
import { print, printJson, say } from '../terminal.ts';

function asJson({ format, accounts, skipped }: Statement): object {
  return {
    format,
    accounts: accounts.map(({ id, currency, rows, closing }) => ({
      id,
      currency,
      rows: rows.map(({ date, amount, description }) => ({ date, amount, description })),
      ...(closing && { closing }),
    })),
    skipped: skipped.map(({ line, reason }) => ({ line, reason })),
  };
}

function asText({ format, columns, accounts, skipped }: Statement): string {
  const sections = accounts.map(({ id, currency, rows, closing }) => {
    const show = (amount: Money): string => formatDecimal(amount, currency ? decimalsOf(currency) : 2);
    const table = tableOf(
      [
        ...rows.map(({ date, description, amount }) => [date, description.slice(0, 70).toWellFormed(), show(amount)]),
        ['', 'Total', show(totalOf(rows))],
        ...(closing ? [[closing.date, 'Closing balance', show(closing.balance)]] : []),
      ],
      [0, 1],
    );
    return `${[id && `Account ${id}`, counted(rows.length, 'row'), currency].filter(Boolean).join(', ')}\n${table}`;
  });
  return [
    `Format: ${format}${columns ? `\nColumns: ${columns.join(',')}` : ''}`,
    ...sections,
    ...(skipped.length > 0
      ? [skipped.map(({ line, reason, text }) => `Skipped line ${line} (${reason}): ${text}`).join('\n')]
      : []),
  ].join('\n\n');
}

export async function inspectFile(path: string, options: Corrections & { json?: boolean }): Promise<void> {
  const bytes = await bytesOf(await inputFile(path));
  const statement = await namingOptions(() => readStatement(bytes, correctionsIn(options)));
  statement.notes.forEach(say);
  return options.json ? printJson(asJson(statement)) : print(asText(statement));
}
