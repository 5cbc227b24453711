import { openSession, problemFrom, type Environment, type Problem, type Session } from '@lek/presenters';
import { Button, Center, Loader } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Empty } from '../parts/empty.tsx';
import { Shell } from '../shell/shell.tsx';
import type { Connection } from '@lek/presenters';
import { ConnectionContext, SessionContext } from '../app/session.ts';

interface Props {
  connection: Connection;
  environment: Environment;
  /** More `Menu.Item`s for the settings menu, such as switching ledger or signing out. */
  menu?: ReactNode;
  children?: ReactNode;
}

/** One session on the open ledger, for as long as this is mounted. */
export function LedgerWindow({ connection, environment, menu, children }: Props): ReactElement {
  const [opened, setOpened] = useState<{ session?: Session; problem?: Problem }>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let wanted = true;
    const opening = openSession(connection.ledger, environment).then(
      (session) => ({ session }),
      (error: unknown) => ({ session: undefined, problem: problemFrom(error) }),
    );
    void opening.then((result) => wanted && setOpened(result));
    return () => {
      wanted = false;
      void opening.then(({ session }) => session?.close());
    };
  }, [connection.ledger, environment, attempt]);

  if (opened.session) {
    return (
      <ConnectionContext value={connection}>
        <SessionContext value={opened.session}>
          <Shell menu={menu} />
          {children}
        </SessionContext>
      </ConnectionContext>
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
