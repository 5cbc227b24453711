import {
  createFamilyPresenter,
  editCount,
  FAMILY_TABS,
  familyRows,
  familyTabOf,
  sentence,
  type GridName,
} from '@lek/presenters';
import { Tabs } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, usePresenter, useSession } from '../app/session.ts';
import { Page } from '../parts/page.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { SaveBar } from '../parts/save-bar.tsx';
import { AccountsGrid } from './accounts-grid.tsx';
import { CategoriesGrid } from './categories-grid.tsx';
import classes from './family.module.css';
import type { GridOf } from './grid.tsx';
import { OwnershipTable } from './ownership-table.tsx';
import { PeopleGrid } from './people-grid.tsx';

export default function FamilyScreen(): ReactElement {
  const presenter = usePresenter(createFamilyPresenter);
  const { edits, faults } = useStore(presenter.state);
  const problem = useStore(presenter.saving.state, (state) => state.problem);
  const rows = familyRows(useStore(useSession().state).family, edits);
  const tab = familyTabOf(useAddress());
  const grid = <Name extends GridName>(name: Name): GridOf<Name> => ({
    rows: rows[name],
    actions: presenter.grids[name],
    faults: faults.filter((fault) => fault.grid === name),
  });
  const actions = (
    <SaveBar count={editCount(edits)} saving={presenter.saving} onSave={presenter.save} onDiscard={presenter.discard} />
  );

  return (
    <Page title="Family" subtitle="Change as much as you like, then save it all at once." actions={actions} fill>
      <ProblemAlert problem={problem} />
      <Tabs className={classes.tabs} value={tab} onChange={presenter.setTab} keepMounted={false}>
        <Tabs.List mb={14}>
          {FAMILY_TABS.map((name) => (
            <Tabs.Tab key={name} value={name} px="sm">
              {sentence(name)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel className={classes.tab} value="people">
          <PeopleGrid {...grid('participants')} />
        </Tabs.Panel>
        <Tabs.Panel className={classes.tab} value="accounts">
          <AccountsGrid {...grid('accounts')} />
        </Tabs.Panel>
        <Tabs.Panel className={classes.tab} value="ownership">
          <OwnershipTable {...grid('accounts')} />
        </Tabs.Panel>
        <Tabs.Panel className={classes.tab} value="categories">
          <CategoriesGrid {...grid('categories')} />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
