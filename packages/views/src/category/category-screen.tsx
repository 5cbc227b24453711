import type { Category } from '@lek/domain';
import {
  CATEGORY_KIND_WORDS,
  createCategoryPresenter,
  describeSplit,
  lastYearOf,
  links,
  offered,
  paramsOf,
} from '@lek/presenters';
import { SimpleGrid } from '@mantine/core';
import { IconTag } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useAddress, useFamily, useFormat, usePresenter, useSession, useToday } from '../app/session.ts';
import { CriteriaBar, useCriteria } from '../criteria/criteria-bar.tsx';
import { Empty } from '../parts/empty.tsx';
import { LinkButton } from '../parts/link.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { CategoryPicker } from '../parts/pickers.tsx';
import { Loaded } from '../parts/progress.tsx';
import { CategoryItems } from './category-items.tsx';
import { CategoryTrend } from './category-trend.tsx';

const KINDS = ['expense', 'income', 'equity'] as const;
const KIND_TITLES = { ...CATEGORY_KIND_WORDS, equity: 'Neither spending nor income' };

function CategoryPage({ category }: { category: Category }): ReactElement {
  const { navigation, format } = useSession();
  const today = useToday();
  const family = useFamily();
  const presenter = usePresenter((session) => createCategoryPresenter(session, category.id));
  const criteria = useCriteria(lastYearOf(today));
  const usually = category.defaultSplit ? `, usually for ${describeSplit(category.defaultSplit, family, format)}` : '';
  const actions = (
    <>
      <CategoryPicker
        aria-label="Another category"
        placeholder="Another category"
        w={170}
        value={null}
        withArchived
        onChange={(id) => navigation.go(links.category(id, criteria))}
      />
      <LinkButton
        variant="default"
        to={{ screen: 'items', params: paramsOf({ ...criteria, categoryId: category.id }) }}
      >
        Change items
      </LinkButton>
    </>
  );
  return (
    <Page title={category.name} subtitle={`${KIND_TITLES[category.kind]}${usually}`} actions={actions} fill>
      <CriteriaBar criteria={criteria} without="categoryId" />
      <Loaded query={presenter.totals}>
        {(totals) => (
          <>
            <CategoryTrend category={category} criteria={criteria} totals={totals} />
            <Panel flush fill>
              <CategoryItems presenter={presenter} totals={totals} />
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function CategoryIndex(): ReactElement {
  const { compare } = useFormat();
  const categories = offered(useFamily().categories).toSorted((left, right) => compare(left.name, right.name));
  const edit = (
    <LinkButton variant="default" to={{ screen: 'family', params: { tab: 'categories' } }}>
      Edit categories
    </LinkButton>
  );
  return (
    <Page title="Categories" subtitle="Choose one to see its items and its trend." actions={edit}>
      {categories.length === 0 && (
        <Empty icon={IconTag} title="No categories yet">
          Add some here, or type a new one while entering a receipt.
        </Empty>
      )}
      {KINDS.filter((kind) => categories.some((category) => category.kind === kind)).map((kind) => (
        <Panel key={kind} title={KIND_TITLES[kind]}>
          <SimpleGrid cols={{ base: 2, sm: 3, lg: 5 }} spacing="xs" verticalSpacing="xs">
            {categories
              .filter((category) => category.kind === kind)
              .map(({ id, name }) => (
                <LinkButton
                  key={id}
                  to={links.category(id)}
                  variant="default"
                  justify="start"
                  fw={450}
                  px="sm"
                  title={name}
                >
                  <bdi className="lek-truncate">{name}</bdi>
                </LinkButton>
              ))}
          </SimpleGrid>
        </Panel>
      ))}
    </Page>
  );
}

export default function CategoryScreen(): ReactElement {
  const { id } = useAddress();
  const category = useFamily().categories.find((candidate) => candidate.id === id);
  return category ? <CategoryPage category={category} /> : <CategoryIndex />;
}
