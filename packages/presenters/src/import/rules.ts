import type { PreviewRow } from '@lek/contract';
import { refusal, ruleTextFor, type AccountId, type CategoryId, type ImportRule, type Weights } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';

export interface RuleForm {
  /** Missing for a new rule. */
  readonly stored?: Pick<ImportRule, 'id' | 'version'>;
  readonly text: string;
  readonly accountId: AccountId | null;
  readonly categoryId: CategoryId | null;
  readonly split: Weights | null;
}

export interface RulesPresenter extends Presenter {
  readonly rules: Query<readonly ImportRule[]>;
  /** The rule being written, if any. */
  readonly editing: Readable<{ readonly form: RuleForm | null }>;
  readonly saving: Submission;
  add(): void;
  addFrom(row: Pick<PreviewRow, 'description'>, categoryId: CategoryId | null): void;
  edit(rule: ImportRule): void;
  type(fields: Partial<RuleForm>): void;
  close(): void;
  save(): Promise<void>;
  remove(rule: ImportRule): Promise<void>;
}

const BLANK: RuleForm = { text: '', accountId: null, categoryId: null, split: null };

export function createRulesPresenter(session: Session): RulesPresenter {
  const { ledger, format, notices } = session;
  const editing = createStore<{ form: RuleForm | null }>(() => ({ form: null }));
  const saving = createSubmission();
  const rules = createQuery(session, {
    kinds: ['importRule'],
    input: () => null,
    load: async (_, options) =>
      (await ledger.rules.list(undefined, options)).toSorted((left, right) => format.compare(left.text, right.text)),
  });

  function show(form: RuleForm | null): void {
    saving.clear();
    editing.setState({ form });
  }

  async function store({ stored, categoryId, ...fields }: RuleForm): Promise<void> {
    if (!categoryId) throw refusal('ruleNeedsCategory').at('categoryId');
    await session.write(`Saved the rule for “${fields.text}”`, ledger.rules.save({ ...stored, ...fields, categoryId }));
    editing.setState({ form: null });
  }

  return {
    rules,
    editing,
    saving,
    start: rules.start,
    add: () => show(BLANK),
    addFrom: ({ description }, categoryId) => show({ ...BLANK, text: ruleTextFor(description), categoryId }),
    edit: ({ id, version, ...fields }) => show({ stored: { id, version }, ...fields }),
    type: (fields) => show({ ...(editing.getState().form ?? BLANK), ...fields }),
    close: () => show(null),
    async save() {
      const { form } = editing.getState();
      if (form) await saving.run(() => store(form));
    },
    async remove({ id, version, text }) {
      await session
        .write(`Deleted the rule for “${text}”`, ledger.rules.delete({ id, version }))
        .catch(notices.complain);
    },
  };
}
