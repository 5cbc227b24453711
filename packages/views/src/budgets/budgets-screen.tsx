import { createBudgetsPresenter, nameIn, type BudgetSheet, type BudgetsPresenter } from '@lek/presenters';
import { ActionIcon, Alert, Button, Group, SegmentedControl, Text } from '@mantine/core';
import { IconChevronLeft, IconChevronRight, IconTargetArrow, IconWand } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, useFamily, useFormat, usePersonId, usePresenter, useToday } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { GROUP_WORDS } from './budget-figures.tsx';
import { MonthSheet } from './month-sheet.tsx';
import { YearSheet } from './year-sheet.tsx';

const SPANS = [
  { value: 'month', label: 'Month' },
  { value: 'year', label: 'Year' },
] as const;

function PeriodBar({ presenter }: { presenter: BudgetsPresenter }): ReactElement {
  const format = useFormat();
  useAddress();
  useToday();
  const { span, from } = presenter.period();
  return (
    <Group gap="xs">
      <SegmentedControl
        size="xs"
        aria-label="Period"
        data={[...SPANS]}
        value={span}
        onChange={(chosen) => presenter.show(chosen)}
      />
      <Group gap={2}>
        <ActionIcon aria-label={`Previous ${span}`} onClick={() => presenter.step(-1)}>
          <IconChevronLeft size={17} />
        </ActionIcon>
        <Text fw={600} miw={130} ta="center" aria-live="polite">
          {span === 'year' ? from.slice(0, 4) : format.month(from)}
        </Text>
        <ActionIcon aria-label={`Next ${span}`} onClick={() => presenter.step(1)}>
          <IconChevronRight size={17} />
        </ActionIcon>
      </Group>
      {span === 'month' && (
        <Button
          ml="auto"
          variant="default"
          data-screen-only
          leftSection={<IconWand size={16} />}
          onClick={() => void presenter.propose()}
        >
          Propose amounts
        </Button>
      )}
    </Group>
  );
}

function Advice({ presenter, sheet }: { presenter: BudgetsPresenter; sheet: BudgetSheet }): ReactElement | null {
  const proposing = useStore(presenter.state, (state) => state.proposals !== null);
  if (proposing) {
    return (
      <Alert role="status" py="xs">
        <Group gap="xs">
          <Text size="sm" flex="1 1 260px">
            These are the monthly averages of the twelve months before. Nothing changes until you use one.
          </Text>
          <Button size="xs" onClick={() => void presenter.accept()}>
            Use where there is no budget
          </Button>
          <Button size="xs" variant="default" onClick={presenter.dismissProposals}>
            Dismiss
          </Button>
        </Group>
      </Alert>
    );
  }
  return (
    <Text size="sm" c="dimmed" data-screen-only>
      {sheet.groups.every(({ total }) => total.planned === null) && 'There is no budget here yet. '}
      Type an amount beside a category. It holds from this month on, until you change or clear it.
    </Text>
  );
}

function Sheets({ presenter, sheet }: { presenter: BudgetsPresenter; sheet: BudgetSheet }): ReactElement {
  const byYear = sheet.span === 'year';
  const groups = sheet.groups.filter(({ total }) => !byYear || total.planned !== null);
  const Sheet = byYear ? YearSheet : MonthSheet;
  if (groups.length === 0) {
    return (
      <Panel>
        <Empty icon={IconTargetArrow} title={byYear ? 'No budget in this year' : 'No categories yet'}>
          {byYear
            ? 'Choose Month, and type an amount beside a category.'
            : 'Add some under Family, and give them budgets here.'}
        </Empty>
      </Panel>
    );
  }
  return (
    <>
      {byYear ? (
        <Text size="sm" c="dimmed">
          Each bar fills as its month’s budget is used, and is striped where that was overspent. Press one to open the
          month.
        </Text>
      ) : (
        <Advice presenter={presenter} sheet={sheet} />
      )}
      {groups.map((group) => (
        <Panel key={group.kind} title={GROUP_WORDS[group.kind].title} flush>
          <Sheet presenter={presenter} sheet={sheet} group={group} />
        </Panel>
      ))}
    </>
  );
}

export default function BudgetsScreen(): ReactElement {
  const presenter = usePresenter(createBudgetsPresenter);
  const name = nameIn(useFamily().participants, usePersonId());
  const subtitle = name
    ? `${name}’s own budgets, against ${name}’s share of everything, whoever paid`
    : 'For the whole family. Choose a person at the top for budgets of their own.';
  return (
    <Page title="Budgets" subtitle={subtitle}>
      <PeriodBar presenter={presenter} />
      <Loaded query={presenter.sheet}>{(sheet) => <Sheets presenter={presenter} sheet={sheet} />}</Loaded>
    </Page>
  );
}
