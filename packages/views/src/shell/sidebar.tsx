import { accountGroups, hashOf, links } from '@lek/presenters';
import { Group, Text, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronUp, IconPlus } from '@tabler/icons-react';
import { Fragment, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, useFamily, useSession } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { LinkButton } from '../parts/link.tsx';
import { Logo } from '../parts/logo.tsx';
import { screenNamed, SCREENS, type Screen } from '../screens.ts';
import classes from './shell.module.css';
import { useStartTransaction } from './start-transaction.ts';

const GROUP_TITLES = { asset: 'Accounts', liability: 'Cards and loans' };

function ScreenLinks(): ReactElement {
  const current = screenNamed(useAddress().screen);
  const [unfolded, setUnfolded] = useState(false);
  const isAlone = useFamily().participants.length === 1;
  const main = SCREENS.filter((screen) => screen.place === 'main' && !(isAlone && screen.name === 'settle'));
  const more = SCREENS.filter((screen) => screen.place === 'more');
  const link = (screen: Screen): ReactElement => (
    <a
      key={screen.name}
      className={classes.link}
      href={hashOf({ screen: screen.name })}
      aria-current={screen === current ? 'page' : undefined}
    >
      <screen.icon size={17} stroke={1.7} />
      {screen.title}
    </a>
  );
  return (
    <nav aria-label="Screens">
      {main.map(link)}
      {more.filter((screen) => unfolded || screen === current).map(link)}
      {more.length > 0 && (
        <UnstyledButton
          className={classes.link}
          c="dimmed"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          {unfolded ? <IconChevronUp size={17} /> : <IconChevronDown size={17} />}
          {unfolded ? 'Less' : 'More'}
        </UnstyledButton>
      )}
    </nav>
  );
}

function AccountLinks(): ReactElement {
  const address = useAddress();
  const groups = accountGroups(useStore(useSession().state));
  return (
    <nav aria-label="Accounts">
      {groups.map(({ kind, total, accounts }) => (
        <Fragment key={kind}>
          <div className={classes.heading}>
            {GROUP_TITLES[kind]}
            <Amount value={total} />
          </div>
          {accounts.map(({ account, balance }) => (
            <a
              key={account.id}
              className={classes.link}
              href={hashOf(links.account(account.id))}
              aria-current={address.screen === 'account' && address.id === account.id ? 'page' : undefined}
            >
              <bdi className={classes.name} title={account.name}>
                {account.name}
              </bdi>
              <Amount value={balance} />
            </a>
          ))}
        </Fragment>
      ))}
      <a
        className={classes.link}
        style={{ marginTop: 8, color: 'var(--mantine-color-dimmed)' }}
        href={hashOf({ screen: 'family', params: { tab: 'accounts' } })}
      >
        <IconPlus size={15} /> Add an account
      </a>
    </nav>
  );
}

export function Sidebar(): ReactElement {
  const startTransaction = useStartTransaction();
  return (
    <aside className={classes.sidebar} aria-label="Sidebar">
      <Group h={48} px={20} gap={9}>
        <Logo size={22} />
        <Text fw={700} fz="lg" lts={0.5}>
          LEK
        </Text>
      </Group>
      <LinkButton
        to={links.newTransaction()}
        onClick={(event) => {
          event.preventDefault();
          startTransaction();
        }}
        mx={10}
        mt={4}
        mb={10}
        flex="none"
        leftSection={<IconPlus size={16} />}
        aria-keyshortcuts="N"
      >
        New transaction
      </LinkButton>
      <div className={classes.scroll}>
        <ScreenLinks />
        <AccountLinks />
      </div>
    </aside>
  );
}
