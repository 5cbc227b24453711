import type { PreviewRow } from '@lek/contract';
import { actionOn, nameIn, ROW_CHOICES, type ImportPresenter, type RulesPresenter } from '@lek/presenters';
import { ActionIcon, NativeSelect, Text, Tooltip } from '@mantine/core';
import { IconWand } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily, useFormat } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { CategoryPicker } from '../parts/pickers.tsx';
import classes from './import.module.css';

const SOURCE_WORDS = { rule: 'By your rule', alike: 'As last time', file: 'As the file says', none: '' };

interface Props {
  presenter: ImportPresenter;
  rules: RulesPresenter;
  row: PreviewRow & { place: number };
  /** For a file with several accounts. */
  withAccount: boolean;
}

export function StatementRow({ presenter, rules, row, withAccount }: Props): ReactElement {
  const { place, status, other, filing: suggested, accountId } = row;
  const format = useFormat();
  const { accounts } = useFamily();
  const decision = useStore(presenter.state, ({ decisions }) => decisions.get(place));
  const action = actionOn(row, decision);
  const choices = ROW_CHOICES[status];
  const categoryId = decision?.categoryId ?? (suggested && suggested.source !== 'none' ? suggested.categoryId : null);
  const isCategorised = action === 'add' && suggested !== null;

  const counterpart = other && `“${other.description}”, ${format.date(other.date)}`;
  const remarks = [
    withAccount && accountId && nameIn(accounts, accountId),
    other &&
      (status === 'match'
        ? `In the ledger as ${counterpart}`
        : `Opposite in ${nameIn(accounts, other.accountId)}: ${counterpart}`),
    isCategorised && !decision?.categoryId && SOURCE_WORDS[suggested.source],
  ].filter(Boolean);

  return (
    <div
      className={classes.row}
      data-quiet={action === 'skip' || undefined}
      data-paired={action === 'accept' || undefined}
    >
      <span>{format.date(row.date)}</span>
      <div>
        <div className="lek-truncate" title={row.description}>
          <bdi>{row.description}</bdi>
        </div>
        {remarks.length > 0 && (
          <Text size="xs" c={action === 'accept' ? undefined : 'dimmed'} lineClamp={2}>
            {remarks.join(' · ')}
          </Text>
        )}
      </div>
      <Amount value={row.amount} flow />
      {accountId && (
        <NativeSelect
          size="xs"
          aria-label={`What to do with ${row.description}`}
          data={[...choices]}
          value={action}
          onChange={({ target }) => presenter.decide(place, { action: choices[target.selectedIndex]?.value })}
        />
      )}
      {isCategorised && (
        <>
          <CategoryPicker
            size="xs"
            aria-label={`Category of ${row.description}`}
            placeholder={suggested.label}
            title={suggested.label}
            value={categoryId}
            onChange={(id) => presenter.decide(place, { categoryId: id })}
          />
          <Tooltip label="Make a rule from this row">
            <ActionIcon
              aria-label={`Make a rule from ${row.description}`}
              onClick={() => rules.addFrom(row, categoryId)}
            >
              <IconWand size={16} />
            </ActionIcon>
          </Tooltip>
        </>
      )}
    </div>
  );
}
