import '@fontsource-variable/inter/index.css';
import '@mantine/core/styles.layer.css';
import '@mantine/dates/styles.layer.css';
import '@mantine/charts/styles.layer.css';
import '@mantine/spotlight/styles.layer.css';
import './theme.css';
import { MantineProvider } from '@mantine/core';
import { createRoot } from 'react-dom/client';
import { browserEnvironment } from './browser-environment.ts';
import type { Connection } from './connection.ts';
import { ErrorBoundary } from './error-boundary.tsx';
import { Gate } from './gate.tsx';
import { theme, themeVariables } from './theme.ts';

export function mountApp(element: HTMLElement, connection: Connection): void {
  createRoot(element).render(
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <ErrorBoundary>
        <Gate connection={connection} environment={browserEnvironment()} />
      </ErrorBoundary>
    </MantineProvider>,
  );
}
