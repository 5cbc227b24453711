import type { TransactionId } from '@lek/domain';
import { createEditor, links, seriesLinks, withParams } from '@lek/presenters';
import { Button, Modal } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { usePresenter, useSession } from '../app/session.ts';
import { EditorWithReceipts } from './editor-with-receipts.tsx';

/** A stored transaction, laid over the screen that it was opened from. */
export default function EditDialog({ id }: { id: TransactionId }): ReactElement {
  const { navigation } = useSession();
  const editor = usePresenter((session) => createEditor(session, { edit: id }));
  const { phase, stored } = useStore(editor.state);

  const narrow = useMediaQuery('(max-width: 48em)');
  const close = (): void => navigation.go(withParams(navigation.address(), { edit: undefined }));

  useEffect(() => {
    if (phase === 'closed') navigation.setParams({ edit: undefined });
  }, [phase, navigation]);

  // The dialog comes and goes with the address, so Mantine never sees it close and cannot return the focus itself.
  const [opener] = useState(() => document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus() : undefined), [opener]);

  const actions = (
    <>
      {!stored?.postId && (
        <Button variant="subtle" color="red" onClick={editor.remove}>
          Delete
        </Button>
      )}
      <Button variant="default" onClick={() => navigation.go(links.duplicate(id))}>
        Duplicate
      </Button>
      <Button variant="default" onClick={() => navigation.go(seriesLinks.repeat(id))}>
        Repeat
      </Button>
    </>
  );
  return (
    <Modal
      opened
      onClose={close}
      closeOnEscape={false}
      // Mantine would take Escape before a list or a split inside the dialog has had it.
      onKeyDown={(event) => event.key === 'Escape' && !event.nativeEvent.isComposing && close()}
      returnFocus={false}
      title={`Transaction ${id}`}
      size={1080}
      fullScreen={narrow}
      xOffset={16}
    >
      <EditorWithReceipts editor={editor} actions={actions} />
    </Modal>
  );
}
