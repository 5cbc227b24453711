import type { ReactElement } from 'react';
import { Page } from '../parts/page.tsx';

export default function SummaryScreen(): ReactElement {
  return <Page title="Summary" />;
}
