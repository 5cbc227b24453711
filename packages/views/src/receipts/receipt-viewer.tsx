import { extensionOf } from '@lek/domain';
import type { ReceiptContent, Receipts, ShownReceipt } from '@lek/presenters';
import { ActionIcon, Group, NativeSelect, Stack, Text, UnstyledButton } from '@mantine/core';
import { IconDownload, IconFileUnknown, IconTrash } from '@tabler/icons-react';
import { useCallback, useState, type ReactElement, type RefCallback } from 'react';
import { useStore } from 'zustand';
import { Empty } from '../parts/empty.tsx';
import { LoadProgress } from '../parts/progress.tsx';
import classes from './receipts.module.css';

/** A ref that points its element at the content. The type was told from the bytes, so the blob is never taken for a page. */
function usePointAt({ bytes, type }: ReceiptContent, attribute: 'src' | 'href', fragment = ''): RefCallback<Element> {
  return useCallback(
    (element) => {
      const url = URL.createObjectURL(new Blob([bytes], { type }));
      element?.setAttribute(attribute, url + fragment);
      return () => URL.revokeObjectURL(url);
    },
    [bytes, type, attribute, fragment],
  );
}

interface ContentProps {
  content: ReceiptContent;
  name: string;
}

/** The extension follows the content, whatever the name claims. */
function SaveCopy({ content, name }: ContentProps): ReactElement {
  const link = usePointAt(content, 'href');
  return (
    <ActionIcon
      component="a"
      ref={link}
      aria-label="Save a copy"
      download={`${name.replace(/\.\w{1,5}$/, '')}.${extensionOf(content.type)}`}
    >
      <IconDownload size={16} />
    </ActionIcon>
  );
}

function Content({ content, name }: ContentProps): ReactElement {
  const isPdf = content.type === 'application/pdf';
  const source = usePointAt(content, 'src', isPdf ? '#navpanes=0&view=FitH' : '');
  const [zoomed, setZoomed] = useState(false);
  const [failed, setFailed] = useState(isPdf && !navigator.pdfViewerEnabled);
  if (failed) {
    return (
      <Empty icon={IconFileUnknown} title="This one cannot be shown here">
        Save a copy, and open it with another program.
      </Empty>
    );
  }
  // oxlint-disable-next-line react/iframe-missing-sandbox -- Chromium's PDF viewer does not load in a sandboxed frame.
  if (isPdf) return <iframe className={classes.frame} title={name} ref={source} />;
  return (
    <div className={classes.frame}>
      <UnstyledButton
        className={classes.picture}
        aria-label="Zoom"
        aria-pressed={zoomed}
        onClick={() => setZoomed(!zoomed)}
      >
        <img ref={source} alt={name} onError={() => setFailed(true)} />
      </UnstyledButton>
    </div>
  );
}

export function ReceiptViewer({ receipts, shown }: { receipts: Receipts; shown: ShownReceipt }): ReactElement {
  const content = useStore(receipts.content.state, ({ data }) => (data?.key === shown.key ? data : undefined));
  const all = receipts.all();
  return (
    <Stack component="aside" aria-label="Receipt" className={classes.viewer} gap={6}>
      <Group gap={4} wrap="nowrap">
        {all.length > 1 ? (
          <NativeSelect
            flex={1}
            size="xs"
            aria-label="Receipt shown"
            value={shown.key}
            data={all.map(({ key, name }, index) => ({ value: key, label: `${index + 1} of ${all.length}: ${name}` }))}
            onChange={(event) => receipts.view(event.currentTarget.value)}
          />
        ) : (
          <Text size="sm" fw={550} truncate flex={1}>
            <bdi>{shown.name}</bdi>
          </Text>
        )}
        {content && <SaveCopy content={content} name={shown.name} />}
        <ActionIcon aria-label="Remove this receipt" onClick={() => void receipts.remove(shown)}>
          <IconTrash size={16} />
        </ActionIcon>
      </Group>
      <LoadProgress of={receipts.content} />
      {content && <Content key={content.key} content={content} name={shown.name} />}
    </Stack>
  );
}
