import type { HostStatus, Orm } from '@lek/contract';
import { ORMS } from '@lek/contract/orms';
import { SUBJECT_NAMES, type StartPresenter } from '@lek/presenters';
import { Button, Group, Input, Paper, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { ResetDialog } from './reset-dialog.tsx';

const DATABASES = [
  { value: 'real', label: 'Real' },
  { value: 'testing', label: 'Testing' },
] as const;

/** For developers, so it is folded away from a family's first look. */
export function DataAccess({ presenter, status }: { presenter: StartPresenter; status: HostStatus }): ReactElement {
  const testing = status.database === 'testing';
  const [unfolded, setUnfolded] = useState(testing);
  const busy = useStore(presenter.submission.state, (state) => state.busy);
  const Chevron = unfolded ? IconChevronUp : IconChevronDown;
  return (
    <Stack gap={6}>
      <Button
        variant="subtle"
        color="gray"
        size="compact-sm"
        c="dimmed"
        fw={500}
        mx="auto"
        rightSection={<Chevron size={15} />}
        aria-expanded={unfolded}
        onClick={() => setUnfolded(!unfolded)}
      >
        Data access: {SUBJECT_NAMES[status.orm]}, {status.database} database
      </Button>
      {unfolded && (
        <Paper component="section" aria-label="Data access" withBorder p="md">
          <Group align="end" gap="md">
            <Stack gap={2}>
              <Input.Label labelElement="div">ORM</Input.Label>
              <SegmentedControl<Orm>
                aria-label="ORM"
                data={ORMS.map((orm) => ({ value: orm, label: SUBJECT_NAMES[orm] }))}
                value={status.orm}
                readOnly={busy}
                onChange={(orm) => presenter.choose({ orm })}
              />
            </Stack>
            <Stack gap={2}>
              <Input.Label labelElement="div">Database</Input.Label>
              <SegmentedControl<HostStatus['database']>
                aria-label="Database"
                data={[...DATABASES]}
                value={status.database}
                readOnly={busy}
                onChange={(database) => presenter.choose({ database })}
              />
            </Stack>
            {testing && (
              <Button
                variant="default"
                c="var(--lek-bad)"
                disabled={busy || status.state === 'none'}
                onClick={presenter.askToReset}
              >
                Reset the testing database
              </Button>
            )}
          </Group>
          <Text size="sm" c="dimmed" mt="sm">
            Any of the three opens any ledger, and your choice is remembered. The testing database is a separate file,
            which can be emptied without touching a real ledger.
          </Text>
        </Paper>
      )}
      <ResetDialog presenter={presenter} />
    </Stack>
  );
}
