import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openLedger } from '@lek/backend';
import { checkWhole, folderFor, refuseIfDamaged, restore } from '@lek/backend/backups';
import { refusalFrom } from '@lek/contract';
import { runSql } from '@lek/testing';

const keysIn = async (location) => (await runSql(location, 'select key from transactions')).map(({ key }) => key);

/** A ledger that callers keep saving to, and what they have been told. */
export class Household {
  acknowledged = [];
  named = new Set();
  copies = [];
  isSaving = true;

  constructor(location, orm, folder, draft, terminal) {
    Object.assign(this, { location, orm, folder, draft, terminal });
  }

  get options() {
    return { location: this.location, orm: this.orm, backupRoot: () => join(this.folder, 'backups') };
  }

  async open() {
    await refuseIfDamaged(this.location);
    this.ledger = await openLedger({ ...this.options, onHalt: ({ copy }) => this.named.add(copy) });
  }

  async keepSaving(caller) {
    for (let count = 0; this.isSaving; count += 1) {
      const key = `${caller} ${count}`;
      try {
        await this.ledger.client().transactions.create({ ...this.draft, key });
        this.acknowledged.push(key);
      } catch (error) {
        if (refusalFrom(error)?.code !== 'UNAVAILABLE') throw error;
      }
      await sleep(10 + (count % 7) * 15);
    }
  }

  backups() {
    return this.ledger.client().backups;
  }

  /** Whatever happened, the user goes on by one of the ways that LEK offers. */
  async goOn(choice) {
    await this.backups().list();
    const halt = this.ledger.halt();
    if (!halt) return;
    if (!halt.message.includes('Everything saved until then')) throw new Error(halt.message);
    if (choice % 2 === 0) {
      const { backups } = await this.backups().list();
      await this.backups().restore(backups.find(({ path }) => path === halt.copy));
      return;
    }
    await this.ledger.close();
    const isSound = await this.open().then(
      async () => (await checkWhole(this.ledger.ledger.store, this.location)).problems.length === 0,
      () => false,
    );
    if (isSound) return;
    await this.ledger.close();
    const folder = folderFor(this.options);
    this.named.add((await restore({ ...this.options, folder, atMs: Date.now(), actor: null }, halt.copy)).replaced);
    await this.open();
  }

  async lostSaves() {
    const listed = (await folderFor(this.options).files()).map(({ path }) => path);
    const copies = [...new Set([...listed, ...this.named])].filter((path) => path && existsSync(path));
    const found = await Array.fromAsync([this.location, ...copies], (location) => keysIn(location).catch(() => []));
    const kept = new Set(found.flat());
    return this.acknowledged.filter((key) => !kept.has(key));
  }
}
