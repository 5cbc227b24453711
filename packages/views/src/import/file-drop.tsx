import type { FileToImport } from '@lek/presenters';
import { Button, FileButton } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconFileImport } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { Empty } from '../parts/empty.tsx';
import classes from './import.module.css';

function chosen(file: File): FileToImport {
  const base64 = (): Promise<string> =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.addEventListener('load', () =>
        resolve(typeof reader.result === 'string' ? (reader.result.split('base64,')[1] ?? '') : ''),
      );
      reader.addEventListener('error', () => reject(reader.error));
      reader.readAsDataURL(file);
    });
  return { name: file.name, size: file.size, base64 };
}

/** Takes a file dropped anywhere on the window, and tells whether one is being held over it. */
export function useDroppedFile(onFile: (file: FileToImport) => void): boolean {
  const [over, setOver] = useState(false);
  useWindowEvent('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent('dragleave', () => setOver(false));
  useWindowEvent('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    setOver(false);
    if (!file) return;
    event.preventDefault();
    onFile(chosen(file));
  });
  return over;
}

export function FileDrop({ over, onFile }: { over: boolean; onFile: (file: FileToImport) => void }): ReactElement {
  const button = (
    <FileButton inputProps={{ 'aria-label': 'File to import' }} onChange={(file) => file && onFile(chosen(file))}>
      {(props) => <Button {...props}>Choose a file</Button>}
    </FileButton>
  );
  return (
    <div className={classes.drop} data-over={over || undefined}>
      <Empty icon={IconFileImport} title="Drop a file from your bank here" action={button}>
        CSV, Excel, OFX, QFX, QIF or CAMT. A Splitwise export or a ledger document works too. You see what it holds
        before anything changes.
      </Empty>
    </div>
  );
}
