import { allocationsOf } from '@lek/domain';
import { links, purposeOf, type AccountPresenter, type RegisterLine } from '@lek/presenters';
import { ActionIcon, Checkbox, Menu } from '@mantine/core';
import { IconLockCheck } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useAddress, useFamily, useFormat } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Link } from '../parts/link.tsx';
import { SplitBar } from '../parts/split-bar.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import classes from './account.module.css';

interface LineProps {
  presenter: AccountPresenter;
  line: RegisterLine;
}

function TickBox({ presenter, line }: LineProps): ReactElement {
  const tick = useStore(presenter.inFlight, (ticks) => ticks.get(line.movementId)) ?? line.tick;
  const { description } = line.transaction;
  if (tick !== 'reconciled') {
    return (
      <Checkbox
        size="xs"
        radius="sm"
        aria-label={`Tick ${description}`}
        checked={tick === 'ticked'}
        onChange={(event) => void presenter.setTicked(line, event.currentTarget.checked)}
      />
    );
  }
  return (
    <Menu position="bottom-start" width={260}>
      <Menu.Target>
        <ActionIcon size={24} ml={-4} c="var(--lek-good)" aria-label={`Reconciled: ${description}`}>
          <IconLockCheck size={17} stroke={1.7} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>This agrees with a statement, so it is protected from changes.</Menu.Label>
        <Menu.Item onClick={() => void presenter.setTicked(line, false)}>Untick it</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

function Line({ presenter, line }: LineProps): ReactElement {
  const { transaction, amount, balance } = line;
  const purpose = purposeOf(line, useFamily());
  const editor = links.edit(transaction.id, useAddress());
  return (
    <div className={classes.row}>
      <TickBox presenter={presenter} line={line} />
      <span className={`${classes.quiet} lek-truncate`}>{useFormat().date(transaction.date)}</span>
      <span className="lek-truncate" title={transaction.description}>
        <Link to={editor}>{transaction.description || 'No description'}</Link>
      </span>
      <span className={`${classes.quiet} lek-truncate`} title={purpose}>
        {purpose}
      </span>
      <span>{transaction.items.length > 0 && <SplitBar weights={allocationsOf(transaction)} width={40} />}</span>
      <Amount value={amount} flow />
      <span className={classes.quiet}>
        <Amount value={balance} />
      </span>
    </div>
  );
}

const HEADER = (
  <div className={classes.row} data-header>
    {['✓', 'Date', 'Description', 'What for', 'Split', 'Amount', 'Balance'].map((title) => (
      <span key={title}>{title}</span>
    ))}
  </div>
);

export function Register({ presenter, empty }: { presenter: AccountPresenter; empty: ReactNode }): ReactElement {
  return (
    <VirtualList pager={presenter.register} label="Movements" header={HEADER} empty={empty}>
      {(lines) => lines.map((line) => <Line key={line.movementId} presenter={presenter} line={line} />)}
    </VirtualList>
  );
}
