import '@fontsource-variable/inter/index.css';
import '@mantine/core/styles.layer.css';
import '@mantine/dates/styles.layer.css';
import '@mantine/charts/styles.layer.css';
import '@mantine/spotlight/styles.layer.css';
import './theme.css';
import { reportError } from '@lek/presenters';
import { MantineProvider } from '@mantine/core';
import { createRoot } from 'react-dom/client';
import { HostContext } from '../parts/log-button.tsx';
import { browserEnvironment } from './browser-environment.ts';
import type { Connection } from '@lek/presenters';
import { ErrorBoundary } from '../parts/error-boundary.tsx';
import { RootView } from './root-view.tsx';
import { theme, themeVariables } from './theme.ts';

export function mountApp(element: HTMLElement, connection: Connection): void {
  const report = (error: unknown): void => reportError(connection.host, error);
  addEventListener('error', (event) => report(event.error));
  addEventListener('unhandledrejection', (event) => report(event.reason));
  createRoot(element, { onCaughtError: report }).render(
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <HostContext value={connection.host}>
        <ErrorBoundary>
          <RootView connection={connection} environment={browserEnvironment()} />
        </ErrorBoundary>
      </HostContext>
    </MantineProvider>,
  );
}
