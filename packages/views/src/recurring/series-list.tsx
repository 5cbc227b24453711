import { intervalInWords } from '@lek/domain';
import { seriesLinks, type RecurringPresenter, type SeriesRow } from '@lek/presenters';
import { Button, Group, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconPencil, IconTrash } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useFormat } from '../app/session.ts';
import { LinkButton } from '../parts/link.tsx';
import { LinesTable } from '../transactions/lines-table.tsx';
import { OccurrenceList, TemplateAmount, TemplateName } from './occurrence-list.tsx';
import classes from './recurring.module.css';

interface RowProps {
  presenter: RecurringPresenter;
  row: SeriesRow;
}

function Details({ presenter, row: { series, next, dueCount } }: RowProps): ReactElement {
  return (
    <div className={classes.details}>
      <div>
        <LinesTable transaction={{ ...series.template, date: series.start }} />
      </div>
      <Group gap={6} mb={next.length > 0 ? 0 : 'sm'}>
        <LinkButton size="xs" variant="default" to={seriesLinks.edit(series.id)} leftSection={<IconPencil size={14} />}>
          Edit
        </LinkButton>
        {dueCount > 1 && (
          <>
            <Button size="xs" variant="default" onClick={() => void presenter.recordDue(series)}>
              Record what is due
            </Button>
            <Button size="xs" variant="default" onClick={() => void presenter.skipOverdue(series)}>
              Skip what is overdue
            </Button>
          </>
        )}
        <Button
          size="xs"
          variant="default"
          leftSection={<IconTrash size={14} />}
          onClick={() => void presenter.remove(series)}
        >
          Delete
        </Button>
      </Group>
      {next.length > 0 && <OccurrenceList presenter={presenter} rows={next} label="Next occurrences" />}
    </div>
  );
}

function Row({ presenter, row }: RowProps): ReactElement {
  const format = useFormat();
  const [open, setOpen] = useState(false);
  const { series, nextDate, dueCount, farBehind } = row;
  const template = { ...series.template, date: nextDate ?? series.start };
  return (
    <li>
      <UnstyledButton className={classes.series} aria-expanded={open} onClick={() => setOpen(!open)}>
        <TemplateName template={template} obstacle={row.obstacle} />
        <span>
          {intervalInWords(series)}
          {series.end && ` until ${format.date(series.end)}`}
          <span className={classes.note}>
            {series.automatic && !farBehind ? 'Recorded by itself' : 'Waits for a click'}
          </span>
        </span>
        <span>
          {nextDate ? `Next ${format.date(nextDate)}` : 'Ended'}
          {dueCount > 0 && (
            <span className={classes.note} data-tone="warn">
              {format.count(dueCount, 'is due', 'are due')}
            </span>
          )}
        </span>
        <TemplateAmount template={template} />
        <IconChevronDown size={16} />
      </UnstyledButton>
      {open && <Details presenter={presenter} row={row} />}
    </li>
  );
}

export function SeriesList({
  presenter,
  rows,
}: {
  presenter: RecurringPresenter;
  rows: readonly SeriesRow[];
}): ReactElement {
  return (
    <ul className={classes.list} aria-label="Series">
      {rows.map((row) => (
        <Row key={row.series.id} presenter={presenter} row={row} />
      ))}
    </ul>
  );
}
