import { hashOf } from '@lek/presenters';
import { ActionIcon, Badge, Box, Tooltip } from '@mantine/core';
import {
  IconAppWindow,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconKeyboard,
  IconMenu2,
  IconSearch,
} from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useAddress, useSession } from '../app/session.ts';
import { LedgerBadge } from '../start/in-ledger.tsx';
import { useRootState } from '../app/root-context.ts';
import type { Overlay } from './keyboard.tsx';
import { PersonSwitch } from './person-switch.tsx';
import { SettingsMenu } from './settings-menu.tsx';
import classes from './shell.module.css';
import { ListExportButton } from '../exports/list-export-button.tsx';

const BROKEN_LINKS = { lost: 'Reconnecting…', 'signed-out': 'Signed out' };

interface Props {
  menu: ReactNode;
  onOpen: (overlay: Overlay) => void;
  onOpenSidebar: () => void;
}

export function TopBar({ menu, onOpen, onOpenSidebar }: Props): ReactElement {
  const { state, undo, t } = useSession();
  const address = useAddress();
  const { isLeftBehind } = useRootState();
  const link = useStore(state, (session) => session.link);
  const { done, undone } = useStore(undo.state);
  return (
    <header className={classes.top} data-screen-only>
      <ActionIcon hiddenFrom="md" size="lg" aria-label="Screens and accounts" onClick={onOpenSidebar}>
        <IconMenu2 size={20} />
      </ActionIcon>
      <PersonSwitch />
      <Box flex={1} />
      <LedgerBadge />
      {link !== 'live' && !isLeftBehind && (
        <Badge color="orange" role="status" flex="none">
          {BROKEN_LINKS[link]}
        </Badge>
      )}
      <ListExportButton />
      <Tooltip label={`Undo: ${done.at(-1)?.label}`} disabled={done.length === 0}>
        <ActionIcon size="lg" bg="none" aria-label="Undo" disabled={done.length === 0} onClick={undo.undo}>
          <IconArrowBackUp size={18} />
        </ActionIcon>
      </Tooltip>
      <Tooltip label={`Redo: ${undone.at(-1)?.label}`} disabled={undone.length === 0}>
        <ActionIcon
          size="lg"
          bg="none"
          visibleFrom="xs"
          aria-label="Redo"
          disabled={undone.length === 0}
          onClick={undo.redo}
        >
          <IconArrowForwardUp size={18} />
        </ActionIcon>
      </Tooltip>
      <Tooltip label={t('windows.openNew')}>
        <ActionIcon
          component="a"
          href={hashOf(address)}
          target="_blank"
          size="lg"
          visibleFrom="sm"
          aria-label={t('windows.openNew')}
        >
          <IconAppWindow size={18} />
        </ActionIcon>
      </Tooltip>
      <Tooltip label="Go anywhere (Ctrl+K)">
        <ActionIcon size="lg" aria-label="Commands" onClick={() => onOpen('commands')}>
          <IconSearch size={18} />
        </ActionIcon>
      </Tooltip>
      <Tooltip label="Keyboard shortcuts (?)">
        <ActionIcon size="lg" visibleFrom="sm" aria-label="Keyboard shortcuts" onClick={() => onOpen('shortcuts')}>
          <IconKeyboard size={18} />
        </ActionIcon>
      </Tooltip>
      <SettingsMenu>{menu}</SettingsMenu>
    </header>
  );
}
