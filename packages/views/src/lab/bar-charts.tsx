import { SUBJECT_NAMES, type BarChart } from '@lek/presenters';
import { SimpleGrid } from '@mantine/core';
import type { ReactElement } from 'react';
import { Panel } from '../parts/page.tsx';
import classes from './lab.module.css';

export function BarCharts({ charts }: { charts: readonly BarChart[] }): ReactElement {
  return (
    <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="sm">
      {charts.map(({ title, baseline, bars }) => (
        <Panel key={title} title={title}>
          <ul className={classes.bars} style={{ '--baseline': `${baseline * 100}%` }}>
            {bars.map(({ subject, figure, ratio, length }) => (
              <li key={subject} data-subject={subject}>
                <span>{SUBJECT_NAMES[subject]}</span>
                <span className={classes.ratio}>{ratio}</span>
                <b>{figure}</b>
                <span className={classes.track} style={{ '--length': `${length * 100}%` }} />
              </li>
            ))}
          </ul>
        </Panel>
      ))}
    </SimpleGrid>
  );
}
