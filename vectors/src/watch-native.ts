import { setPlatform } from '@saltworks/core';
import { currentPlatform } from '@saltworks/core/internal';

/** Returns a set that gains the name of each of the platform's native algorithms once it accepts an input. */
export function watchNative(): Set<string> {
  const ran = new Set<string>();
  const watchAll = (members: object, algorithm?: string): object =>
    Object.fromEntries(
      Object.entries(members).map(([name, member]) => [
        name,
        name === 'wants' ? member : watch(member, algorithm ?? name),
      ]),
    );

  function watch(member: unknown, algorithm: string): unknown {
    if (typeof member !== 'function') return member && watchAll(member, algorithm);
    return (...args: unknown[]) => {
      const accepted = member(...args);
      if (accepted) ran.add(algorithm);
      return accepted;
    };
  }

  const platform = currentPlatform();
  if (platform.native) setPlatform({ ...platform, native: watchAll(platform.native) });
  return ran;
}
