import { problemFrom, type Problem, type Session } from '@lek/presenters';
import { Button, Center, Loader } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useRoot } from '../app/root-context.ts';
import { SessionContext } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Shell } from '../shell/shell.tsx';
import { SessionWatch } from '../start/in-ledger.tsx';

/** One session on the open ledger, for as long as this is mounted. */
export function LedgerWindow(): ReactElement {
  const root = useRoot();
  const [opened, setOpened] = useState<{ session?: Session; problem?: Problem }>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let wanted = true;
    const opening = root.openSession().then(
      (session) => ({ session }),
      (error: unknown) => ({ session: undefined, problem: problemFrom(error) }),
    );
    void opening.then((result) => wanted && setOpened(result));
    return () => {
      wanted = false;
      void opening.then(({ session }) => session?.close());
    };
  }, [root, attempt]);

  if (opened.session) {
    return (
      <SessionContext value={opened.session}>
        <Shell />
        <SessionWatch />
      </SessionContext>
    );
  }
  const again = <Button onClick={() => setAttempt(attempt + 1)}>Try again</Button>;
  return (
    <Center h="var(--lek-window-height)">
      {opened.problem ? (
        <Empty icon={IconPlugConnectedX} title="The ledger could not be opened" action={again}>
          {opened.problem.message}
        </Empty>
      ) : (
        <Loader role="status" aria-label="Opening the ledger" />
      )}
    </Center>
  );
}
