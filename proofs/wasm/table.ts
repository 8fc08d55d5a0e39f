// Keeps one object for each formula. A hash only says where to look: the caller compares what it finds there.

export const hashed = (hash: number, value: number): number => {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
};

export function areSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}

/** Gives the item that `matches`, which it makes the first time. */
export function findOrAdd<Item>(
  table: Map<number, Item>,
  hash: number,
  matches: (item: Item) => boolean,
  make: () => Item,
): Item {
  for (let slot = hash >> 2; ; slot++) {
    let item = table.get(slot);
    if (item && !matches(item)) continue;
    if (!item) {
      item = make();
      table.set(slot, item);
    }
    return item;
  }
}
