import { links } from '@lek/presenters';
import { Group, Kbd, Modal, Table } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useState, type Dispatch, type ReactElement, type SetStateAction } from 'react';
import { useSession } from '../app/session.ts';
import { Commands } from './commands.tsx';
import { useStartTransaction } from './start-transaction.ts';

const SHORTCUTS = [
  ['N', 'New transaction'],
  ['/', 'Search'],
  ['Ctrl K', 'Go anywhere, do anything'],
  ['Ctrl Z', 'Undo'],
  ['Ctrl Shift Z', 'Redo'],
  ['↑ ↓', 'Move through a list'],
  ['Tab', 'In a transaction: take the suggestion and move on'],
  ['Shift Enter', 'In a transaction: add an item'],
  ['Enter', 'In a transaction: save it and start the next'],
  ['Esc', 'Close, or leave the field'],
  ['?', 'This list'],
] as const;

export type Overlay = 'commands' | 'shortcuts' | null;

function textField(target: EventTarget | null): HTMLInputElement | HTMLTextAreaElement | null {
  if (target instanceof HTMLTextAreaElement) return target;
  return target instanceof HTMLInputElement && !['checkbox', 'radio', 'file'].includes(target.type) ? target : null;
}

/** The keys that work on every screen, and the two dialogs that they open. */
export function Keyboard({
  overlay,
  setOverlay,
}: {
  overlay: Overlay;
  setOverlay: Dispatch<SetStateAction<Overlay>>;
}): ReactElement {
  const { navigation, undo } = useSession();
  const startTransaction = useStartTransaction();
  const [isApple] = useState(() => /Mac|iP/.test(navigator.userAgent));

  function search(): void {
    const box = document.querySelector<HTMLInputElement>('main [role=searchbox]');
    if (box) box.focus();
    else navigation.go(links.search(''));
  }

  function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
    const field = textField(event.target);
    const key = event.key.toLowerCase();
    if (event.defaultPrevented || event.altKey || document.querySelector('[aria-modal=true]')) return undefined;
    if (event.ctrlKey || event.metaKey) {
      if (key === 'k') return () => setOverlay('commands');
      // While something is being typed, undo belongs to the text.
      if (field && (field.value !== '' || navigation.hasUnsavedWork())) return undefined;
      if (key === 'y' || (key === 'z' && event.shiftKey)) return undo.redo;
      return key === 'z' ? undo.undo : undefined;
    }
    if (field) return key === 'escape' && !field.closest('[role=dialog]') ? () => field.blur() : undefined;
    if (event.target instanceof HTMLSelectElement) return undefined;
    return { n: startTransaction, '/': search, '?': () => setOverlay('shortcuts') }[key];
  }

  useWindowEvent('keydown', (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });

  return (
    <>
      <Commands
        opened={overlay === 'commands'}
        onClose={() => setOverlay((shown) => (shown === 'commands' ? null : shown))}
        onShortcuts={() => setOverlay('shortcuts')}
      />
      <Modal opened={overlay === 'shortcuts'} onClose={() => setOverlay(null)} title="Keyboard shortcuts" size={500}>
        <Table withRowBorders={false} verticalSpacing={5} horizontalSpacing={0}>
          <Table.Tbody>
            {SHORTCUTS.map(([keys, does]) => (
              <Table.Tr key={keys}>
                <Table.Td>{does}</Table.Td>
                <Table.Td>
                  <Group gap={4} justify="end" wrap="nowrap">
                    {keys.split(' ').map((key) => (
                      <Kbd key={key}>{isApple ? key.replace('Ctrl', '⌘') : key}</Kbd>
                    ))}
                  </Group>
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Modal>
    </>
  );
}
