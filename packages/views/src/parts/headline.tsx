import { Box, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

/** A figure that matters, under a few words that say what it is. */
export function Headline({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <Box role="group" aria-label={label} miw={0}>
      <Text size="xs" c="dimmed" truncate aria-hidden>
        {label}
      </Text>
      <Text component="div" fz="xl" fw={650} lh={1.35} lts="-0.01em">
        {children}
      </Text>
    </Box>
  );
}
