import { RECEIPT_TYPES } from '@lek/domain';
import { createReceipts, type Editor, type Receipts } from '@lek/presenters';
import { Button, FileButton, Stack } from '@mantine/core';
import { IconCamera, IconPaperclip } from '@tabler/icons-react';
import { useRef, useState, type ClipboardEvent, type DragEvent, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { usePresenter } from '../app/session.ts';
import { ProblemAlert, Working } from '../parts/progress.tsx';
import { ReceiptViewer } from '../receipts/receipt-viewer.tsx';
import classes from '../receipts/receipts.module.css';
import { EditorForm } from './editor-form.tsx';

function ChooseButton({ receipts, camera }: { receipts: Receipts; camera?: boolean }): ReactElement {
  const reset = useRef<() => void>(null);
  function take(files: File[]): void {
    void receipts.add(files);
    // Or choosing the same file again would be no change.
    reset.current?.();
  }
  const Icon = camera ? IconCamera : IconPaperclip;
  return (
    <FileButton
      multiple
      resetRef={reset}
      accept={camera ? 'image/*' : RECEIPT_TYPES.join(',')}
      capture={camera ? 'environment' : undefined}
      onChange={take}
    >
      {(props) => (
        <Button
          {...props}
          variant="subtle"
          color="gray"
          className={camera ? classes.camera : undefined}
          title={camera ? undefined : 'Or drop or paste a picture or a PDF on this form'}
          leftSection={<Icon size={16} />}
        >
          {camera ? 'Take a photo' : 'Attach a receipt'}
        </Button>
      )}
    </FileButton>
  );
}

/** The editor, taking receipts by drop, paste, choice or camera, and showing them beside its form. */
export function EditorWithReceipts({ editor, actions }: { editor: Editor; actions?: ReactNode }): ReactElement {
  const receipts = usePresenter((session) => createReceipts(session, editor));
  const { busy, problems } = useStore(receipts.state);
  useStore(receipts.stored.state);
  const [dropping, setDropping] = useState(false);
  const shown = receipts.inView();

  function take(event: DragEvent | ClipboardEvent, { files }: DataTransfer): void {
    setDropping(false);
    if (files.length === 0) return;
    event.preventDefault();
    void receipts.add([...files]);
  }
  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDropping(true);
  }
  function onPaste(event: ClipboardEvent): void {
    // A spreadsheet puts a picture of its cells on the clipboard beside their text, and the text is what is meant.
    const { types } = event.clipboardData;
    if (!(types.includes('text/plain') && types.includes('text/html'))) take(event, event.clipboardData);
  }

  const allActions = (
    <>
      {busy && <Working label="Attaching…" />}
      <ChooseButton receipts={receipts} camera />
      <ChooseButton receipts={receipts} />
      {actions}
    </>
  );
  return (
    <div
      role="presentation"
      className={classes.desk}
      data-dropping={dropping || undefined}
      onDragOver={onDragOver}
      onDragLeave={() => setDropping(false)}
      onDrop={(event) => take(event, event.dataTransfer)}
      onPaste={onPaste}
    >
      <Stack gap="xs">
        <EditorForm editor={editor} actions={allActions} />
        {problems.map((message, index) => (
          <ProblemAlert key={index} problem={{ message }} />
        ))}
      </Stack>
      {shown && <ReceiptViewer receipts={receipts} shown={shown} />}
    </div>
  );
}
