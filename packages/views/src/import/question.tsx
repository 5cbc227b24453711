import type { ImportPreview } from '@lek/contract';
import { DECIMAL_MARKS } from '@lek/domain';
import { dateOrdersOffered, sentence, type ImportPresenter } from '@lek/presenters';
import { Alert, Button, Group } from '@mantine/core';
import { IconHelpCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { ProblemAlert } from '../parts/progress.tsx';
import { DATE_ORDER_WORDS, DECIMAL_MARK_WORDS } from './reading-panel.tsx';

interface Props {
  presenter: ImportPresenter;
  question: Extract<ImportPreview, { kind: 'question' }>;
}

export function Question({ presenter, question }: Props): ReactElement {
  const { asks, message } = question;
  const text = `${sentence(message)}.`;
  if (asks !== 'dateOrder' && asks !== 'decimalMark') return <ProblemAlert problem={{ message: text }} />;
  const answers =
    asks === 'dateOrder'
      ? dateOrdersOffered(question).map((dateOrder) => ({
          label: DATE_ORDER_WORDS[dateOrder],
          answer: { dateOrder },
        }))
      : DECIMAL_MARKS.map((decimalMark) => ({ label: DECIMAL_MARK_WORDS[decimalMark], answer: { decimalMark } }));
  return (
    <Alert
      flex="none"
      icon={<IconHelpCircle size={18} />}
      title={asks === 'dateOrder' ? 'How does this bank write dates?' : 'Which is this bank’s decimal mark?'}
    >
      {text}
      <Group gap="xs" mt="xs">
        {answers.map(({ label, answer }) => (
          <Button key={label} size="xs" onClick={() => presenter.correct(answer)}>
            {label}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}
