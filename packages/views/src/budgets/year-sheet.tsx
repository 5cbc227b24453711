import { monthsBetween, type Month } from '@lek/domain';
import type { BudgetFigures } from '@lek/presenters';
import { Box, Text, UnstyledButton } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { BudgetBar, GROUP_WORDS, isOverspent, Left, type FiguresProps } from './budget-figures.tsx';
import classes from './budgets.module.css';
import type { SheetProps } from './month-sheet.tsx';

function MonthBar({ month, onOpen, ...props }: FiguresProps & { month: Month; onOpen: () => void }): ReactElement {
  const format = useFormat();
  const { planned, actual, filled } = props.figures;
  const label = `${format.month(month)}: ${format.amount(actual)}${planned === null ? ', with no budget' : ` of ${format.amount(planned)}`}`;
  return (
    <UnstyledButton
      className={classes.month}
      title={label}
      aria-label={label}
      data-planned={planned !== null || undefined}
      data-over={isOverspent(props) || undefined}
      onClick={onOpen}
    >
      <span style={{ height: `${filled * 100}%` }} />
    </UnstyledButton>
  );
}

export function YearSheet({ presenter, sheet, group: { kind, rows, total } }: SheetProps): ReactElement {
  const format = useFormat();
  const words = GROUP_WORDS[kind];
  const totals = (figures: BudgetFigures, actual: ReactElement): ReactElement => (
    <>
      <td>
        {figures.planned !== null && <Amount value={figures.planned} />}
        {figures.carried !== 0 && (
          <Text size="xs" c="dimmed" title="Carried over from the year before">
            {format.signed(figures.carried)}
          </Text>
        )}
      </td>
      <td>{actual}</td>
      <td>
        <Left figures={figures} kind={kind} />
      </td>
    </>
  );
  return (
    <Box style={{ overflowX: 'auto' }}>
      <table className={classes.year} aria-label={words.title}>
        <thead>
          <tr>
            <th>Category</th>
            {monthsBetween(sheet.from, sheet.to).map((month) => (
              <th key={month} data-month title={format.month(month)}>
                {format.monthAlone(month)}
              </th>
            ))}
            <th style={{ width: 90 }}>Planned</th>
            <th style={{ width: 90 }}>{words.actual}</th>
            <th style={{ width: 130 }}>{words.left}</th>
          </tr>
        </thead>
        <tbody>
          {rows
            .filter(({ planned }) => planned !== null)
            .map((row) => {
              const budgeted = row.months.filter(({ planned }) => planned !== null);
              const months = { from: budgeted[0]?.month ?? sheet.from, to: budgeted.at(-1)?.month ?? sheet.to };
              return (
                <tr key={row.category.id}>
                  <th scope="row" className="lek-truncate" title={row.category.name}>
                    <bdi>{row.category.name}</bdi>
                  </th>
                  {row.months.map(({ month, ...figures }) => (
                    <td key={month}>
                      <MonthBar
                        month={month}
                        figures={figures}
                        kind={kind}
                        onOpen={() => presenter.show('month', month)}
                      />
                    </td>
                  ))}
                  {totals(row, <Amount value={row.actual} to={presenter.linkTo(row.category.id, months)} />)}
                </tr>
              );
            })}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">The year</th>
            <td colSpan={12}>
              <BudgetBar figures={total} kind={kind} />
            </td>
            {totals(total, <Amount value={total.actual} />)}
          </tr>
        </tfoot>
      </table>
    </Box>
  );
}
