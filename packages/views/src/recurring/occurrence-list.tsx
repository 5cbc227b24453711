import type { DatedTemplate } from '@lek/domain';
import { hashOf, seriesLinks, templateWords, type OccurrenceRow, type RecurringPresenter } from '@lek/presenters';
import { ActionIcon, Button, Group, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFamily, useFormat, usePersonId } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import classes from './recurring.module.css';

export function TemplateName({
  template,
  obstacle,
}: {
  template: DatedTemplate;
  obstacle: string | null;
}): ReactElement {
  const { where } = templateWords(template, useFamily());
  return (
    <span>
      <bdi className="lek-truncate" style={{ display: 'block' }}>
        {template.description || 'No description'}
      </bdi>
      <span className={classes.note} data-tone={obstacle ? 'bad' : undefined}>
        {obstacle ? `Cannot be recorded: ${obstacle}` : where}
      </span>
    </span>
  );
}

export function TemplateAmount({ template }: { template: DatedTemplate }): ReactElement {
  const { amount, isFlow } = templateWords(template, useFamily(), usePersonId());
  return (
    <span className={classes.figure}>
      <Amount value={amount} flow={isFlow} />
    </span>
  );
}

function Actions({ presenter, row }: { presenter: RecurringPresenter; row: OccurrenceRow }): ReactElement {
  const name = `${row.draft.description} of ${useFormat().date(row.draft.date)}`;
  if (row.state === 'skipped') {
    return (
      <Button
        size="compact-sm"
        variant="subtle"
        aria-label={`Put back ${name}`}
        onClick={() => void presenter.putBack(row)}
      >
        Put back
      </Button>
    );
  }
  return (
    <>
      {row.isDue && !row.obstacle && (
        <Button
          size="compact-sm"
          variant="light"
          aria-label={`Record ${name}`}
          onClick={() => void presenter.record(row)}
        >
          Record
        </Button>
      )}
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon aria-label={`More for ${name}`}>
            <IconDots size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {!row.isDue && !row.obstacle && (
            <Menu.Item onClick={() => void presenter.record(row)}>Record it now</Menu.Item>
          )}
          <Menu.Item component="a" href={hashOf(seriesLinks.occurrence(row.seriesId, row.scheduled))}>
            Change this one
          </Menu.Item>
          {row.state === 'changed' && (
            <Menu.Item onClick={() => void presenter.putBack(row)}>Put back as it was</Menu.Item>
          )}
          <Menu.Item onClick={() => void presenter.skip(row)}>Skip this one</Menu.Item>
          <Menu.Item component="a" href={hashOf(seriesLinks.edit(row.seriesId))}>
            Edit the series
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );
}

interface Props {
  presenter: RecurringPresenter;
  rows: readonly OccurrenceRow[];
  label: string;
}

export function OccurrenceList({ presenter, rows, label }: Props): ReactElement {
  const format = useFormat();
  return (
    <ul className={classes.list} aria-label={label}>
      {rows.map((row) => (
        <li key={`${row.seriesId} ${row.scheduled}`} className={classes.occurrence} data-state={row.state}>
          <span>
            <span>{format.date(row.draft.date)}</span>
            <span className={classes.note} data-tone={row.isDue && row.state !== 'skipped' ? 'warn' : undefined}>
              {{ planned: row.when, changed: `${row.when}, changed`, skipped: 'Skipped' }[row.state]}
            </span>
          </span>
          <TemplateName template={row.draft} obstacle={row.obstacle} />
          <TemplateAmount template={row.draft} />
          <Group gap={4} justify="end" wrap="nowrap">
            <Actions presenter={presenter} row={row} />
          </Group>
        </li>
      ))}
    </ul>
  );
}
