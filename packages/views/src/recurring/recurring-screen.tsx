import { isLocalDate } from '@lek/domain';
import { createRecurringPresenter, idFrom, seriesLinks } from '@lek/presenters';
import { IconPlus, IconRepeat } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useAddress, usePresenter } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { LinkButton } from '../parts/link.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { DuePanel } from './due-panel.tsx';
import { SeriesDialog } from './series-dialog.tsx';
import { SeriesList } from './series-list.tsx';

export default function RecurringScreen(): ReactElement {
  const presenter = usePresenter(createRecurringPresenter);
  const { series, repeat, on = '' } = useAddress().params ?? {};
  const add = (
    <LinkButton variant="default" to={seriesLinks.add()} leftSection={<IconPlus size={16} />}>
      New recurring transaction
    </LinkButton>
  );
  return (
    <Page title="Recurring" subtitle="Bills, pay and allowances that come round by themselves" actions={add}>
      <Loaded query={presenter.agenda}>
        {(agenda) =>
          agenda.series.length === 0 ? (
            <Panel>
              <Empty icon={IconRepeat} title="Nothing recurs yet">
                Add the rent or a salary here, or open any transaction and choose Repeat.
              </Empty>
            </Panel>
          ) : (
            <>
              <DuePanel presenter={presenter} agenda={agenda} />
              <Panel title="All that recurs" flush>
                <SeriesList presenter={presenter} rows={agenda.series} />
              </Panel>
            </>
          )
        }
      </Loaded>
      {series && (
        <SeriesDialog
          key={`${series} ${on} ${repeat}`}
          edit={idFrom(series)}
          repeat={idFrom(repeat)}
          on={isLocalDate(on) ? on : undefined}
        />
      )}
    </Page>
  );
}
