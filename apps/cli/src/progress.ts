// One line on a terminal that says how far long work has come.

export interface Progress {
  update(done: number): void;
  /** Erases the line. */
  end(): void;
}

/** Words for `done` units of work after `seconds`. */
export type Describe = (done: number, seconds: number) => string;

/** Also how long work must last to be shown at all. */
const INTERVAL_MS = 200;
const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
const ERASE_LINE = '\r\x1b[K';

function sizeOf(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1);
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}

export const describeFraction: Describe = (fraction, seconds) => {
  if (fraction === 0) return '0%';
  const left = Math.ceil(seconds / fraction - seconds);
  return `${Math.floor(100 * fraction)}%, ${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')} left`;
};

/** Time left needs a `total`, which a pipe does not have. */
export function describeBytes(total: number | undefined): Describe {
  return (done, seconds) => {
    const amount = `${sizeOf(done)} at ${sizeOf(done / seconds)}/s`;
    return total ? `${amount}, ${describeFraction(Math.min(done / total, 1), seconds)}` : amount;
  };
}

export function startProgress(label: string, describe: Describe): Progress {
  const { stderr } = process;
  const start = performance.now();
  let shownAt = start;
  return {
    update(done) {
      const now = performance.now();
      if (!stderr.isTTY || process.env.TERM === 'dumb' || now - shownAt < INTERVAL_MS) return;
      shownAt = now;
      // A line that wrapped could not be erased.
      const line = `${label}: ${describe(done, (now - start) / 1000)}`.slice(0, (stderr.columns || 80) - 1);
      stderr.write(ERASE_LINE + line);
    },
    end() {
      if (shownAt !== start) stderr.write(ERASE_LINE);
    },
  };
}
