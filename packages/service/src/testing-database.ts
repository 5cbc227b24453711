import type { TestingDatabase } from '@lek/contract';
import { refusal } from '@lek/domain';

export function testingDatabaseOf({ testing }: { readonly testing?: TestingDatabase }): TestingDatabase {
  if (testing) return testing;
  throw refusal('notATestingServer');
}
