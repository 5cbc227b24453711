import type { Transaction } from '@lek/domain';
import { links, rowOf, type TransactionList } from '@lek/presenters';
import { UnstyledButton } from '@mantine/core';
import { IconLock, IconPaperclip } from '@tabler/icons-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useFamily, usePersonId, useSession } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { SplitLabel } from '../parts/split-bar.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import { TransactionDetails } from './transaction-details.tsx';
import classes from './transactions.module.css';

const Row = memo(function Row({
  list,
  transaction,
}: {
  list: TransactionList;
  transaction: Transaction;
}): ReactElement {
  const { format, navigation } = useSession();
  const family = useFamily();
  const { id, date, description, postId } = transaction;
  const criteria = list.criteria();
  const personId = usePersonId();
  const row = rowOf(transaction, family, criteria, criteria.participantId ?? personId);
  const hasReceipt = useStore(list.paperclips.state, (state) => state.data?.has(id));
  const open = useStore(list.state, (state) => state.openId === id);
  return (
    <>
      <UnstyledButton
        className={classes.row}
        aria-expanded={open}
        onClick={() => list.toggle(id)}
        onDoubleClick={() => navigation.go(links.edit(id, navigation.address()))}
      >
        <span className={classes.quiet}>{format.date(date)}</span>
        <span className={classes.description}>
          <bdi className="lek-truncate" title={description}>
            {description || <span className={classes.quiet}>No description</span>}
          </bdi>
          {hasReceipt && <IconPaperclip size={13} role="img" aria-label="Has a receipt" />}
          {postId && <IconLock size={13} role="img" aria-label="Posted" />}
        </span>
        <span className="lek-truncate" title={row.categories}>
          {row.categories}
        </span>
        <span className={`lek-truncate ${classes.quiet}`} title={row.accounts}>
          {row.accounts}
        </span>
        <span className={classes.quiet} style={{ display: 'flex' }}>
          {family.participants.length > 1 && Object.keys(row.split).length > 0 && (
            <SplitLabel brief weights={row.split} />
          )}
        </span>
        <span>
          <Amount value={row.amount} flow={row.isFlow} />
          {row.whole !== null && <span className={classes.whole}>of {format.signed(row.whole)}</span>}
        </span>
      </UnstyledButton>
      {open && <TransactionDetails transaction={transaction} onDelete={() => void list.remove(transaction)} />}
    </>
  );
});

export function TransactionListView({ list, empty }: { list: TransactionList; empty: ReactNode }): ReactElement {
  const shared = useFamily().participants.length > 1;
  const header = (
    <div className={classes.row} style={{ minHeight: 32 }}>
      <span>Date</span>
      <span>Description</span>
      <span>Category</span>
      <span>Account</span>
      <span>{shared && 'For whom'}</span>
      <span>Amount</span>
    </div>
  );
  return (
    <div className={classes.list}>
      <VirtualList pager={list.pager} label="Transactions" header={header} empty={empty}>
        {(transaction) => <Row key={transaction.id} list={list} transaction={transaction} />}
      </VirtualList>
    </div>
  );
}
