import { ACCOUNT_KINDS } from '@lek/domain';
import { ACCOUNT_KIND_WORDS, blankOpening, links, ownershipOf, splitFormOf } from '@lek/presenters';
import { Group, Menu, Text } from '@mantine/core';
import { IconCoins } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useSession } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { SplitPicker } from '../parts/split-editor.tsx';
import { AmountInput, DateInput } from '../parts/typed-inputs.tsx';
import { WordSelect } from '../parts/word-select.tsx';
import classes from './family.module.css';
import { faultAt, Grid, GridLine, NameField, rowName, type GridOf, type RowProps } from './grid.tsx';
import { NewOwners } from './new-owners.tsx';

function OpeningBalance({ row, actions, faults }: RowProps<'accounts'>): ReactElement | null {
  const { opening, kind } = row.fields;
  if (!opening) return null;
  return (
    <Group gap={8} py={6} align="start">
      <AmountInput
        w={150}
        label={kind === 'liability' ? 'Owed at the start' : 'Opening balance'}
        value={opening.amount}
        error={faultAt(faults, row.key, 'openingBalance.amount')}
        onChange={(amount) => actions.edit(row, { opening: { ...opening, amount } })}
      />
      <DateInput
        w={150}
        label="As of"
        value={opening.date}
        error={faultAt(faults, row.key, 'openingBalance.date')}
        onChange={(date) => actions.edit(row, { opening: { ...opening, date } })}
      />
      {row.stored && (
        <Text size="xs" c="dimmed" flex="1 1 220px" mt={{ sm: 26 }}>
          This is added to what the account holds. To correct an earlier opening balance, edit its transaction.
        </Text>
      )}
    </Group>
  );
}

function AccountLine(props: RowProps<'accounts'>): ReactElement {
  const { row, actions, faults } = props;
  const session = useSession();
  const { owners, balance, gains } = ownershipOf(row, session);
  const menu = !row.fields.opening && (
    <Menu.Item
      leftSection={<IconCoins size={15} />}
      onClick={() => actions.edit(row, { opening: blankOpening(session) })}
    >
      Add an opening balance
    </Menu.Item>
  );
  const below = (
    <>
      <OpeningBalance {...props} />
      <NewOwners {...props} gains={gains} />
    </>
  );
  return (
    <GridLine {...props} menu={menu} below={below}>
      <NameField {...props} />
      <WordSelect
        aria-label={`Kind of ${rowName(row)}`}
        values={ACCOUNT_KINDS}
        words={ACCOUNT_KIND_WORDS}
        value={row.fields.kind}
        onChange={(kind) => actions.edit(row, { kind })}
      />
      <SplitPicker
        label={`Owners of ${rowName(row)}`}
        placeholder="Choose the owners"
        value={owners ?? null}
        error={faultAt(faults, row.key, 'owners')}
        onChange={(weights) => actions.edit(row, { owners: splitFormOf(weights) })}
      />
      <span className={classes.figure}>
        {row.stored && <Amount value={balance} to={links.account(row.stored.id)} />}
      </span>
    </GridLine>
  );
}

export function AccountsGrid({ rows, ...grid }: GridOf<'accounts'>): ReactElement {
  return (
    <Grid
      title="Accounts"
      columns="minmax(0, 5fr) 172px minmax(0, 6fr) minmax(112px, auto)"
      headings={['Name', 'Kind', 'Owners']}
      figure="Balance"
      addLabel="Add an account"
      onAdd={grid.actions.add}
      hint="Wallets, bank accounts, cards, loans, the house: whatever counts toward what you are worth."
    >
      {rows.map((row) => (
        <AccountLine key={row.key} row={row} {...grid} />
      ))}
    </Grid>
  );
}
