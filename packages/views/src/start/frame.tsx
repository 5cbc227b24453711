import { Button, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconArrowLeft } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { Logo } from '../parts/logo.tsx';
import classes from './start.module.css';

interface Props {
  title: string;
  lead?: ReactNode;
  width?: number;
  onBack?: () => void;
  children: ReactNode;
}

/** A page that stands alone, before there is a ledger to have a sidebar. */
export function Frame({ title, lead, width = 680, onBack, children }: Props): ReactElement {
  useDocumentTitle(title.includes('LEK') ? title : `${title} · LEK`);
  return (
    <main className={classes.frame}>
      <Stack maw={width} mx="auto" gap="md" pos="relative">
        {onBack && (
          <Button
            variant="subtle"
            color="gray"
            size="compact-sm"
            pos="absolute"
            leftSection={<IconArrowLeft size={15} />}
            onClick={onBack}
          >
            Back
          </Button>
        )}
        <Stack align="center" gap={6} ta="center" mb="sm">
          <Logo size={48} />
          <Title order={1} fz={26} mt={8}>
            {title}
          </Title>
          {lead && (
            <Text c="dimmed" maw={480} style={{ overflowWrap: 'anywhere', textWrap: 'balance' }}>
              {lead}
            </Text>
          )}
        </Stack>
        {children}
      </Stack>
    </main>
  );
}
