import { selectsByDateAlone } from '@lek/domain';
import type { MonthReport, SummaryData } from '@lek/presenters';
import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { IncomeAndSpendingChart, NetWorthChart } from './month-charts.tsx';
import { SpendingByCategory, SpendingByPerson } from './spending-bars.tsx';

export default function SummaryCharts({
  data: { report, criteria },
  months,
}: {
  data: SummaryData;
  months: readonly MonthReport[];
}): ReactElement {
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }} spacing={14}>
      <NetWorthChart
        title={selectsByDateAlone(criteria) ? 'Net worth' : 'Running total of these transactions'}
        months={months}
        people={report.people}
        criteria={criteria}
      />
      <IncomeAndSpendingChart months={months} criteria={criteria} />
      <SpendingByCategory report={report} criteria={criteria} />
      {report.people.length > 1 && (
        <Stack>
          <SpendingByPerson report={report} criteria={criteria} />
        </Stack>
      )}
    </SimpleGrid>
  );
}
