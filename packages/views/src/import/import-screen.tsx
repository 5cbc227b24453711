import type { ImportPreview } from '@lek/contract';
import {
  createImportPresenter,
  nameIn,
  outcomeOf,
  sentence,
  type Imported,
  type ImportPresenter,
} from '@lek/presenters';
import { Button, Group, Stack, Text } from '@mantine/core';
import { IconChecks, IconWand } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFamily, useFormat, usePresenter } from '../app/session.ts';
import { LinkButton } from '../parts/link.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { ProblemAlert, Working } from '../parts/progress.tsx';
import { FileDrop, useDroppedFile } from './file-drop.tsx';
import { Question } from './question.tsx';
import { ReadingPanel } from './reading-panel.tsx';
import { SplitwiseReview } from './splitwise-review.tsx';
import { AccountChoices, StatementReview } from './statement-review.tsx';
import { UncategorisedLinks } from './uncategorised-links.tsx';

interface Props {
  presenter: ImportPresenter;
  preview: ImportPreview;
}

function Done({ imported: { fileName, summary, reconcile } }: { imported: Imported }): ReactElement {
  const { accounts } = useFamily();
  return (
    <Panel title={`Imported ${fileName}`}>
      <Stack gap="sm">
        <Text size="sm">{summary}</Text>
        <Group gap="xs">
          {reconcile.map(({ accountId, to }, place) => (
            <LinkButton key={place} to={to} leftSection={<IconChecks size={16} />}>
              Reconcile {nameIn(accounts, accountId)}
            </LinkButton>
          ))}
          <UncategorisedLinks />
        </Group>
      </Stack>
    </Panel>
  );
}

function Preview({ presenter, preview }: Props): ReactElement {
  const [correcting, setCorrecting] = useState(false);
  if (preview.kind === 'splitwise') return <SplitwiseReview presenter={presenter} preview={preview} />;
  if (preview.kind === 'document') {
    const lists = preview.lists.filter(({ count }) => count > 0);
    return (
      <Panel title="A ledger document">
        <Text size="sm">Whatever this ledger lacks is added, and what it has stays as it is.</Text>
        <Text size="sm" c="dimmed" mt="xs">
          {lists
            .map(
              ({ name, count }) =>
                `${sentence(name.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`))}: ${count}`,
            )
            .join(' · ')}
        </Text>
      </Panel>
    );
  }
  const isQuestion = preview.kind === 'question';
  return (
    <>
      {isQuestion ? (
        <Question presenter={presenter} question={preview} />
      ) : (
        <AccountChoices presenter={presenter} preview={preview} />
      )}
      {(correcting || (isQuestion && preview.table)) && (
        <Stack flex="none" onFocus={() => setCorrecting(true)}>
          <Panel
            title="How the file is read"
            actions={
              <Group gap="xs">
                <Text size="xs" c="dimmed">
                  Corrections are remembered for the account.
                </Text>
                <Button size="compact-xs" variant="default" onClick={presenter.readAfresh}>
                  Drop my corrections
                </Button>
              </Group>
            }
          >
            <ReadingPanel presenter={presenter} preview={preview} />
          </Panel>
        </Stack>
      )}
      {!isQuestion && (
        <StatementReview
          presenter={presenter}
          preview={preview}
          correcting={correcting}
          onCorrect={() => setCorrecting(!correcting)}
        />
      )}
    </>
  );
}

function ApplyButton({ presenter, preview, reading }: Props & { reading: boolean }): ReactElement | null {
  const format = useFormat();
  const { decisions } = useStore(presenter.state);
  const { busy } = useStore(presenter.applying.state);
  if (preview.kind === 'question') return null;
  const isPlaced = preview.kind !== 'statement' || preview.accounts.some(({ accountId }) => accountId);
  const outcome = preview.kind === 'statement' && isPlaced ? outcomeOf(preview, decisions) : undefined;
  return (
    <>
      <Text size="sm" c="dimmed" role="status">
        {outcome && `Adds ${format.count(outcome.add, 'transaction')}, matches ${format.number(outcome.accept)}`}
      </Text>
      <Button disabled={!isPlaced || reading} loading={busy} onClick={() => void presenter.apply()}>
        Import
      </Button>
    </>
  );
}

export default function ImportScreen(): ReactElement {
  const presenter = usePresenter(createImportPresenter);
  const { file, serial, imported } = useStore(presenter.state);
  const { data: preview, busy, problem } = useStore(presenter.preview.state);
  const applying = useStore(presenter.applying.state);
  const over = useDroppedFile(presenter.choose);

  if (file && (preview || !problem)) {
    const actions = (
      <>
        {preview && <ApplyButton presenter={presenter} preview={preview} reading={busy} />}
        <Button variant="default" onClick={applying.busy ? presenter.stopApplying : () => presenter.choose(null)}>
          Cancel
        </Button>
      </>
    );
    return (
      <Page title="Import" subtitle={file.name} actions={actions} fill>
        <ProblemAlert problem={applying.problem} />
        <ProblemAlert problem={problem} onRetry={() => void presenter.preview.reload()} />
        {(busy || applying.busy) && <Working label={applying.busy ? 'Importing…' : 'Reading the file…'} />}
        {preview && <Preview key={serial} presenter={presenter} preview={preview} />}
      </Page>
    );
  }
  const actions = (
    <>
      {!imported && <UncategorisedLinks />}
      <LinkButton to={{ screen: 'rules' }} variant="default" leftSection={<IconWand size={16} />}>
        Rules
      </LinkButton>
    </>
  );
  return (
    <Page title="Import" subtitle="Only what is missing is added, so files may overlap." actions={actions} fill>
      {imported && <Done imported={imported} />}
      <ProblemAlert problem={file && problem && { message: `${file.name}: ${problem.message}.` }} />
      <FileDrop key={serial} over={over} onFile={presenter.choose} />
    </Page>
  );
}
