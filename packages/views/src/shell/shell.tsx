import { idFrom } from '@lek/presenters';
import { Drawer } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import { createElement, lazy, Suspense, useEffect, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useAddress, useSession } from '../app/session.ts';
import { LedgerAlerts } from '../backups/ledger-alerts.tsx';
import { useDeveloperTools } from '../lab/developer-tools.tsx';
import { Empty } from '../parts/empty.tsx';
import { ErrorBoundary } from '../parts/error-boundary.tsx';
import { screenNamed } from '../screens.ts';
import { Keyboard, type Overlay } from './keyboard.tsx';
import { NoticeBar } from './notice-bar.tsx';
import { useScreenView } from './screen-view.ts';
import classes from './shell.module.css';
import { Sidebar } from './sidebar.tsx';
import { TopBar } from './top-bar.tsx';
import { UnsavedWork } from './unsaved-work.tsx';

const EditDialog = lazy(() => import('../editor/edit-dialog.tsx'));

export function Shell(): ReactElement {
  const address = useAddress();
  // The drawer belongs to the address it was opened at, so following a link closes it.
  const [drawerAt, setDrawerAt] = useState<object | null>(null);
  const [overlay, setOverlay] = useState<Overlay>(null);
  const editedId = idFrom<'transaction'>(address.params?.edit);
  const tools = useDeveloperTools();
  const screen = screenNamed(address.screen);
  const View = useScreenView(screen);
  const freshStarts = useStore(useSession().state, (state) => state.freshStarts);
  const place = `${address.screen}/${address.id}/${freshStarts}`;
  const main = useRef<HTMLElement>(null);

  // A new screen starts at its top, and Tab goes on from there rather than through the rest of the sidebar.
  useEffect(() => {
    main.current?.scrollTo(0, 0);
    if (!document.activeElement?.closest('main, [aria-modal=true]')) main.current?.focus();
  }, [place]);

  return (
    <div className={classes.shell}>
      <div className={classes.side} data-screen-only>
        <Sidebar />
      </div>
      <Drawer
        opened={drawerAt === address}
        onClose={() => setDrawerAt(null)}
        size={280}
        padding={0}
        withCloseButton={false}
        styles={{ body: { height: '100%' } }}
      >
        <Sidebar />
      </Drawer>
      <div>
        <TopBar menu={tools.items} onOpen={setOverlay} onOpenSidebar={() => setDrawerAt(address)} />
        <LedgerAlerts />
      </div>
      <main ref={main} className={classes.main} tabIndex={-1}>
        <ErrorBoundary key={place}>
          {View && createElement(View)}
          {!screen && (
            <Empty icon={IconMapOff} title="There is no such screen">
              Choose one from the sidebar.
            </Empty>
          )}
        </ErrorBoundary>
      </main>
      {tools.panel}
      <Suspense>{editedId && <EditDialog key={editedId} id={editedId} />}</Suspense>
      <Keyboard overlay={overlay} setOverlay={setOverlay} />
      <UnsavedWork />
      <NoticeBar />
    </div>
  );
}
