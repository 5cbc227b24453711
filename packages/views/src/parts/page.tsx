import { Box, Group, Paper, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useId, type ReactElement, type ReactNode } from 'react';
import classes from './parts.module.css';

interface PageProps {
  title: string;
  subtitle?: ReactNode;
  actions?: ReactNode;
  /** For a page whose list scrolls by itself and takes the height that is left. */
  fill?: boolean;
  children?: ReactNode;
}

export function Page({ title, subtitle, actions, fill, children }: PageProps): ReactElement {
  useDocumentTitle(`${title} · LEK`);
  return (
    <div className={classes.page} data-fill={fill || undefined}>
      <Group justify="space-between" align="start" gap="xs" mih={36} flex="none">
        <Box miw={0} flex="1 1 180px">
          <Title order={1} lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
            {title}
          </Title>
          {subtitle && (
            <Text component="div" size="sm" c="dimmed">
              {subtitle}
            </Text>
          )}
        </Box>
        {actions && (
          <Group gap="xs" data-screen-only>
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </div>
  );
}

/** On a short screen the page scrolls, rather than squeeze its list to nothing. */
const FILL_MIN_HEIGHT = 240;

interface PanelProps {
  title?: string;
  actions?: ReactNode;
  /** No padding, for a table or list that runs from edge to edge. */
  flush?: boolean;
  /** Takes the height that is left on a page that fills. */
  fill?: boolean;
  children: ReactNode;
}

export function Panel({ title, actions, flush, fill, children }: PanelProps): ReactElement {
  const titleId = useId();
  return (
    <Paper
      component="section"
      withBorder
      aria-labelledby={title && titleId}
      miw={0}
      mih={fill ? FILL_MIN_HEIGHT : 0}
      flex={fill ? 1 : undefined}
      display="flex"
      style={{ flexDirection: 'column', overflow: 'clip' }}
    >
      {title && (
        <Group justify="space-between" px="md" pt="sm" pb={flush ? 'xs' : 0} gap="xs">
          <Title order={2} id={titleId}>
            {title}
          </Title>
          {actions}
        </Group>
      )}
      {flush ? children : <Box p="md">{children}</Box>}
    </Paper>
  );
}
