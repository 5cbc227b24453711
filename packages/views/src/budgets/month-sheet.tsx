import type { BudgetGroup, BudgetRow, BudgetSheet, BudgetsPresenter } from '@lek/presenters';
import { Button, Checkbox, Text, TextInput, VisuallyHidden } from '@mantine/core';
import type { KeyboardEvent, ReactElement } from 'react';
import { useStore } from 'zustand';
import { useSession } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import parts from '../parts/parts.module.css';
import { BudgetBar, GROUP_WORDS, Left } from './budget-figures.tsx';
import classes from './budgets.module.css';

export interface SheetProps {
  presenter: BudgetsPresenter;
  sheet: BudgetSheet;
  group: BudgetGroup;
}

function Row({ presenter, sheet, group: { kind }, row }: SheetProps & { row: BudgetRow }): ReactElement {
  const { typing, format } = useSession();
  const { category, planned, carried } = row;
  const typed = useStore(presenter.state, (state) => state.typed.get(category.id));
  const proposal = useStore(presenter.state, (state) => state.proposals?.get(category.id));
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') void presenter.commit(row);
    if (key === 'Escape') presenter.discard(row);
  }
  return (
    <div role="row" className={classes.row}>
      <bdi role="rowheader" className="lek-truncate" title={category.name}>
        {category.name}
      </bdi>
      <div role="cell">
        <TextInput
          size="xs"
          autoComplete="off"
          inputMode="decimal"
          aria-label={`Planned for ${category.name}`}
          placeholder="No budget"
          classNames={{ input: `${parts.figureInput} ${classes.planned}` }}
          styles={{ input: { fontSize: 'inherit' } }}
          value={typed?.text ?? (planned === null ? '' : typing.amountText(planned))}
          error={Boolean(typed?.problem)}
          onFocus={(event) => event.currentTarget.select()}
          onChange={(event) => presenter.type(row, event.currentTarget.value)}
          onBlur={() => void presenter.commit(row)}
          onKeyDown={onKeyDown}
        />
      </div>
      <div role="cell">
        {planned !== null && (
          <Checkbox
            size="xs"
            aria-label={`Carry over ${category.name}`}
            checked={row.current?.carryOver ?? false}
            onChange={(event) => void presenter.setCarryOver(row, event.currentTarget.checked)}
          />
        )}
      </div>
      <div role="cell">
        {proposal === undefined ? (
          <BudgetBar figures={row} kind={kind} />
        ) : (
          <Button
            size="compact-xs"
            variant="light"
            aria-label={`Use ${format.amount(proposal)} for ${category.name}`}
            onClick={() => void presenter.accept(category.id)}
          >
            Use {format.amount(proposal)}
          </Button>
        )}
        {carried !== 0 && (
          <Text size="xs" c="dimmed" mt={2}>
            {format.signed(carried)} carried over
          </Text>
        )}
        {typed?.problem && (
          <Text role="alert" size="xs" c="var(--lek-bad)">
            {typed.problem}
          </Text>
        )}
      </div>
      <div role="cell">
        <Amount value={row.actual} to={presenter.linkTo(category.id, sheet)} />
      </div>
      <div role="cell">
        <Left figures={row} kind={kind} />
      </div>
    </div>
  );
}

export function MonthSheet(props: SheetProps): ReactElement {
  const { kind, rows, total } = props.group;
  const words = GROUP_WORDS[kind];
  return (
    <div role="table" aria-label={words.title} className={classes.sheet}>
      <div role="row" className={classes.row} data-head>
        <span role="columnheader">Category</span>
        <span role="columnheader">Planned</span>
        <span role="columnheader" title="What is left, or overspent, passes to the next month">
          Carry over
        </span>
        <span role="columnheader">
          <VisuallyHidden>Progress</VisuallyHidden>
        </span>
        <span role="columnheader">{words.actual}</span>
        <span role="columnheader">{words.left}</span>
      </div>
      {rows.map((row) => (
        <Row key={row.category.id} {...props} row={row} />
      ))}
      {total.planned !== null && (
        <div role="row" className={classes.row} data-total>
          <span role="rowheader">All with a budget</span>
          <span role="cell" style={{ paddingRight: 11 }}>
            <Amount value={total.planned} />
          </span>
          <span role="cell" />
          <span role="cell">
            <BudgetBar figures={total} kind={kind} />
          </span>
          <span role="cell">
            <Amount value={total.actual} />
          </span>
          <span role="cell">
            <Left figures={total} kind={kind} />
          </span>
        </div>
      )}
    </div>
  );
}
