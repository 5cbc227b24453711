import { partOf, type Criteria, type LocalDate, type Money, type Post } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createSubmission, type Submission } from '../forms/submission.ts';
import { createPager, type Pager } from '../loading/pager.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { flowsOf, type Flows } from '../overview/figures.ts';
import { standingsOf, type PersonStanding } from '../overview/standings.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import { keepOnToday } from '../session/new-day.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { reportOf } from '../summary/report.ts';

export interface PostPreview extends Flows {
  readonly through: LocalDate;
  readonly count: number;
  /** Selects what the post would take. */
  readonly taken: Criteria;

  /** Where it leaves each person, and what it changes their net worth by. */
  readonly people: readonly (PersonStanding & { readonly change: Money })[];
}

export interface PostsPresenter extends Presenter {
  readonly form: Readable<{ readonly through: string }>;
  /** Null while the date cannot be read. */
  readonly preview: Query<PostPreview | null>;
  readonly posts: Pager<Post>;
  readonly posting: Submission;
  readonly reopening: Submission;
  setThrough(text: string): void;
  post(): Promise<void>;
  reopen(post: Post): Promise<void>;
}

export function takenBy({ id }: Post): Criteria {
  return { posts: { kind: 'posted', from: id, to: id } };
}

export function createPostsPresenter(session: Session): PostsPresenter {
  const { ledger, typing, format } = session;
  const form = createStore(() => ({ through: typing.dateText(session.today()) }));
  const [posting, reopening] = [createSubmission(), createSubmission()];
  const typedDate = (): LocalDate | undefined => typing.date(form.getState().through).value;

  const preview = createQuery(session, {
    kinds: ['transaction', 'post', ...FAMILY_KINDS],
    follows: [form],
    input: () => ({ through: typedDate(), personId: session.state.getState().personId }),
    async load({ through, personId }, options): Promise<PostPreview | null> {
      if (!through) return null;
      const { count, taken, washAfter, netWorthAfter } = await ledger.posts.preview({ through }, options);
      const { family } = session.state.getState();
      return {
        through,
        count,
        taken: { posts: { kind: 'unposted' }, dates: { to: through } },
        ...flowsOf(reportOf(taken, family, personId), personId),
        people: standingsOf({ wash: washAfter, netWorth: netWorthAfter }, family, personId).map((standing) => ({
          ...standing,
          change: partOf(taken.netWorth, standing.person.id),
        })),
      };
    },
  });

  const posts = createPager<null, Post, number>(session, {
    kinds: ['post'],
    input: () => null,
    async load(_input, { after, limit }, options) {
      const page = await ledger.posts.list({ before: after, limit }, options);
      return { rows: page.posts, next: page.next };
    },
  });

  return {
    form,
    preview,
    posts,
    posting,
    reopening,
    start: () =>
      stopAll(
        preview.start(),
        posts.start(),
        keepOnToday(
          session,
          () => form.getState().through,
          (through) => form.setState({ through }),
        ),
      ),
    setThrough(through) {
      form.setState({ through });
      posting.clear();
    },
    async post() {
      const through = typedDate();
      if (!through) return;
      await posting.run(() =>
        session.write(({ count }) => `Posted ${format.count(count, 'transaction')}`, ledger.posts.create({ through })),
      );
    },
    async reopen({ id, key }) {
      await reopening.run(() => session.write(`Reopened post ${id}`, ledger.posts.reopen({ id, key })));
    },
  };
}
