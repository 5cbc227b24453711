import { familyTotal, sumByParticipant } from '@lek/domain';
import type {
  ByParticipant,
  CategoryKind,
  Criteria,
  Family,
  Money,
  Participant,
  ParticipantId,
  Summary,
} from '@lek/domain';
import { nameIn, shareOf } from '../session/shares.ts';

export interface ReportLine {
  readonly name: string;
  readonly by: ByParticipant;
  readonly total: Money;
  /** Narrows the report's criteria to the rows behind this line. */
  readonly narrowing: Criteria;
}

export interface ReportSection {
  readonly lines: readonly ReportLine[];
  readonly by: ByParticipant;
  readonly total: Money;
}

/** A summary arranged for reading: named, in sections, largest first. */
export interface Report extends Record<CategoryKind | 'accounts', ReportSection> {
  /** The columns: everyone who is active or has a figure, or the one person being shown. */
  readonly people: readonly Participant[];
  /** Income less spending. */
  readonly leftOver: ByParticipant;
  readonly wash: ByParticipant;
  readonly netWorth: ByParticipant;
}

export function reportOf(summary: Summary, family: Family, personId: ParticipantId | null): Report {
  function section(all: readonly ReportLine[]): ReportSection {
    const lines = all.filter(({ by }) => personId === null || by[personId]);
    const by = sumByParticipant(lines.map((line) => line.by));
    return { lines, by, total: familyTotal(by) };
  }
  const size = ({ by }: ReportLine): number => Math.abs(shareOf(by, personId));
  const categories = (kind: CategoryKind): ReportSection =>
    section(
      summary.categories
        .filter(({ id }) => family.categories.some((category) => category.id === id && category.kind === kind))
        .map(({ id, by, total }) => ({ name: nameIn(family.categories, id), by, total, narrowing: { categoryId: id } }))
        .toSorted((left, right) => size(right) - size(left)),
    );
  const hasFigure = (id: ParticipantId): boolean =>
    [...summary.accounts, ...summary.categories].some(({ by }) => by[id]);
  const [income, expense] = [categories('income'), categories('expense')];

  return {
    people: family.participants.filter(({ id, archived }) => (personId ? id === personId : !archived || hasFigure(id))),
    accounts: section(
      summary.accounts.map(({ id, by, total }) => ({
        name: nameIn(family.accounts, id),
        by,
        total,
        narrowing: { accountId: id },
      })),
    ),
    income,
    expense,
    equity: categories('equity'),
    leftOver: sumByParticipant([income.by, expense.by]),
    wash: summary.wash,
    netWorth: summary.netWorth,
  };
}
