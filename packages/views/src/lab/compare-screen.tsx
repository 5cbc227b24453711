import { canRun, chartsOf, COMPARISON_SIZES, createComparison, type ComparisonPresenter } from '@lek/presenters';
import { Button, Chip, Group, NativeSelect, PasswordInput, Progress, SimpleGrid, Text } from '@mantine/core';
import { IconPlayerPlay, IconServerOff } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRoot } from '../app/root-context.ts';
import { usePresenter, useSession } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Page } from '../parts/page.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { BarCharts } from './bar-charts.tsx';
import { StoreSource, StoreSql } from './store-column.tsx';

const TITLE = 'Compare ORMs';

function Controls({ presenter }: { presenter: ComparisonPresenter }): ReactElement {
  const { chosen, transactions, postgresUrl, progress } = useStore(presenter.state);
  const { locale } = useSession().environment;
  return (
    <>
      <NativeSelect
        aria-label="Size of the scratch ledgers"
        value={transactions}
        data={COMPARISON_SIZES.map((size) => ({
          value: String(size),
          label: `${size.toLocaleString(locale)} transactions`,
        }))}
        onChange={(event) => presenter.configure({ transactions: Number(event.currentTarget.value) })}
      />
      <PasswordInput
        aria-label="PostgreSQL address"
        placeholder="SQLite, or postgres://…"
        autoComplete="off"
        w={210}
        value={postgresUrl}
        onChange={(event) => presenter.configure({ postgresUrl: event.currentTarget.value })}
      />
      <Button variant="default" disabled={!chosen || progress !== null} onClick={() => presenter.run('all')}>
        Run all
      </Button>
      <Button
        leftSection={<IconPlayerPlay size={16} />}
        disabled={!chosen || progress !== null || !canRun(chosen, postgresUrl)}
        onClick={() => presenter.run('chosen')}
      >
        Run
      </Button>
    </>
  );
}

function Comparison(): ReactElement {
  const root = useRoot();
  const presenter = usePresenter(() => createComparison(root));
  const { operations, chosen, postgresUrl, progress, setting, results, problem } = useStore(presenter.state);
  const { locale } = useSession().environment;
  const result = chosen && results[chosen.name];
  const [baseline, ...orms] = result?.measurements ?? [];

  return (
    <Page
      title={TITLE}
      subtitle="Runs on scratch ledgers, never on yours."
      actions={<Controls presenter={presenter} />}
    >
      <Chip.Group value={chosen?.name ?? null} onChange={presenter.choose}>
        <Group gap={6} role="radiogroup" aria-label="Operation">
          {operations.map(({ name, title }) => (
            <Chip key={name} name="operation" value={name} size="xs" variant="outline">
              {title}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
      {chosen && (
        <Text size="sm">
          {chosen.about}{' '}
          {!result && !progress && (
            <Text span c="dimmed" inherit>
              {canRun(chosen, postgresUrl)
                ? 'Run it to see the times and the SQL.'
                : 'Give a PostgreSQL address to run it.'}
            </Text>
          )}
        </Text>
      )}
      <ProblemAlert problem={problem} />
      {progress && (
        <Group gap="sm" wrap="nowrap">
          <Text role="status" size="sm" c="dimmed" miw={190}>
            {progress.label}…
          </Text>
          <Progress aria-label="Progress" flex={1} value={Math.max(progress.fraction * 100, 4)} animated />
          <Button size="compact-sm" variant="subtle" onClick={presenter.cancel}>
            Cancel
          </Button>
        </Group>
      )}
      {result && <BarCharts charts={chartsOf(result, locale)} />}
      <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="sm">
        {chosen?.sources.map((source) => (
          <StoreSource key={`${chosen.name} ${source.subject}`} {...source} />
        ))}
        {orms.map((measurement) => (
          <StoreSql key={measurement.subject} measurement={measurement} />
        ))}
      </SimpleGrid>
      {baseline && <StoreSql measurement={baseline} />}
      {result && setting && (
        <Text size="xs" c="dimmed">
          All four gave the same results. {setting.transactions.toLocaleString(locale)} transactions on{' '}
          {setting.database} ({setting.durability}). {setting.machine}.{' '}
          {Object.entries(setting.versions)
            .map((entry) => entry.join(' '))
            .join(', ')}
          .
        </Text>
      )}
    </Page>
  );
}

export default function CompareScreen(): ReactElement {
  if (useRoot().hasHost) return <Comparison />;
  return (
    <Page title={TITLE}>
      <Empty icon={IconServerOff} title="Not through a family server">
        The comparison runs in the app on your own computer, or with the command “lek compare”.
      </Empty>
    </Page>
  );
}
