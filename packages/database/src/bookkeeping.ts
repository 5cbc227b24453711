/** Settings and the bounds of a transaction, which only some of the ORMs' hooks report. */
export function isBookkeeping(sql: string): boolean {
  return /^\s*(begin|start transaction|commit|rollback|set transaction|pragma)\b/i.test(sql);
}
