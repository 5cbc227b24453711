import { Stack, Text, ThemeIcon } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  icon?: Icon;
  title: string;
  /** What to do next. */
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Picture, title, children, action }: Props): ReactElement {
  return (
    <Stack align="center" justify="center" gap={6} px="md" py={44} ta="center" flex={1}>
      {Picture && (
        <ThemeIcon variant="light" size={44} radius="xl" mb={4}>
          <Picture size={22} stroke={1.6} />
        </ThemeIcon>
      )}
      <Text fw={600}>{title}</Text>
      {children && (
        <Text size="sm" c="dimmed" maw={420} mb={action ? 8 : 0}>
          {children}
        </Text>
      )}
      {action}
    </Stack>
  );
}
