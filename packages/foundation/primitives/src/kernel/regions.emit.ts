// Lays a kernel's memory out. The addresses are written as literals, because a bundler cannot drop or fold a sum.

/**
 * Regions in the order of their addresses, each with its size in bytes or with its parts. A name that starts with `_`
 * is room that nothing uses. A size of 0 marks an address, such as where the wiping ends.
 */
export interface Regions {
  readonly [name: string]: number | Regions;
}

/** Source that exports each region's address as NAME and its size as NAME_BYTES, and all the ranges as REGIONS. */
export function regionsSource(regions: Regions): string {
  const constants: string[] = [];
  const ranges: Record<string, [from: number, to: number]> = {};
  let next = 0;

  function place(parts: Regions): void {
    for (const [name, size] of Object.entries(parts)) {
      const from = next;
      if (typeof size === 'number') next += size;
      else place(size);
      if (name.startsWith('_')) continue;
      constants.push(`export const ${name} = ${from};`);
      if (next === from) continue;
      constants.push(`export const ${name}_BYTES = ${next - from};`);
      ranges[name] = [from, next];
    }
  }

  place(regions);
  const names = Object.keys(ranges).map((name) => `'${name}'`);
  const type = `Record<${names.join(' | ')}, readonly [from: number, to: number]>`;
  return `${constants.join('\n')}\nexport const REGIONS: ${type} = ${JSON.stringify(ranges)};\n`;
}
