import type { Account } from '@lek/domain';
import { createReconcilePresenter, type AccountPresenter, type Tally } from '@lek/presenters';
import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePersonId, usePresenter } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Headline } from '../parts/headline.tsx';
import { LoadProgress, ProblemAlert, Working } from '../parts/progress.tsx';
import { AmountInput, DateInput } from '../parts/typed-inputs.tsx';

function advice(tally: Tally | undefined): string {
  if (tally?.difference === undefined) return 'Give the date and the closing balance from your statement.';
  if (tally.difference === 0) return 'The ticked rows agree with the statement.';
  return 'Tick each row that is on the statement. What cannot be explained can be recorded as an adjustment.';
}

export function ReconcilePanel({ account, rows }: { account: Account; rows: AccountPresenter }): ReactElement {
  const presenter = usePresenter((session) => createReconcilePresenter(session, account.id));
  const form = useStore(presenter.form);
  const { busy, problem } = useStore(presenter.finishing.state);
  const tally = presenter.tally(form, useStore(presenter.cleared.state).data);
  const difference = tally?.difference;
  const format = useFormat();
  const oneShare = usePersonId() !== null;

  return (
    <Paper component="section" aria-label="Reconcile" withBorder p="md" flex="none">
      <Stack gap="xs">
        <Group gap="4px 20px" align="start">
          <Group gap="xs" align="start" grow flex="0 1 330px" mih={80}>
            <DateInput label="Statement date" value={form.date} onChange={(date) => presenter.type({ date })} />
            <AmountInput
              label={account.kind === 'liability' ? 'Owed on statement' : 'Statement balance'}
              autoFocus
              value={form.balance}
              onChange={(balance) => presenter.type({ balance })}
            />
          </Group>
          <Group gap="xl" ml="auto" ta="right" role="status" pt={6}>
            <Headline label="Ticked so far">{tally ? <Amount value={tally.ticked} /> : '–'}</Headline>
            <Headline label="Difference">
              <Text span inherit c={difference === 0 ? 'var(--lek-good)' : 'var(--lek-warn)'}>
                {difference === undefined ? '–' : format.amount(difference)}
              </Text>
            </Headline>
          </Group>
        </Group>
        <Text size="sm" c="dimmed">
          {advice(tally)} {oneShare && 'Whole amounts are shown, as on the statement.'}
        </Text>
        <LoadProgress of={presenter.cleared} />
        <ProblemAlert problem={problem} />
        {busy && <Working label="Reconciling…" />}
        <Group gap="xs">
          <Button.Group mr="auto">
            <Button size="xs" variant="default" onClick={() => void rows.setAllTicked(true)}>
              Tick all
            </Button>
            <Button size="xs" variant="default" onClick={() => void rows.setAllTicked(false)}>
              Untick all
            </Button>
          </Button.Group>
          <Button size="xs" variant="default" onClick={presenter.close}>
            Later
          </Button>
          <Button
            size="xs"
            variant={difference ? 'light' : 'filled'}
            color={difference ? 'orange' : undefined}
            disabled={difference === undefined}
            onClick={() => void presenter.finish()}
          >
            {difference ? `Finish with an adjustment of ${format.amount(difference)}` : 'Finish'}
          </Button>
        </Group>
      </Stack>
    </Paper>
  );
}
