import { messageAt, type RulesPresenter } from '@lek/presenters';
import { Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { AccountPicker, CategoryPicker } from '../parts/pickers.tsx';
import { ProblemAlert } from '../parts/progress.tsx';
import { SplitPicker } from '../parts/split-editor.tsx';
import { submitting } from '../parts/submitting.ts';

export function RuleDialog({ presenter }: { presenter: RulesPresenter }): ReactElement | null {
  const { form } = useStore(presenter.editing);
  const { busy, problem } = useStore(presenter.saving.state);
  if (!form) return null;
  const [textProblem, categoryProblem] = [messageAt(problem, 'text'), messageAt(problem, 'categoryId')];
  return (
    <Modal opened onClose={presenter.close} title={form.stored ? 'Edit the rule' : 'New rule'}>
      <form onSubmit={submitting(presenter.save)}>
        <Stack gap="sm">
          <TextInput
            data-autofocus
            label="When the description holds"
            description="Capitals and accents do not matter."
            value={form.text}
            error={textProblem}
            onChange={({ target }) => presenter.type({ text: target.value })}
          />
          <CategoryPicker
            label="Category"
            value={form.categoryId}
            error={categoryProblem}
            onChange={(categoryId) => presenter.type({ categoryId })}
          />
          <SplitPicker
            label="For whom"
            showLabel
            placeholder="As usual for the category or account"
            value={form.split}
            onChange={(split) => presenter.type({ split })}
            onClear={() => presenter.type({ split: null })}
          />
          <AccountPicker
            label="Only in the account"
            placeholder="Any account"
            value={form.accountId}
            onChange={(accountId) => presenter.type({ accountId })}
            onClear={() => presenter.type({ accountId: null })}
          />
          <ProblemAlert problem={textProblem || categoryProblem ? null : problem} />
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={presenter.close}>
              Cancel
            </Button>
            <Button type="submit" loading={busy}>
              Save the rule
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
