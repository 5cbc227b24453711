import type { Excerpt, Measurement, Subject } from '@lek/contract';
import { showMs, SUBJECT_NAMES } from '@lek/presenters';
import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useSession } from '../app/session.ts';
import { Panel } from '../parts/page.tsx';
import { Code, Statements } from './code.tsx';
import classes from './lab.module.css';

export function StoreSource({ subject, excerpts }: { subject: Subject; excerpts: readonly Excerpt[] }): ReactElement {
  return (
    <Panel title={SUBJECT_NAMES[subject]} flush>
      <div className={classes.scroll} role="group" aria-label={`${SUBJECT_NAMES[subject]} source`} tabIndex={0}>
        {excerpts.map(({ file, code }, index) => (
          <div key={index}>
            <div className={classes.file}>{file.replace('packages/', '')}</div>
            <Code language="typescript" code={code} />
          </div>
        ))}
      </div>
    </Panel>
  );
}

export function StoreSql({ measurement }: { measurement: Measurement }): ReactElement {
  const { locale } = useSession().environment;
  const { subject, statements, p95Ms, storeMs, rounds } = measurement;
  const title = subject === 'driver' ? SUBJECT_NAMES.driver : `SQL from ${SUBJECT_NAMES[subject]}`;
  return (
    <Panel title={title} flush>
      <Text size="xs" c="dimmed" px="md" pb="xs">
        {showMs(storeMs, locale)} in the store · p95 {showMs(p95Ms, locale)} · {rounds} rounds
      </Text>
      <div className={classes.scroll} role="group" aria-label={`${SUBJECT_NAMES[subject]} statements`} tabIndex={0}>
        <Statements statements={statements} />
      </div>
    </Panel>
  );
}
