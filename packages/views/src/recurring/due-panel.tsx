import { createRecurringPresenter, hashOf, seriesLinks, type Agenda, type RecurringPresenter } from '@lek/presenters';
import { Anchor, Button, Group, Modal, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePresenter } from '../app/session.ts';
import { Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { OccurrenceList } from './occurrence-list.tsx';

function CatchUpQuestion({ presenter }: { presenter: RecurringPresenter }): ReactElement {
  const format = useFormat();
  const { asking } = useStore(presenter.state);
  return (
    <Modal
      opened={asking !== null}
      onClose={() => void presenter.answer(false)}
      title={`Record ${format.count(asking?.count ?? 0, 'transaction')}?`}
    >
      <Text size="sm">
        That is very many. If a series starts earlier than you meant, edit it or skip what is overdue instead.
      </Text>
      <Group justify="end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={() => void presenter.answer(false)}>
          Not now
        </Button>
        <Button onClick={() => void presenter.answer(true)}>Record them all</Button>
      </Group>
    </Modal>
  );
}

interface Props {
  presenter: RecurringPresenter;
  agenda: Agenda;
  /** How many to list. The rest are behind a link. */
  most?: number;
}

export function DuePanel({ presenter, agenda: { soon, dueCount }, most }: Props): ReactElement {
  const format = useFormat();
  const recordAll = dueCount > 1 && (
    <Button size="compact-sm" onClick={() => void presenter.recordDue()}>
      Record {format.count(dueCount, 'that is due', 'that are due')}
    </Button>
  );
  return (
    <Panel title="Due and coming up" actions={recordAll} flush>
      {soon.length > 0 ? (
        <OccurrenceList presenter={presenter} rows={soon.slice(0, most)} label="Due and coming up" />
      ) : (
        <Text size="sm" c="dimmed" px="md" pb="md">
          Nothing is due in the next two weeks.
        </Text>
      )}
      {most && (
        <Anchor size="sm" fw={550} px="md" py="xs" mt="auto" href={hashOf(seriesLinks.all())}>
          All that recurs
        </Anchor>
      )}
      <CatchUpQuestion presenter={presenter} />
    </Panel>
  );
}

/** For the Overview. A ledger in which nothing recurs has no use for it. */
export function DueSummary(): ReactElement {
  const presenter = usePresenter(createRecurringPresenter);
  return (
    <Loaded query={presenter.agenda}>
      {(agenda) => agenda.series.length > 0 && <DuePanel presenter={presenter} agenda={agenda} most={5} />}
    </Loaded>
  );
}
