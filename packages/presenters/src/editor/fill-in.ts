import { detailsOf, lowestTerms, totalOf, type Item, type Transaction, type TransactionDraft } from '@lek/domain';
import { splitFormOf } from '../forms/split-form.ts';
import type { Session } from '../session/session.ts';
import { copyOf, formOf, kindOf, mainMovement, type TransactionForm } from './form.ts';

/** What the user has set by hand, and no guess may change. */
export type Chosen = 'kind' | 'amount' | 'account' | 'category' | 'split' | 'lines';

/** A shop's items differ from visit to visit, so a receipt is offered as one line like its largest item. */
function asOneLine(last: Transaction): TransactionDraft {
  const [largest] = last.items.toSorted((left: Item, right: Item) => Math.abs(right.amount) - Math.abs(left.amount));
  if (!largest || last.movements.length !== 1) return last;
  return { ...last, items: [{ ...largest, description: '', amount: totalOf(last.items) }] };
}

/** The form with whatever the user has not chosen taken from the last use of its description. */
export function filledIn(
  form: TransactionForm,
  last: Transaction,
  chosen: ReadonlySet<Chosen>,
  session: Session,
): TransactionForm {
  const model = {
    ...formOf(copyOf(asOneLine(last)), session),
    ...detailsOf(form),
    date: form.date,
    description: last.description,
  };
  const [main, item] = [mainMovement(form), form.items[0]];
  const sameShape = !model.detailed && kindOf(model) === kindOf(form);
  const fits = sameShape || chosen.size === 0 || (!model.detailed && !chosen.has('kind'));
  if (!main || chosen.has('lines') || !fits) return { ...form, description: last.description };
  if (model.detailed) return model;

  const modelMain = mainMovement(model);
  const movements = model.movements.map((line) =>
    line === modelMain
      ? {
          ...line,
          amount: chosen.has('amount') ? main.amount : line.amount,
          accountId: chosen.has('account') ? main.accountId : line.accountId,
        }
      : line,
  );
  const [lastItem] = asOneLine(last).items;
  const items = model.items.map((line) => {
    // Exact amounts would not fit another total, but their proportions do.
    const split = line.split?.mode === 'amounts' && lastItem ? splitFormOf(lowestTerms(lastItem.split)) : line.split;
    if (item && chosen.has('category')) return { ...item, direction: line.direction };
    return { ...line, split: item && chosen.has('split') ? item.split : split };
  });
  return { ...model, movements, items };
}
