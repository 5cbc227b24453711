import { COLUMN_ROLES, DATE_ORDERS, DECIMAL_MARKS } from '@lek/domain';
import { COLUMN_WORDS, type ImportPresenter, type TablePreview } from '@lek/presenters';
import { Checkbox, Group, NativeSelect, Stack, Table } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import classes from './import.module.css';

export const DATE_ORDER_WORDS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };
export const DECIMAL_MARK_WORDS = { '.': 'Point, as in 1,234.50', ',': 'Comma, as in 1.234,50' };
const ENCODING_WORDS = {
  'utf-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
  macintosh: 'Old Macintosh',
};

interface Props {
  presenter: ImportPresenter;
  preview: TablePreview;
}

function optionsOf(
  words: Record<string, string>,
  isChosen: boolean,
): { value: string; label: string; disabled?: boolean }[] {
  return [
    { value: '', label: 'As the file shows', disabled: isChosen },
    ...Object.entries(words).map(([value, label]) => ({ value, label })),
  ];
}

function Columns({ presenter, preview: { table, columns } }: Props): ReactElement | null {
  const roles = useStore(presenter.state, (state) => state.corrections.columns) ?? columns;
  if (!table) return null;
  const unused = (column: number): true | undefined => (roles[column] ?? 'ignore') === 'ignore' || undefined;
  return (
    <Table.ScrollContainer minWidth={0} type="native">
      <Table className={classes.sample} verticalSpacing={3} horizontalSpacing={6} aria-label="The start of the file">
        <Table.Thead>
          <Table.Tr>
            {table.headings.map((heading, column) => (
              <Table.Th key={column} data-unused={unused(column)}>
                <NativeSelect
                  size="xs"
                  mb={4}
                  aria-label={`Column ${column + 1}`}
                  data={COLUMN_ROLES.map((value) => ({ value, label: COLUMN_WORDS[value] }))}
                  value={roles[column] ?? 'ignore'}
                  onChange={({ target }) => presenter.setColumn(column, COLUMN_ROLES[target.selectedIndex] ?? 'ignore')}
                />
                {heading || '\u00a0'}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {table.rows.slice(0, 3).map((cells, row) => (
            <Table.Tr key={row}>
              {cells.map((cell, column) => (
                <Table.Td key={column} data-unused={unused(column)}>
                  {cell}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

/** Where the user corrects how a file is read. */
export function ReadingPanel({ presenter, preview }: Props): ReactElement {
  const own = useStore(presenter.state, (state) => state.corrections);
  const { dateOrder, decimalMark, encoding, invert = false } = { ...preview.corrections, ...own };
  return (
    <Stack gap="xs">
      <Columns presenter={presenter} preview={preview} />
      <Group gap="sm" align="end">
        <NativeSelect
          size="xs"
          label="Dates"
          data={optionsOf(DATE_ORDER_WORDS, !!dateOrder)}
          value={dateOrder ?? ''}
          onChange={({ target }) =>
            presenter.correct({ dateOrder: DATE_ORDERS.find((order) => order === target.value) })
          }
        />
        <NativeSelect
          size="xs"
          label="Decimal mark"
          data={optionsOf(DECIMAL_MARK_WORDS, !!decimalMark)}
          value={decimalMark ?? ''}
          onChange={({ target }) =>
            presenter.correct({ decimalMark: DECIMAL_MARKS.find((mark) => mark === target.value) })
          }
        />
        <NativeSelect
          size="xs"
          label="Letters"
          data={optionsOf(ENCODING_WORDS, !!encoding)}
          value={encoding ?? ''}
          onChange={({ target }) => presenter.correct({ encoding: target.value })}
        />
        <Checkbox
          mb={5}
          label="Swap money in and out"
          checked={invert}
          onChange={({ target }) => presenter.correct({ invert: target.checked })}
        />
      </Group>
    </Stack>
  );
}
