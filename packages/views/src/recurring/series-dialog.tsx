import { INTERVAL_UNITS } from '@lek/domain';
import { createSeriesEditor, seriesLinks, type SeriesEditor, type SeriesEditorOptions } from '@lek/presenters';
import { Button, Checkbox, Divider, Group, Modal, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useEffect, useRef, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, usePresenter, useSession } from '../app/session.ts';
import editorClasses from '../editor/editor.module.css';
import { TransactionFields } from '../editor/transaction-fields.tsx';
import { ProblemAlert, Working } from '../parts/progress.tsx';
import { submitting } from '../parts/submitting.ts';
import { DateInput } from '../parts/typed-inputs.tsx';

function ScheduleFields({ editor }: { editor: SeriesEditor }): ReactElement {
  const format = useFormat();
  const { schedule: form, refusals } = useStore(editor.state);
  const { problems, preview, schedule } = editor.read().schedule;
  const errors = refusals > 0 ? problems : {};
  const units = INTERVAL_UNITS.map((value) => ({ value, label: form.every.trim() === '1' ? value : `${value}s` }));
  return (
    <>
      <Divider />
      <Group align="start" gap="xs">
        <TextInput
          label="Every"
          w={errors.every ? 200 : 70}
          inputMode="numeric"
          autoComplete="off"
          value={form.every}
          error={errors.every}
          onChange={(event) => editor.setSchedule({ every: event.currentTarget.value })}
        />
        <NativeSelect
          label="Unit"
          w={110}
          data={units}
          value={form.unit}
          onChange={({ currentTarget }) =>
            editor.setSchedule({ unit: INTERVAL_UNITS.find((unit) => unit === currentTarget.value) ?? form.unit })
          }
        />
        <DateInput
          label="Until"
          w={170}
          placeholder="No end"
          value={form.end}
          error={errors.end}
          onChange={(end) => editor.setSchedule({ end })}
        />
        <Checkbox
          mt={28}
          ml="md"
          label="Record it by itself"
          description="Otherwise each one waits for a click"
          checked={form.automatic}
          onChange={(event) => editor.setSchedule({ automatic: event.currentTarget.checked })}
        />
      </Group>
      <Text size="sm" c="dimmed" role="status" mih={20}>
        {preview.length > 0 ? `Next: ${preview.map(format.date).join(' · ')}` : schedule && 'No more are to come.'}
      </Text>
    </>
  );
}

function SeriesForm({
  editor,
  options: { edit, on },
}: {
  editor: SeriesEditor;
  options: SeriesEditorOptions;
}): ReactElement {
  const { phase, problem, refusals } = useStore(editor.state);
  const { form } = useStore(editor.fields.state);
  const element = useRef<HTMLFormElement>(null);
  const loading = phase === 'loading';
  useEffect(() => {
    element.current?.querySelector<HTMLElement>(refusals > 0 ? '[aria-invalid=true]' : '[name=description]')?.focus();
  }, [loading, refusals]);
  if (loading) return problem ? <ProblemAlert problem={problem} /> : <Working />;

  const reading = editor.read().transaction;
  return (
    <form
      ref={element}
      className={editorClasses.form}
      aria-label="Recurring transaction"
      noValidate
      onSubmit={submitting(editor.save)}
    >
      <Stack gap="sm">
        <TransactionFields
          form={form}
          fields={editor.fields}
          reading={reading}
          errors={refusals > 0 ? reading.problems : {}}
          suggestions={editor.suggestions}
          dateLabel={on ? 'Date' : 'Next date'}
        />
        {!on && <ScheduleFields editor={editor} />}
        <ProblemAlert problem={problem} />
        <div className={editorClasses.footer}>
          <Text size="sm" c="dimmed">
            {on ? 'The rest of the series stays as it is.' : edit && 'What has been recorded stays as it is.'}
          </Text>
          <Button type="submit">Save</Button>
        </div>
      </Stack>
    </form>
  );
}

export function SeriesDialog(options: SeriesEditorOptions): ReactElement {
  const { navigation, format } = useSession();
  const editor = usePresenter((session) => createSeriesEditor(session, options));
  const closed = useStore(editor.state, (state) => state.phase === 'closed');
  const asking = useStore(navigation.state, (state) => state.heldBack !== null);
  const narrow = useMediaQuery('(max-width: 48em)');
  useEffect(() => {
    if (closed) navigation.setParams({ series: undefined, on: undefined, repeat: undefined });
  }, [closed, navigation]);
  const title = options.on
    ? `Change the one of ${format.date(options.on)}`
    : options.edit
      ? 'Edit the series'
      : 'New recurring transaction';
  return (
    <Modal
      opened
      onClose={() => navigation.go(seriesLinks.all())}
      closeOnEscape={!asking}
      title={title}
      size={1080}
      fullScreen={narrow}
      xOffset={16}
    >
      <SeriesForm editor={editor} options={options} />
    </Modal>
  );
}
