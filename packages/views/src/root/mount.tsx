import '@fontsource-variable/inter/index.css';
import '@mantine/core/styles.layer.css';
import '@mantine/dates/styles.layer.css';
import '@mantine/charts/styles.layer.css';
import '@mantine/spotlight/styles.layer.css';
import './theme.css';
import { createRootPresenter, type Connection } from '@lek/presenters';
import { MantineProvider } from '@mantine/core';
import { createRoot } from 'react-dom/client';
import { RootContext } from '../app/root-context.ts';
import { ErrorBoundary } from '../parts/error-boundary.tsx';
import { browserEnvironment } from './browser-environment.ts';
import { RootView } from './root-view.tsx';
import { theme, themeVariables } from './theme.ts';

export function mountApp(element: HTMLElement, connection: Connection): void {
  const root = createRootPresenter(connection, browserEnvironment());
  addEventListener('error', (event) => root.report(event.error));
  addEventListener('unhandledrejection', (event) => root.report(event.reason));
  createRoot(element, { onCaughtError: root.report }).render(
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <RootContext value={root}>
        <ErrorBoundary>
          <RootView root={root} />
        </ErrorBoundary>
      </RootContext>
    </MantineProvider>,
  );
}
