import { listOnScreen } from '@lek/presenters';
import { ActionIcon, Loader, Tooltip } from '@mantine/core';
import { IconFileDownload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, useSession } from '../app/session.ts';
import { useDownloads } from './downloads.ts';

export function ListExportButton(): ReactElement | null {
  const session = useSession();
  const presenter = useDownloads();
  const { making } = useStore(presenter.state);
  const list = listOnScreen(useAddress());
  if (!list && !making) return null;
  const label = making ? 'Stop saving the list' : 'Save this list as CSV';
  return (
    <Tooltip label={label}>
      <ActionIcon
        size="lg"
        aria-label={label}
        onClick={() => (making || !list ? presenter.cancel() : void presenter.download(list(session)))}
      >
        {making ? <Loader size={16} /> : <IconFileDownload size={18} />}
      </ActionIcon>
    </Tooltip>
  );
}
